import { css } from 'lit';

/** The popup, the stacking of a focused pet, and the facts about a pet, which the views show too. */
export const cardStyles = css`
  #popup {
    position: absolute;
    top: 0;
    left: 0;
    display: grid;
    gap: 0.15em;
    width: min(12.5em, 100%);
    padding: 0.65em 0.85em;
    border: 1px solid var(--line);
    border-radius: 0.9em;
    background: var(--card);
    box-shadow: 0 0.25em 1em #0003;
    font-size: 0.875em;
    pointer-events: auto;
  }
  /* Lets the pointer cross the gap from the pet. */
  #popup::before {
    content: '';
    position: absolute;
    z-index: -1;
    inset: -11px;
  }
  .pet:focus-visible {
    z-index: 9999 !important;
  }
  /* In a low window, the menu of a roaming keeper lies over the field. */
  .roam .stage:has(.pet:focus-visible, #popup:not([hidden]), .placing) {
    z-index: 3;
  }
  .soft {
    color: var(--soft);
  }
  .name {
    font-size: 1.15em;
  }
  .needy {
    color: var(--warn);
    font-weight: 600;
  }
  .happiness {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    margin: 0.2em 0;
  }
  .meter {
    width: 100%;
    height: 0.55em;
    border-radius: 1em;
    background: var(--line);
    overflow: hidden;
    forced-color-adjust: none;
  }
  .meter::before {
    content: '';
    display: block;
    width: var(--level);
    height: 100%;
    border-radius: 1em;
    background: #4fae6d;
  }
  .meter.sad::before {
    background: #e0683f;
  }
`;
