import { css } from 'lit';

/** The layer over the field on which the visitor aims a toy, or chooses a place for a pet or a decoration. */
export const coverStyles = css`
  .cover {
    position: absolute;
    z-index: 1;
    inset: 0;
    border-radius: var(--radius);
    outline: 3px dashed var(--accent);
    outline-offset: -3px;
    text-align: center;
    pointer-events: auto;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }
  .cover .chip {
    border-radius: 1em;
  }
  .stage:has(.cover) > :is(.totals, .corner) {
    visibility: hidden;
  }
`;
