import { css } from 'lit';

/** What the two builders share: their colours, the bar, the steps and the boxes in them. */
export const benchStyles = css`
  :host {
    --card: light-dark(#fff, #1e2521);
    --ink: light-dark(#1d2621, #e7ece8);
    --soft: light-dark(#55635b, #a9b6ae);
    --line: light-dark(#dfe3dc, #36413a);
    --accent: light-dark(#22704a, #7fd6a4);
    --on-accent: light-dark(#fff, #10241a);
    --tint: light-dark(#eaf4ec, #22352a);
    --edge: light-dark(#84918a, #74837a);
    --danger: light-dark(#b4232c, #ff9c9c);
    --val-accent: var(--accent);
    --val-on-accent: var(--on-accent);
    display: block;
    width: 100%;
  }
  :host([hidden]) {
    display: none;
  }
  /* Lengths are in em and start from here, because many sites shrink the rem. Only the page's colour scheme is inherited. */
  .builder {
    container-type: inline-size;
    isolation: isolate;
    color: var(--ink);
    font:
      medium/1.5 system-ui,
      sans-serif;
    letter-spacing: normal;
    text-align: start;
    text-transform: none;
    white-space: normal;
    &[inert] {
      opacity: 0.55;
    }
  }
  /* Keep what takes the focus clear of the sticky bar. */
  @media (height > 24em) {
    .builder * {
      scroll-margin-top: calc(var(--builder-top, 0px) + 96px);
    }
  }
  a {
    color: var(--accent);
  }
  h2 {
    line-height: 1.2;
    letter-spacing: -0.015em;
  }
  .card {
    border: 1px solid var(--line);
    border-radius: 0.9em;
    background: var(--card);
  }
  .notice {
    margin-block: 1em;
    padding: 0.75em 1em;
    border: 1px solid light-dark(#e6cf8f, #6b5a26);
    border-radius: 0.6em;
    background: light-dark(#fdf6e0, #2e2915);
  }
  .bench-bar {
    position: sticky;
    z-index: 5;
    top: var(--builder-top, 0px);
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em 0.5em;
    align-items: center;
    margin-bottom: 1em;
    padding: 0.45em 0.5em;
    border: 1px solid var(--line);
    border-radius: 0.9em;
    background: var(--card);
    font-size: 0.9em;
    & p {
      flex: 1 1 6em;
      margin: 0 0.25em;
      line-height: 1.25;
    }
    & [role='status'] {
      color: var(--soft);
    }
    /* Zoomed in, it would cover much of the screen. */
    @media (max-height: 24em) {
      position: static;
    }
    @container (max-width: 36em) {
      gap: 0.25em;
      font-size: 0.825em;
      & p {
        flex-basis: 100%;
        order: 1;
        min-height: 1.25em;
      }
      & .to-stage {
        margin-inline-start: auto;
      }
    }
  }
  .bench,
  .steps {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.25em;
    align-items: start;
  }
  .bench {
    counter-reset: step;
  }
  .bench h2 {
    display: flex;
    gap: 0.2em 0.65em;
    align-items: center;
    margin: 0 0 1em;
    font-size: 1.2em;
    outline: none;
  }
  .bench h3 {
    margin: 1.25em 0 0.6em;
    font-size: 1em;
  }
  .step {
    padding: clamp(0.75em, 3vw, 1.5em);
    counter-increment: step;
    & > h2::before {
      content: counter(step);
      flex: none;
      width: 1.85em;
      border-radius: 50%;
      background: var(--accent);
      color: var(--on-accent);
      font-size: 0.8em;
      line-height: 1.85em;
      text-align: center;
    }
  }
  .stage {
    box-sizing: border-box;
    padding: clamp(0.75em, 3vw, 1.5em);
    border-color: color-mix(in oklab, var(--accent) 45%, var(--line));
    box-shadow: 0 0.75em 2em -1em light-dark(#22704a40, #000);
    & > h2 {
      flex-wrap: wrap;
      justify-content: space-between;
    }
    & > h2 > small {
      font-size: 0.73em;
    }
  }
  @container (min-width: 56em) {
    .bench {
      grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
    }
    .button.to-stage {
      display: none;
    }
    .stage {
      position: sticky;
      top: calc(var(--builder-top, 0px) + 4em);
      grid-area: 1 / 2 / 3;
      /* The window's height, unless the page has put the builder in a size container, such as a dialog. */
      max-height: calc(100cqh - var(--builder-top, 0px) - 5em);
      overflow: auto;
    }
  }
  .stack,
  .row-body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.85em;
    & > p {
      margin: 0;
    }
  }
  fieldset.stack {
    gap: 0.6em;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    & > legend {
      margin-bottom: 0.4em;
      padding: 0;
      font-weight: 700;
    }
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em;
    align-items: start;
    & > .box {
      flex: 1 1 9em;
    }
    &.tight > .box {
      flex-basis: 4em;
    }
    & > .button {
      margin-top: 1.55em;
    }
  }
  .box {
    display: block;
    min-width: 0;
    & > :first-child {
      display: block;
      margin-bottom: 0.2em;
      font-size: 0.9em;
      font-weight: 500;
    }
    & :is(input, select, textarea) {
      display: block;
      box-sizing: border-box;
      width: 100%;
      min-height: 2.4em;
      padding: 0.35em 0.6em;
      border: 1px solid var(--edge);
      border-radius: 0.5em;
      background: var(--card);
      color: inherit;
      font: inherit;
      outline-offset: 0;
    }
    /* The browser's own arrow touches the border. Forced colours drop gradients, so there it stays. */
    @media (forced-colors: none) {
      & select {
        padding-inline-end: 1.8em;
        background:
          linear-gradient(45deg, transparent 50%, currentColor 50%) right 1em center / 0.3em 0.3em no-repeat,
          linear-gradient(-45deg, transparent 50%, currentColor 50%) right 0.7em center / 0.3em 0.3em no-repeat
            var(--card);
        appearance: none;
        &:dir(rtl) {
          background-position:
            left 0.7em center,
            left 1em center;
        }
      }
    }
    & textarea {
      font:
        0.9em/1.5 ui-monospace,
        monospace;
      resize: vertical;
    }
    & [aria-invalid] {
      border-color: var(--danger);
      outline-color: var(--danger);
    }
    & p {
      margin: 0.2em 0 0;
    }
  }
  .problem {
    color: var(--danger);
    font-size: 0.9em;
    font-weight: 500;
    &:empty {
      position: absolute;
    }
  }
  .tick {
    display: flex;
    gap: 0.55em;
    align-items: center;
    width: fit-content;
  }
  .bench :is([type='checkbox'], [type='radio']) {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    font: inherit;
    margin: 0;
    accent-color: var(--accent);
  }
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
    margin: 0 0 0.85em;
    padding: 0;
    list-style: none;
  }
  .row {
    border: 1px solid var(--line);
    border-radius: 0.7em;
    &:has(> .row-body) {
      border-color: var(--accent);
    }
  }
  .row-head {
    display: flex;
    align-items: center;
    padding-inline-end: 0.3em;
  }
  .row-title {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: clamp(0.4em, 2vw, 0.75em);
    align-items: center;
    padding: 0.55em clamp(0.4em, 2vw, 0.7em);
    border: 0;
    border-radius: 0.65em;
    background: none;
    color: inherit;
    font: inherit;
    line-height: 1.3;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
    & > :first-child {
      grid-row: span 2;
      padding: 0.45em;
      border-radius: 0.5em;
      background: var(--tint);
      color: var(--accent);
    }
    & strong {
      font-weight: 600;
    }
    &:hover strong {
      color: var(--accent);
      text-decoration: underline;
    }
  }
  .row-body {
    padding: clamp(0.6em, 2vw, 1em);
    border-top: 1px solid var(--line);
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    font-size: 0.875em;
    & .button {
      min-height: 2em;
      padding-inline: 0.5em 0.8em;
      border-radius: 1em;
    }
    & .icon {
      color: var(--accent);
    }
  }
  .reminders ul {
    margin: 0.2em 0 0;
    padding-inline-start: 1.2em;
    overflow-wrap: anywhere;
  }
  /* The reminders stay, as they matter wherever the markup goes. */
  :host([no-snippet]) :is(#to-snippet, #snippet > :not(.reminders), #snippet:not(:has(.reminders))) {
    display: none;
  }
  :host([no-snippet]) #snippet {
    padding: 0;
    border: 0;
    & .reminders {
      margin: 0;
      border-radius: inherit;
    }
  }
  .step details {
    margin-top: 1em;
  }
  .step summary {
    color: var(--accent);
    font-weight: 500;
    cursor: pointer;
  }
`;
