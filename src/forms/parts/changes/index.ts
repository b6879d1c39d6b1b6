// `mark-changes`: highlights the changed fields, counts them in a status line, and wakes the reset button.
import { css } from '@lit/reactive-element/css-tag.js';
import { say } from '../../../core/messages.ts';
import { supplyMessages } from '../../../core/registry.ts';
import { make, setAttribute } from '../../dom.ts';
import type { Field } from '../../field/field.ts';
import type { LiveForm } from '../../form/live-form.ts';
import { adoptLooks } from '../../looks.ts';
import { buttonsOf, drawer, tally } from '../tally.ts';
import { setText, whenWordsChange } from '../wording.ts';
import english from './english.ts';

supplyMessages('en', english);

// The bar is a border, which forced colours keep, and takes no room, so nothing moves as it comes.
const looks = css`
  @layer fieldkeeper {
    [data-val-changed]:where(:not([unstyled], [unstyled] *)) {
      --val-background: color-mix(in srgb, var(--val-changed, #d98200) 12%, transparent);
      &:where(val-field) {
        margin-inline-start: calc(-0.5em - 3px);
        padding-inline-start: 0.5em;
        border-inline-start: 3px solid var(--val-changed, #d98200);
      }
      &:where(:not(val-field, :focus-visible)) {
        outline: 2px dashed var(--val-changed, #d98200);
        outline-offset: 1px;
      }
    }
    .val-changes:where(:not([unstyled] *)) {
      margin-block-start: 0.75em;
      font-size: 0.925em;
    }
  }
`;

/** Counts the rows added and removed since the start, which no field's own state shows. */
function rowChanges(live: LiveForm): () => number {
  const find = () => [...live.region.querySelectorAll('[data-val-row]')];
  let start: Set<Element> | undefined;
  let count = 0;
  const recount = (): void => {
    const rows = find();
    if (document.readyState !== 'loading') start ??= new Set(rows);
    const kept = rows.filter((row) => start?.has(row) ?? true).length;
    count = rows.length - kept + (start?.size ?? kept) - kept;
  };
  live.hooks.scan.add(() => live.loader.afterLoading(recount));
  live.loader.afterLoading(recount);
  return () => count;
}

export function attach(live: LiveForm): void {
  const isOn = () => live.attributes.has('mark-changes');
  const buttons = buttonsOf(live, /^reset$/);
  const rows = rowChanges(live);
  const status = live.region.querySelector('.val-changes') ?? make('div', { class: 'val-changes', role: 'status' });

  const redraw = drawer(live, () => {
    const count = changed.size + rows();
    for (const button of buttons()) setAttribute(button, 'aria-disabled', isOn() && !count ? 'true' : null);
    if (!isOn()) return status.remove();
    setText(status, say(count ? 'ui.changes' : 'ui.changes.none', live.locale, { count }));
    if (!status.isConnected) (live.region.querySelector('form:not([hidden])') ?? live.region).append(status);
  });
  const mark = (field: Field): boolean => {
    const counts = field.dirty && !field.hidden && (!!field.host || field.spec.type !== 'hidden');
    for (const element of field.host ? [field.host] : field.controls)
      element.toggleAttribute('data-val-changed', counts && isOn());
    return counts;
  };
  const changed = tally(live, mark, redraw);

  adoptLooks(live.root, looks);
  whenWordsChange(live, redraw);
  live.listen('click', (event) => {
    const button = (event.target as Element).closest?.('[aria-disabled=true]');
    if (isOn() && buttons().includes(button as HTMLButtonElement)) event.preventDefault();
  });
}
