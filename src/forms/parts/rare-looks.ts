import { css } from '@lit/reactive-element/css-tag.js';

/** The looks of a three-part date, a slider and a file's button. */
export const rareLooks = css`
  @layer fieldkeeper {
    val-field:not([unstyled], [unstyled] *) {
      label:not([class]):has(> [data-part]) {
        display: inline-block;
        margin-top: 0.2em;
        margin-inline-end: 0.5em;
        font-weight: inherit;
        > :not([class]) {
          display: block;
        }
      }
      input:not([class]) {
        &[data-part]:not([size]) {
          width: 3.5em;
          &[data-part='year'] {
            width: 5em;
          }
        }
        &[type='range'] {
          width: 100%;
          margin-inline: 0;
        }
        &::file-selector-button {
          margin-inline-end: 0.7em;
          padding: 0.15em 0.8em;
          border: 1px solid transparent;
          border-radius: var(--val-radius, 0.3em);
          background: color-mix(in srgb, currentColor 12%, transparent);
          color: inherit;
          font: inherit;
          cursor: pointer;
        }
      }
    }
  }
`;
