import { css } from 'lit';

/** The buttons, cards and fields that the views share. */
export const controlStyles = css`
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    align-items: center;
  }
  .button,
  .card {
    border: 1px solid var(--line);
    background: var(--card);
    box-shadow: 0 2px var(--line);
  }
  .button {
    display: inline-flex;
    flex: none;
    gap: 0.35em;
    align-items: center;
    justify-content: center;
    max-width: 100%;
    min-height: 2.5em;
    padding: 0.25em 0.9em;
    border-radius: 1.25em;
    font-weight: 600;
    --size: 1.9em;
  }
  .button > svg {
    width: 1.1em;
    height: 1.1em;
  }
  .button > svg:dir(rtl) {
    scale: -1 1;
  }
  :is(.button, .card):hover {
    border-color: var(--accent);
  }
  :is(.button, .card):active {
    box-shadow: none;
    translate: 0 1px;
  }
  .main {
    padding-inline: 1.4em;
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .destructive,
  .badge.bad,
  .toast .bad {
    background: var(--warn);
    color: light-dark(#fff, #2b130b);
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    box-shadow: 0 0 0 2px var(--accent);
  }
  .toolbar button[aria-current='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
  .toolbar [aria-current='true'] svg {
    color: inherit;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(5.5em, 1fr));
    gap: 0.5em;
  }
  .large {
    grid-template-columns: repeat(auto-fill, minmax(clamp(5.25em, 10.4cqi, 8em), 1fr));
    --size: clamp(3.75em, 7.5cqi, 5.5em);
  }
  .care {
    grid-template-columns: repeat(auto-fit, minmax(3.2em, 1fr));
    gap: 0.35em;
    --size: clamp(2.2em, 5cqi, 3em);
  }
  .small {
    grid-template-columns: repeat(auto-fill, minmax(4.5em, 1fr));
    font-size: 0.875em;
    --size: 2.5em;
  }
  .card {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.2em;
    align-items: center;
    padding: 0.6em 0.2em 0.5em;
    border-radius: 0.9em;
  }
  .card > :not(.picture, .swatch, .badge) {
    font-size: 0.9em;
  }
  .thing {
    cursor: grab;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }
  .picture {
    display: flex;
    flex: none;
    align-items: end;
    justify-content: center;
    width: var(--size, 3em);
    height: var(--size, 3em);
  }
  :is(.picture, .dragged, .mark) > img {
    object-fit: contain;
  }
  .figure {
    direction: ltr;
    overflow: clip;
  }
  .price {
    display: flex;
    gap: 0.3em;
    align-items: center;
  }
  .unaffordable .price {
    color: var(--warn);
  }
  .badge {
    position: absolute;
    top: -0.6em;
    inset-inline-end: -0.3em;
    padding: 0.1em 0.5em;
    border-radius: 1em;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.72em;
    font-weight: 700;
    white-space: nowrap;
  }
  .swatch {
    position: relative;
    width: calc(100% - 0.6em);
    aspect-ratio: 3 / 2;
    border-radius: 0.55em;
    background: var(--surface);
    overflow: hidden;
  }
  .checked {
    forced-color-adjust: none;
    background: repeating-conic-gradient(var(--line) 0 25%, var(--card) 0 50%) 0 0 / 1em 1em;
  }
  val-form,
  val-field {
    display: block;
    margin: 0;
  }
  label,
  legend {
    display: block;
    margin: 0;
    padding: 0;
    font-weight: 600;
  }
  input:not([type]),
  select,
  textarea {
    display: block;
    width: 100%;
    min-height: 2.5em;
    margin-top: 0.25em;
    padding: 0.4em 0.7em;
    border: 1px solid var(--soft);
    border-radius: 0.6em;
    background: var(--card);
    color: inherit;
    font: inherit;
    font-weight: 400;
  }
  ::placeholder {
    color: var(--soft);
  }
  [aria-invalid='true'] {
    border-color: var(--warn) !important;
  }
  textarea {
    font-family: ui-monospace, monospace;
    word-break: break-all;
    resize: vertical;
  }
  input[type] {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    margin: 0;
    accent-color: var(--accent);
    font: inherit;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset label,
  .switch {
    display: inline-flex;
    gap: 0.45em;
    align-items: center;
    min-height: 2em;
    margin-inline-end: 1em;
    font-weight: 400;
  }
  .members label {
    display: flex;
  }
  label.chooser {
    max-width: 18em;
  }
  .fields,
  .inline {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  .fields > * {
    flex: 1 1 7em;
  }
  .inline {
    max-width: 40em;
    align-items: start;
  }
  .inline > .button {
    margin-top: 1.6em;
  }
  .inline > val-field {
    flex: 999 1 9em;
  }
  @media (forced-colors: active) {
    [aria-current='true'] {
      outline: 2px solid;
    }
    [aria-pressed='true'] {
      outline: 3px solid;
    }
  }
`;
