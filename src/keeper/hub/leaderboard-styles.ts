import { css } from 'lit';

export const leaderboardStyles = css`
  table,
  .nobody,
  .more {
    width: 100%;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 0.75);
    background: var(--surface);
  }
  table,
  .nobody,
  .notice {
    color: var(--text);
    line-height: 1.35;
  }
  table {
    border-spacing: 0;
    overflow: hidden;
  }
  th,
  td {
    padding: 0.45em 0.6em;
    text-align: start;
  }
  thead th {
    color: var(--soft);
    font-size: 0.8em;
    padding-inline: 0.75em;
  }
  tbody :is(th, td) {
    border-top: 1px solid var(--line);
  }
  tbody th {
    width: 100%;
    font-weight: 600;
    outline-offset: -3px;
    overflow-wrap: anywhere;
  }
  a {
    color: var(--accent);
  }
  .number {
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: nowrap;
  }
  .rank {
    display: inline-grid;
    place-content: center;
    min-width: 1.8em;
    height: 1.8em;
    border-radius: 1em;
    font-size: 0.9em;
    font-weight: 700;
  }
  .gold,
  .silver,
  .bronze {
    color: #3d2f26;
  }
  .gold {
    background: #ffd45e;
  }
  .silver {
    background: #d9dee4;
  }
  .bronze {
    background: #eab98c;
  }
  [aria-current='true'] {
    background: color-mix(in srgb, var(--accent) 9%, var(--surface));
  }
  .nobody,
  .more {
    padding: 0.6em;
    text-align: center;
  }
  .more,
  .notice {
    margin-top: 0.4em;
  }
  .more {
    color: var(--accent);
    font-weight: 600;
  }
`;
