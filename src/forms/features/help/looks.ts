import { css } from 'lit';
import { focusRing, RADIUS } from '../../looks.ts';

/** For the shadow root of a `<val-help>`. */
export const looks = css`
  button {
    box-sizing: border-box;
    min-width: max(24px, 1.6em);
    min-height: max(24px, 1.6em);
    padding: 0 0.45em;
    border: 1px solid var(--val-border, color-mix(in srgb, currentColor 50%, transparent));
    border-radius: 1em;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.9em;
    font-weight: 600;
    cursor: pointer;
    &:hover {
      background: color-mix(in srgb, currentColor 10%, transparent);
    }
  }
  :focus-visible {
    ${focusRing}
  }
  [part='button'] {
    margin-block: 0.3em;
  }
  [part='popup'] {
    inset: auto;
    box-sizing: border-box;
    width: max-content;
    max-width: min(24em, 100vw - 1em);
    margin: 0;
    padding: 0.9em 1em;
    border: 1px solid color-mix(in srgb, CanvasText 30%, transparent);
    border-radius: ${RADIUS};
    outline: 0;
    background: Canvas;
    color: CanvasText;
    box-shadow: 0 0.4em 1.5em #0004;
    font-weight: 400;
    text-align: start;
  }
  [part='close'] {
    float: inline-end;
    margin: -0.3em;
    margin-inline-start: 0.5em;
    border-color: transparent;
  }
  ::slotted(p:first-child) {
    margin-top: 0;
  }
  ::slotted(p:last-child) {
    margin-bottom: 0;
  }
`;
