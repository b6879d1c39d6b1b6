import { css } from 'lit';

export const frameStyles = css`
  :host {
    display: block;
    min-width: 0;
    max-width: 100%;
    --accent: var(--pet-accent, light-dark(#2a7549, #8fdcab));
    --on-accent: var(--pet-on-accent, light-dark(#fff, #10281a));
    --surface: var(--pet-surface, light-dark(#fff9ec, #25231f));
    --card: var(--pet-card, light-dark(#fff, #33302a));
    --text: var(--pet-text, light-dark(#3d2f26, #f5eee1));
    --soft: var(--pet-soft-text, light-dark(#6f5e50, #c4b9a6));
    --line: var(--pet-line, light-dark(#eadcc0, #4d473d));
    --warn: light-dark(#a8381c, #ffab8f);
    --radius: var(--pet-radius, 1.1em);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  p,
  .notice span {
    margin: 0;
    unicode-bidi: plaintext;
  }
  svg,
  img {
    display: block;
    width: 100%;
    height: 100%;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  :focus-visible {
    outline: 3px solid var(--accent);
    outline-offset: 2px;
  }
  .frame {
    display: flex;
    flex-direction: column;
    height: 100%;
    container-type: inline-size;
    contain-intrinsic-inline-size: 44em;
    line-height: 1.35;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .messages,
  .stage,
  .desk {
    color: var(--text);
  }
  .notice,
  .pet-diagnostic {
    display: flex;
    gap: 0.75em;
    align-items: center;
    margin-bottom: 0.4em;
    padding: 0.4em 0.9em;
    border: 1px solid var(--line);
    border-radius: 0.7em;
    background: var(--surface);
    font-size: 0.9em;
  }
  .notice span {
    flex: 1;
  }
  .pet-diagnostic {
    border-color: var(--warn);
    color: var(--warn);
  }
  .link {
    color: var(--accent);
    font-weight: 600;
    text-decoration: underline;
  }
  .stage {
    position: relative;
    z-index: 1;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 7em;
  }
  .stage > .totals,
  .corner {
    position: absolute;
    top: 0.6em;
    pointer-events: none;
  }
  .totals,
  .corner {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
  }
  .totals {
    inset-inline: 0.6em 3em;
  }
  .corner {
    inset-inline-end: 0.6em;
  }
  .toys {
    position: absolute;
    z-index: 2;
    top: 0.6em;
    inset-inline-end: 3.1em;
    display: flex;
    gap: 0.4em;
    pointer-events: none;
  }
  .stage:not(:has(.corner button)) > .toys {
    inset-inline-end: 0.6em;
  }
  .toys [aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
  .stage:has(.toys button) > .totals {
    inset-inline-end: 5.6em;
  }
  .stage:has(.toys button + button) > .totals {
    inset-inline-end: 10.6em;
  }
  .stage:has(.placing) > .toys {
    visibility: hidden;
  }
  /* A narrow field has no room for more buttons, so they go below it. */
  @container (max-width: 18em) {
    .frame:not(.roam) .toys:has(button) {
      position: static;
      justify-content: center;
      margin-top: 0.4em;
    }
    .frame .stage:has(.toys button) > .totals {
      inset-inline-end: 3em;
    }
  }
  .announcement {
    position: absolute;
    inset: 3.2em 0.6em auto;
    text-align: center;
    pointer-events: none;
  }
  .announcement .unseen {
    opacity: 0;
  }
  .chip,
  .round {
    border: 1px solid var(--line);
    border-radius: 2em;
    background: var(--card);
  }
  .chip {
    display: inline-flex;
    gap: 0.35em;
    align-items: center;
    padding: 0.3em 0.75em;
    font-size: 0.875em;
  }
  .coin {
    display: inline-block;
    flex: none;
    width: 1em;
    height: 1em;
    border: 1.5px solid #a8731a;
    border-radius: 50%;
    background: #ffd45e;
    box-shadow: inset -2px -2px #f2b032;
  }
  .round {
    flex: none;
    width: 2.1em;
    height: 2.1em;
    padding: 0.45em;
    pointer-events: auto;
  }
  .desk {
    display: flex;
    flex-direction: column;
    min-height: 0;
    margin-top: 0.5em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.15em;
    padding: 0.35em;
  }
  .toolbar button {
    display: flex;
    flex: 1 1 auto;
    gap: 0.1em 0.5em;
    align-items: center;
    justify-content: center;
    padding: 0.65em 0.3em;
    border-radius: calc(var(--radius) - 0.3em);
    font-size: 0.95em;
    font-weight: 600;
  }
  .toolbar svg {
    width: 1.35em;
    height: 1.35em;
    color: var(--accent);
  }
  .toolbar button:hover {
    background: var(--line);
  }
  @container (max-width: 52em) {
    .toolbar button {
      flex-direction: column;
      font-size: 0.8em;
      padding: 0.45em 0.3em;
    }
    .toolbar svg {
      font-size: 1.25em;
    }
  }
  @container (max-width: 28em) {
    .toolbar button {
      flex-basis: 22%;
      min-width: fit-content;
    }
  }
  .roam {
    position: fixed;
    z-index: var(--pet-z-index, 1000);
    inset: 0;
    justify-content: end;
    pointer-events: none;
  }
  /* Undoes the browser's styles for a popover. */
  .roam[popover] {
    width: auto;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    overflow: visible;
  }
  .roam > slot {
    display: none;
  }
  .roam .stage {
    flex: none;
    order: 1;
  }
  .roam .corner {
    top: auto;
    bottom: 0.6em;
  }
  .roam .toys {
    top: auto;
    bottom: 2.9em;
    inset-inline-end: 0.6em;
    flex-direction: column;
    gap: 0.2em;
  }
  .roam .announcement {
    top: 0;
  }
  .roam :is(.desk, .messages) {
    align-self: end;
    width: min(27em, 100% - 1em);
    margin: 0.5em 0.5em 0;
    container-type: inline-size;
    overflow: auto;
    pointer-events: auto;
  }
  .roam .desk {
    margin-bottom: 0.6em;
    box-shadow: 0 0.5em 2em #0004;
  }
  .desk .totals {
    padding: 0.6em 0.6em 0;
  }
  @media (max-height: 30em) {
    .roam:has(.desk:not([hidden])) .toys {
      visibility: hidden;
    }
    .roam .desk {
      z-index: 2;
      margin-bottom: calc(3.2em - var(--pet-height, 150px));
    }
  }
`;
