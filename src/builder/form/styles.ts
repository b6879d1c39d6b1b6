import { css } from 'lit';

/** The form builder’s own editors. The colours and the shared controls are in ../widgets/. */
export const formStyles = css`
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(7.5em, 30%), 1fr));
    gap: 0.5em;
    summary + & {
      margin-top: 0.75em;
    }
    & + .stack {
      margin-top: 1em;
    }
  }
  .tile,
  .way {
    display: grid;
    border: 1px solid var(--line);
    border-radius: 0.7em;
    line-height: 1.3;
    cursor: pointer;
    & strong {
      font-weight: 600;
    }
    &:hover {
      border-color: var(--accent);
    }
    &:is([aria-pressed='true'], .chosen, :has(:checked)) {
      border-color: var(--accent);
      background: var(--tint);
      box-shadow: inset 0 0 0 1px var(--accent);
      @media (forced-colors: active) {
        border: 3px solid Highlight;
      }
    }
  }
  .tile {
    align-content: start;
    padding: 0.7em;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    & .icon {
      margin-bottom: 0.3em;
      color: var(--accent);
      font-size: 1.2em;
    }
  }
  .ways {
    display: grid;
    gap: 0.4em;
  }
  .way {
    grid-template-columns: auto 1fr;
    column-gap: 0.7em;
    align-items: center;
    padding: 0.55em 0.8em;
    & input {
      grid-row: span 2;
    }
  }
  .palette {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(8.8em, 1fr));
    gap: 0.4em;
    font-size: 0.875em;
    line-height: 1.15;
    & + & {
      margin-top: 0.9em;
    }
    & > small {
      grid-column: 1 / -1;
      font-size: 1em;
    }
    & .button {
      min-height: 2.6em;
      padding-inline: 0.6em 0.2em;
    }
    & .icon {
      color: var(--accent);
    }
  }
  .row-title > .icon {
    cursor: grab;
    touch-action: none;
  }
  .row.lifted {
    background: var(--tint);
    & .row-title {
      cursor: grabbing;
    }
  }
  .row[data-drop='above'] {
    box-shadow: 0 -0.3em 0 -0.05em var(--accent);
  }
  .row[data-drop='below'] {
    box-shadow: 0 0.3em 0 -0.05em var(--accent);
  }
  @media (forced-colors: active) {
    .row[data-drop='above'] {
      border-top: 0.3em solid Highlight;
    }
    .row[data-drop='below'] {
      border-bottom: 0.3em solid Highlight;
    }
  }
  .rule {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    padding: 0.2em 0.3em 0.75em 0.75em;
    border-radius: 0.6em;
    background: var(--tint);
    & > strong {
      font-weight: 600;
    }
    & > .line {
      grid-column: span 2;
      padding-inline-end: 0.45em;
    }
  }
  .row[data-depth='1'] {
    margin-inline-start: clamp(0.5em, 3cqi, 1.25em);
  }
  .row[data-depth='2'] {
    margin-inline-start: clamp(1em, 6cqi, 2.5em);
  }
  .row:is([data-role='step'], [data-role='repeat']) > .row-head {
    border-radius: 0.65em;
    background: var(--tint);
  }
  .row[data-role='step']:not(:first-child) {
    margin-top: 0.5em;
  }
  .row-body {
    & :is(.line, .ticks):not(:has(*)) {
      display: none;
    }
    & textarea {
      font: inherit;
    }
    & details {
      margin: 0;
    }
  }
  details > .stack {
    margin-top: 0.6em;
  }
  .ticks {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1.25em;
  }
  .line > .whole {
    flex-basis: 100%;
  }
  .line.ends {
    align-items: end;
    justify-content: space-between;
    & > .button {
      margin: 0;
    }
    & > .box {
      flex: 0 1 11em;
    }
  }
  .link-button {
    margin-top: 1.55em;
  }
  .link,
  .limit,
  .condition {
    padding: 0.6em 0.75em 0.75em;
    border-radius: 0.6em;
    background: var(--tint);
  }
  .aside {
    margin-bottom: 0.85em;
    padding: 0.6em 0.9em;
    border: 1px dashed var(--edge);
    border-radius: 0.7em;
    font-size: 0.9em;
    overflow-wrap: anywhere;
    & strong {
      font-weight: 600;
    }
    & ul {
      margin: 0.2em 0 0;
      padding-inline-start: 1.2em;
    }
  }
  .stage > .tick {
    margin-bottom: 1em;
    font-size: 0.9em;
  }
  .line > .box.accents {
    flex: 3 1 20em;
  }
  .swatches {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: center;
    min-height: 2.4em;
  }
  .bench .swatches input {
    width: 1.8em;
    height: 1.8em;
    min-height: 0;
    padding: 0;
    cursor: pointer;
    &.swatch {
      border: 0;
      border-radius: 50%;
      background: var(--swatch);
      outline-offset: 4px;
      appearance: none;
      forced-color-adjust: none;
    }
    &.swatch[value=''] {
      border: 1px solid var(--edge);
      background: linear-gradient(135deg, transparent 47%, var(--edge) 0 53%, transparent 0);
    }
    &:checked {
      box-shadow:
        0 0 0 2px var(--card),
        0 0 0 4px var(--swatch);
    }
  }
`;
