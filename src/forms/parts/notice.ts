// A boxed line of news about the whole form, with at most one button.
import { css } from '@lit/reactive-element/css-tag.js';
import { make } from '../dom.ts';
import type { LiveForm } from '../form/live-form.ts';
import { adoptLooks } from '../looks.ts';

const looks = css`
  @layer fieldkeeper {
    :where(val-form:not([unstyled], [unstyled] *)) > .val-notice {
      --val-edge: var(--val-accent, #2563d9);
      display: flex;
      flex-wrap: wrap;
      gap: 0.5em 1em;
      align-items: center;
      justify-content: space-between;
      margin-block: 0 var(--val-gap, 1rem);
      padding: 0.7em 1em;
      border-inline-start: 0.3em solid var(--val-edge);
      border-radius: var(--val-radius, 0.45em);
      outline-offset: 2px;
      background: color-mix(in srgb, var(--val-edge) 10%, transparent);
      overflow-wrap: anywhere;
      &:not(.val-draft) {
        margin-block: var(--val-gap, 1rem) 0;
      }
      &.val-success {
        --val-edge: var(--val-valid, #1fa855);
      }
      &.val-failure {
        --val-edge: var(--val-error, #d92d38);
      }
      > button {
        padding: 0.25em 0.8em;
      }
    }
  }
`;

export interface Action {
  label: string;
  run(): void;
}

/** Makes a notice, for the caller to place. It goes when the form leaves the page. */
export function makeNotice(live: LiveForm, kind: string, text: string, action?: Action): HTMLElement {
  const notice = make('div', { class: `val-notice val-${kind}`, tabindex: '-1' }, make('span', {}, text));
  if (action)
    notice.appendChild(make('button', { type: 'button' }, action.label)).addEventListener('click', action.run);
  adoptLooks(live.root, looks);
  live.signal.addEventListener('abort', () => notice.remove());
  return notice;
}
