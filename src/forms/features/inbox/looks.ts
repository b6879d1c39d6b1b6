import { css } from 'lit';
import { ACCENT, RADIUS } from '../../looks.ts';

// Colours are mixed with the text colour, so they read on a light or a dark page, with or without `color-scheme`.
const ACCENT_INK = css`color-mix(in oklab, ${ACCENT} 68%, currentColor)`;
const ERROR = css`var(--val-error, color-mix(in oklab, #f0303c 62%, currentColor))`;
const BORDER = css`var(--val-border, color-mix(in srgb, currentColor 30%, transparent))`;
const LINE = css`color-mix(in srgb, currentColor 15%, transparent)`;
const MUTED = css`color-mix(in srgb, currentColor 76%, transparent)`;
const TINT = css`color-mix(in srgb, currentColor 6%, transparent)`;
const PRESSED = css`color-mix(in srgb, currentColor 10%, transparent)`;
const BACKGROUND = css`var(--val-background, color-mix(in srgb, currentColor 2%, transparent))`;

export const looks = css`
  * {
    box-sizing: border-box;
  }
  .inbox {
    container-type: inline-size;
    line-height: 1.45;
    overflow-wrap: anywhere;
  }
  h2,
  h3,
  p,
  dl,
  dd,
  ul {
    margin: 0;
    padding: 0;
  }
  h2 {
    font-size: 1.35em;
    line-height: 1.25;
  }
  h3 {
    font-size: 1em;
  }
  a {
    color: inherit;
    text-underline-offset: 0.15em;
  }
  button,
  input {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  button,
  summary,
  label {
    cursor: pointer;
    touch-action: manipulation;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th {
    font-weight: inherit;
    text-align: start;
  }
  :is(a, button, input, summary, h2) {
    /* Keeps a focused control clear of a site's sticky header, and of our bar at the bottom. */
    scroll-margin-block: 5em;
    .inbox:has(.selection, .bar .problem) & {
      scroll-margin-block-end: 13em;
    }
  }
  :focus-visible {
    outline: 2px solid ${ACCENT_INK};
    outline-offset: 2px;
  }
  h2:focus-visible {
    outline: none;
  }
  .muted {
    color: ${MUTED};
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .icon {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
    vertical-align: -0.2em;
  }
  :is(.icon-back, .icon-reply, .icon-newer, .icon-older, .meter):dir(rtl) {
    scale: -1 1;
  }

  .button {
    display: inline-flex;
    gap: 0.45em;
    align-items: center;
    justify-content: center;
    max-width: 100%;
    min-height: 2.5em;
    padding: 0.3em 0.85em;
    border: 1px solid ${BORDER};
    border-radius: ${RADIUS};
    background: ${BACKGROUND};
    font-size: 0.9em;
    font-weight: 600;
    text-decoration: none;
    &.quiet {
      border-color: transparent;
      background: none;
    }
    &.square {
      flex: none;
      width: 2.5em;
      padding: 0;
    }
    &[aria-pressed='true'] {
      background: ${PRESSED};
    }
    @media (hover: hover) {
      &:hover:where(:not(.primary)) {
        background: ${PRESSED};
      }
    }
    &.danger {
      color: ${ERROR};
    }
    &.primary {
      flex: none;
      border-color: transparent;
      background: ${ACCENT};
      color: var(--val-on-accent, #fff);
    }
    &.primary.danger {
      background: var(--val-error, #c92531);
    }
    &.primary:hover {
      filter: brightness(0.92);
    }
    &[aria-disabled] {
      opacity: 0.45;
      cursor: default;
    }
  }
  .tools,
  .actions,
  .paging,
  .pager,
  .selection {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: center;
  }
  .tools,
  .paging {
    justify-content: space-between;
    margin-block-end: 0.6em;
  }
  .card {
    padding: 1.1em 1.25em;
    border: 1px solid ${LINE};
    border-radius: ${RADIUS};
    background: ${BACKGROUND};
  }
  .empty {
    display: grid;
    gap: 0.6em;
    justify-items: center;
    padding: 4em 1em;
    color: ${MUTED};
    text-align: center;
    .icon {
      font-size: 2.2em;
      stroke-width: 1.2;
    }
  }

  .tabs {
    display: flex;
    margin-block-end: 1em;
    border-block-end: 1px solid ${LINE};
    button {
      display: flex;
      gap: 0.45em;
      align-items: center;
      justify-content: center;
      margin-block-end: -1px;
      padding: 0.65em 1em;
      border-block-end: 3px solid transparent;
      font-weight: 600;
      outline-offset: -2px;
      &:not([aria-current], :hover) {
        color: ${MUTED};
      }
      &[aria-current] {
        border-color: ${ACCENT_INK};
      }
    }
  }

  .search {
    position: relative;
    flex: 1 1 14em;
    max-width: 28em;
    .icon {
      position: absolute;
      inset-block: 0;
      inset-inline-start: 0.7em;
      margin-block: auto;
      color: ${MUTED};
    }
    input {
      width: 100%;
      padding: 0.45em 2.3em;
      appearance: none;
      border: 1px solid var(--val-border, color-mix(in srgb, currentColor 50%, transparent));
      border-radius: ${RADIUS};
      background: ${BACKGROUND};
      &::placeholder {
        color: ${MUTED};
        opacity: 1;
      }
    }
    &:dir(ltr) input {
      padding-right: 0.6em;
      text-align: left;
    }
    &:dir(rtl) input {
      padding-left: 0.6em;
      text-align: right;
    }
  }
  .paging {
    min-height: 2.25em;
    margin-block-end: 0.2em;
    p {
      color: ${MUTED};
      font-size: 0.9em;
    }
  }

  .list {
    table-layout: fixed;
    + .paging {
      margin-block-start: 0.6em;
    }
    &[aria-busy='true'],
    .busy {
      cursor: progress;
      opacity: 0.85;
    }
    :is(th, td) {
      position: relative;
      padding: 0.6em;
      border-block-end: 1px solid ${LINE};
    }
    thead .line {
      color: ${MUTED};
      font-size: 0.85em;
      font-weight: 600;
    }
    tbody tr {
      cursor: pointer;
      @media (hover: hover) {
        &:hover {
          background: ${TINT};
        }
      }
    }
    tbody tr.selected {
      background: color-mix(in srgb, ${ACCENT} 13%, transparent);
    }
    tr > :nth-child(2) {
      padding-inline-start: 1.1em;
    }
    :is(.select, .move) {
      width: 2.6em;
      padding: 0;
      text-align: center;
    }
    .short {
      width: 13%;
    }
    .long {
      width: 30%;
    }
    /* Several long columns share what is left. */
    tr:has(.long ~ .long) .long {
      width: auto;
    }
    .received {
      width: 8.5em;
      text-align: end;
      .line {
        margin-inline-start: auto;
      }
    }
    td.received {
      color: ${MUTED};
      font-size: 0.9em;
    }
    label {
      display: grid;
      place-items: center;
      min-height: 2.6em;
    }
    input {
      width: 1.05em;
      height: 1.05em;
      accent-color: ${ACCENT};
      cursor: inherit;
    }
    [part~='unread'] :is(.open, time) {
      font-weight: 700;
    }
  }
  /* It is as wide as its text, so that text in the other direction starts where its neighbours do. */
  .line {
    display: block;
    width: fit-content;
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .open {
    position: relative;
    display: block;
    width: 100%;
    min-height: 24px;
    text-align: start;
  }
  .dot {
    position: absolute;
    inset-block: 0;
    inset-inline-start: -1em;
    width: 0.55em;
    height: 0.55em;
    margin-block: auto;
    border-radius: 50%;
    background: ${ACCENT_INK};
  }
  .preview {
    display: none;
    color: ${MUTED};
    font-size: 0.9em;
  }

  article {
    .actions {
      margin-block: 0.9em 1.1em;
    }
    h2 + p {
      margin-block-start: 0.25em;
      font-size: 0.9em;
    }
    dl > div {
      display: grid;
      grid-template-columns: minmax(0, 13em) minmax(0, 1fr);
      gap: 0.1em 1.5em;
      padding-block: 0.7em;
      border-block-start: 1px solid ${LINE};
    }
    dt {
      color: ${MUTED};
    }
  }
  .text {
    display: block;
    width: fit-content;
    max-width: min(100%, 46em);
    overflow: clip;
    overflow-clip-margin: 4px;
    white-space: pre-wrap;
  }
  .files {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    list-style: none;
    .button {
      text-align: start;
    }
    .size {
      flex: none;
      font-weight: 400;
    }
  }
  .ignored {
    padding-block-start: 0.8em;
    border-block-start: 1px solid ${LINE};
    font-size: 0.9em;
    code {
      padding: 0.1em 0.35em;
      border-radius: ${RADIUS};
      background: ${TINT};
    }
  }

  .total {
    margin-block-end: 0.7em;
    font-size: 1.15em;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 19em), 1fr));
    gap: 1em;
    margin-block-start: 1em;
    &:empty {
      display: none;
    }
  }
  rect {
    fill: color-mix(in oklab, ${ACCENT} 85%, currentColor);
  }
  .plot {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.5em 0.7em;
    margin-block: 1.4em 0.8em;
    font-size: 0.8em;
    font-variant-numeric: tabular-nums;
    svg {
      width: 100%;
      height: 13em;
      overflow: visible;
    }
    line {
      stroke: ${LINE};
    }
    rect:hover {
      fill: currentColor;
    }
    span {
      color: ${MUTED};
    }
  }
  .scale {
    display: grid;
    align-content: space-between;
    line-height: 0;
    text-align: end;
    white-space: nowrap;
  }
  .dates {
    display: flex;
    grid-column: 2;
    justify-content: space-between;
  }
  summary {
    width: fit-content;
    padding-block: 0.3em;
    font-size: 0.9em;
    font-weight: 600;
  }
  details table {
    max-width: 22em;
    tbody tr {
      border-block-start: 1px solid ${LINE};
    }
  }
  .counts {
    margin-block-start: 0.4em;
    font-variant-numeric: tabular-nums;
    :is(th, td) {
      padding: 0.3em 0;
    }
    tr > :not(:first-child) {
      padding-inline-start: 0.9em;
      text-align: end;
    }
    thead th {
      color: ${MUTED};
      font-size: 0.8em;
      white-space: nowrap;
    }
  }
  .choice td {
    width: 1%;
    white-space: nowrap;
    vertical-align: bottom;
  }
  .meter {
    display: block;
    width: 100%;
    height: 0.5em;
    margin-block: 0.2em 0.45em;
    border-radius: ${RADIUS};
    background: ${LINE};
  }
  .figures {
    th {
      color: ${MUTED};
      white-space: nowrap;
    }
    tr + tr {
      border-block-start: 1px solid ${LINE};
    }
    :is(.sum, .mean) td {
      font-size: 1.35em;
      font-weight: 700;
    }
  }

  .problem,
  .notice {
    display: flex;
    gap: 0.5em;
    align-items: center;
  }
  :is(.problem, .notice, .selection) p {
    flex: 1 1 auto;
  }
  .problem {
    margin-block-end: 1em;
    padding: 0.6em 1em;
    border: 1px solid ${ERROR};
    border-radius: ${RADIUS};
    background: #f0303c10;
    strong {
      display: block;
    }
    > .button {
      flex: none;
    }
  }
  /* These cover the page, so they need an opaque background. */
  .bar,
  dialog {
    border: 1px solid ${BORDER};
    border-radius: ${RADIUS};
    box-shadow: 0 0.3em 1.5em #0003;
    background: color-mix(in srgb, CanvasText 4%, Canvas);
    color: CanvasText;
  }
  .bar {
    position: sticky;
    inset-block-end: 0.75em;
    width: fit-content;
    min-width: min(100%, 24em);
    margin: 1em auto 0;
    > div {
      margin: 0;
      padding: 0.5em;
      padding-inline-start: 1em;
    }
    > div + div:not(.problem) {
      border-block-start: 1px solid ${LINE};
    }
    .selection p {
      margin-inline-end: 0.5em;
      font-weight: 600;
    }
  }
  dialog {
    width: 28em;
    max-width: calc(100% - 2em);
    padding: 1.4em;
    line-height: 1.45;
    overflow-wrap: anywhere;
    &::backdrop {
      background: #0008;
    }
    h2 {
      font-size: 1.15em;
    }
    p {
      margin-block: 0.6em 1.3em;
    }
    .actions {
      justify-content: end;
    }
  }

  @container (width < 46em) {
    .list {
      .answer {
        display: none;
      }
      th.received {
        width: 5.2em;
      }
      .received {
        padding-inline: 0;
      }
      td.received {
        font-size: 0.8em;
      }
      :is(.select, .move) {
        width: 2.3em;
      }
    }
    .preview {
      display: block;
    }
    article dl > div {
      grid-template-columns: minmax(0, 1fr);
    }
    article dt {
      font-size: 0.9em;
    }
  }
  @container (width < 32em) {
    .tabs button {
      flex: auto;
      flex-direction: column;
      gap: 0.15em;
      padding-inline: 0.3em;
      font-size: 0.85em;
    }
    .tabs .icon {
      font-size: 1.2em;
    }
    .search {
      flex-basis: 100%;
      max-width: none;
    }
    .card {
      padding: 0.9em;
    }
    article .actions {
      display: grid;
      grid-template-columns: 1fr 1fr;
      align-items: stretch;
    }
    .bar {
      font-size: 0.9em;
    }
    :is(.selection, article .actions) .icon {
      display: none;
    }
    :is(.selection, article .actions) .button {
      flex: auto;
      padding-inline: 0.5em;
      line-height: 1.2;
    }
    .selection p {
      flex-basis: 100%;
    }
  }
  @media (pointer: coarse) {
    .button {
      min-height: 2.9em;
    }
    /* Safari zooms in on a box with smaller text. */
    .search input {
      font-size: max(1em, 16px);
    }
  }
  @media (forced-colors: active) {
    .dot {
      background: CanvasText;
      forced-color-adjust: none;
    }
    rect {
      fill: CanvasText;
    }
    .tabs button:not([aria-current]) {
      border-color: Canvas;
    }
    .button[aria-pressed='true'] {
      border-width: 3px;
    }
    .button[aria-disabled] {
      color: GrayText;
    }
  }
`;
