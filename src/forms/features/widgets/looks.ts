import { css } from 'lit';
import { ERROR, focusRing, textBox } from '../../looks.ts';

// Matches a widget's input that has no class of the author's. Widgets append their class, so it is then the first.
const PLAIN_BOX = css`[class^='flatpickr-input'], [class^='flatpickr-input'] + input:not([name]), [class^='iti__tel-input']`;

export const looks = css`
  @layer fieldkeeper {
    :is(val-form, val-field, [data-val-form]):not([unstyled], [unstyled] *) {
      input:is(${PLAIN_BOX}):not([unstyled] *) {
        ${textBox}
        box-sizing: border-box;
        max-width: 100%;
        font: inherit;
        font-weight: 400;
        &:disabled {
          opacity: 0.6;
        }
        &:focus-visible {
          ${focusRing}
        }
        &[aria-invalid='true'] {
          border-color: ${ERROR};
        }
        val-field &:not([size]) {
          width: 100%;
        }
        val-field &:not(.iti__tel-input) {
          margin-top: 0.25em;
        }
      }
      .iti:is(val-field *):not([unstyled] *):has(> [class^='iti__tel-input']:not([size])) {
        width: 100%;
        margin-top: 0.25em;
      }
      /* A widget's own sheet is in no layer, so only an important rule of ours beats it. */
      [data-val-invalid]:not([unstyled] *) {
        border-color: ${ERROR} !important;
      }
    }
  }
`;
