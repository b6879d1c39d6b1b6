import { css } from 'lit';

/** The layout of the views. */
export const viewStyles = css`
  .panel {
    position: relative;
    display: flex;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--line);
    --val-accent: var(--accent);
    --val-error: var(--warn);
    --val-icons: none;
  }
  .roam .panel {
    flex: none;
  }
  .roam .page {
    gap: 0.6em;
  }
  .panel > .backdrop {
    border-radius: 0 0 var(--radius) var(--radius);
    overflow: hidden;
  }
  .desk:has(.clear) {
    background: none;
  }
  .page {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.9em;
    padding: clamp(0.65em, 2cqi, 1.25em);
    overflow: auto;
  }
  .has-background .page {
    margin: clamp(0.75em, 3cqi, 2em);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--surface) 88%, transparent);
  }
  .heading {
    display: flex;
    gap: 0.75em;
    align-items: center;
  }
  h2,
  h3 {
    margin: 0;
    font-size: 1.3em;
    line-height: 1.2;
  }
  h2 {
    unicode-bidi: plaintext;
  }
  h2:focus-visible {
    outline: 0;
  }
  h3:not(.name) {
    margin-bottom: 0.5em;
    color: var(--soft);
    font-size: 0.95em;
  }
  h3.own-pets {
    margin-bottom: -0.45em;
  }
  .hint {
    font-size: 0.875em;
  }
  .cards + .hint {
    margin-top: 0.5em;
  }
  .toast {
    position: sticky;
    bottom: 0;
    pointer-events: none;
  }
  .toast p {
    width: fit-content;
    max-width: calc(100% - 1.5em);
    margin: 0 auto 0.75em;
    padding: 0.55em 1.1em;
    border: 1px solid transparent;
    border-radius: 1.2em;
    background: var(--text);
    color: var(--surface);
    font-weight: 600;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .together,
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.7em;
    align-content: start;
  }
  .columns,
  .dialog,
  .shelves {
    display: flex;
    flex-wrap: wrap;
    gap: 0.9em 1.5em;
    align-items: center;
    justify-content: center;
  }
  .top,
  .shelves {
    align-items: start;
  }
  .shelves > * {
    flex: 1 1 calc(var(--count) * 6em);
    min-width: 0;
  }
  .wide {
    flex: 3 1 21em;
    min-width: 0;
  }
  .top > .wide {
    flex-basis: 14em;
  }
  .dialog > val-form {
    flex: 0 1 26em;
    min-width: 0;
  }
  .dialog > .picture {
    --size: 8em;
  }
  .nothing {
    display: grid;
    gap: 0.7em;
    justify-items: center;
    padding-bottom: 1em;
    text-align: center;
  }
  .balance p {
    flex: 1 1 10em;
    font-size: 0.875em;
  }
  .entries {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 28em), 1fr));
    gap: 0.6em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .entry {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em 1em;
    align-items: center;
    padding: 0.75em;
    border: 1px solid var(--line);
    border-radius: 0.9em;
    background: var(--card);
    --size: 5em;
  }
  .entry:nth-child(n + 30) {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 10em;
  }
  .entry > .buttons {
    width: 100%;
  }
  .entry .button {
    flex: auto;
    font-size: 0.875em;
  }
  .past {
    --size: 2.75em;
  }
  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    margin-inline-start: auto;
  }
  .past .button {
    flex: none;
  }
  .facts {
    display: grid;
    flex: 1 1 7em;
    gap: 0.1em;
    min-width: 0;
  }
  .entry .facts {
    font-size: 0.925em;
  }
  .columns > .facts {
    flex-basis: 10em;
  }
  .speech {
    display: grid;
    align-items: center;
    min-height: 3.9em;
    padding: 0.5em 1em;
    border-radius: 1em;
    background: color-mix(in srgb, var(--accent) 13%, var(--surface));
  }
  .portrait {
    position: relative;
    flex: none;
    width: 260px;
    height: 200px;
    border-radius: 0.9em;
    background: var(--line);
    overflow: hidden;
    isolation: isolate;
  }
  .scaled {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }
  .placing {
    cursor: none;
  }
  .placing .chip {
    margin: 0.6em;
  }
  .lifted {
    visibility: hidden;
  }
  .carried {
    position: absolute;
    top: 0;
    left: 0;
    filter: drop-shadow(0 0.4em 0.25em #0005);
  }
  .dragged {
    inset: -1.75em auto auto -1.75em;
    width: 3.5em;
    height: 3.5em;
    padding: 0;
    border: 0;
    background: none;
    overflow: visible;
    pointer-events: none;
  }
  .target {
    outline: 3px dashed var(--accent);
  }
  @container (max-width: 34em) {
    .columns > .portrait {
      zoom: 0.6;
    }
    .columns > .facts {
      flex-basis: 6em;
      font-size: 0.875em;
    }
    .columns {
      column-gap: 0.75em;
    }
    .chooser .button,
    .speech {
      font-size: 0.875em;
    }
    .chooser .button {
      padding-inline: 0.6em;
    }
    .speech {
      min-height: 5.1em;
    }
  }
`;
