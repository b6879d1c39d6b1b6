import { css } from 'lit';
import { ACCENT, focusRing, RADIUS } from '../../looks.ts';

/** Our button takes the place of the browser's. */
export const controlLooks = css`
  @layer fieldkeeper {
    val-field[appearance~='calendar' i] [type='date']::-webkit-calendar-picker-indicator {
      visibility: hidden;
    }
  }
`;

/** For the shadow root of a picker. The dialog needs them to be usable, so it keeps them under `unstyled`. */
export const pickerLooks = css`
  :host {
    position: relative;
  }
  * {
    box-sizing: border-box;
  }
  svg {
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    vertical-align: middle;
  }
  :focus-visible {
    ${focusRing}
    outline-offset: -2px;
  }
  :host(:not([data-val-plain])) [part='button'],
  dialog :is(button, select) {
    min-width: 2.75em;
    padding: 0;
    border: 0;
    border-radius: ${RADIUS};
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    &:is(:disabled, [aria-disabled]) {
      opacity: 0.4;
      cursor: default;
    }
    @media (hover: hover) {
      &:hover:not(:disabled, [aria-disabled]) {
        background: color-mix(in srgb, currentColor 10%, transparent);
      }
    }
  }
  :host(:not([data-val-plain])) [part='button'] {
    position: absolute;
    display: grid;
    place-content: center;
    /* Firefox's own icon cannot be hidden, so it shows through in place of ours. */
    @supports selector(::-moz-range-thumb) {
      svg {
        visibility: hidden;
      }
    }
  }
  @media print {
    :host {
      display: none;
    }
  }

  dialog {
    width: 21em;
    max-width: calc(100vw - 12px);
    max-height: calc(100dvh - 12px);
    padding: 0;
    border: 1px solid color-mix(in srgb, CanvasText 30%, transparent);
    border-radius: calc(${RADIUS} * 1.5);
    background: Canvas;
    color: CanvasText;
    box-shadow: 0 0.4em 1.5em #0004;
    font-size: max(1em, 16px);
    font-weight: 400;
    line-height: 1.25;
    overscroll-behavior: contain;
    touch-action: manipulation;
    &::backdrop {
      background: #0006;
    }
    @media (min-width: 30em) {
      inset: var(--top, 0) auto auto var(--left, 0);
      margin: 0;
      &::backdrop {
        background: none;
      }
    }
  }
  .sheet {
    padding: 0.5em;
  }
  /* On a narrow screen the dialog covers its field, so it says which that is. */
  .label {
    padding: 0.4em 0.6em 0.1em;
    font-weight: 600;
    text-align: center;
    overflow-wrap: anywhere;
    @media (min-width: 30em) {
      display: none;
    }
  }
  .bar {
    display: flex;
    align-items: center;
    > :is(button, select) {
      height: 2.75em;
      font-weight: 600;
    }
    > select {
      padding-inline: 0.4em;
      text-indent: 0.1em;
      field-sizing: content;
    }
    > button:not(.arrow) {
      flex: none;
      padding-inline: 0.8em;
      color: color-mix(in oklab, ${ACCENT} 65%, CanvasText);
    }
  }
  option {
    background: Canvas;
    color: CanvasText;
  }
  .arrow {
    flex: none;
    &:first-child {
      margin-inline-end: auto;
    }
    &:last-child {
      margin-inline-start: auto;
    }
    &:dir(rtl) svg {
      scale: -1 1;
    }
  }
  p {
    flex: 1;
    margin: 0;
    padding-inline-start: 0.6em;
    font-size: 0.85em;
  }
  /* The lists show the month. This is for screen readers. */
  #month {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  /* Room for six weeks, so that the buttons stay where they are from month to month. */
  .days {
    min-height: 18.5em;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
    font: inherit;
    font-variant-numeric: tabular-nums;
    text-align: center;
    user-select: none;
  }
  th {
    height: 2.5em;
    padding: 0;
    color: color-mix(in srgb, CanvasText 70%, Canvas);
    font-size: 0.8em;
    font-weight: 500;
  }
  td {
    position: relative;
    height: 2.75em;
    padding: 0;
    border: 2px solid transparent;
    border-radius: calc(${RADIUS} + 2px);
    background-clip: padding-box;
    &[tabindex]:not([aria-disabled]) {
      background-color: color-mix(in srgb, CanvasText 7%, transparent);
      font-weight: 600;
      cursor: pointer;
      @media (hover: hover) {
        &:hover {
          box-shadow: inset 0 0 0 1px;
        }
      }
    }
    &[aria-disabled] {
      color: color-mix(in srgb, CanvasText 45%, Canvas);
      text-decoration: line-through;
      cursor: default;
    }
    &[aria-current]::after {
      content: '';
      position: absolute;
      inset: auto calc(50% - 2px) 0.25em;
      border: 2px solid;
      border-radius: 50%;
    }
    tbody &[tabindex]:is(.between, .other-end) {
      background-color: color-mix(in srgb, ${ACCENT} 24%, transparent);
    }
    tbody &[tabindex].other-end {
      color: inherit;
      box-shadow: inset 0 0 0 2px ${ACCENT};
      font-weight: 600;
      text-decoration: none;
    }
    tbody &[tabindex][aria-selected='true'] {
      background-color: ${ACCENT};
      color: var(--val-on-accent, #fff);
    }
    &:focus-visible {
      outline-color: CanvasText;
      outline-offset: -1px;
    }
    @media (forced-colors: active) {
      border-color: Canvas;
      &[aria-disabled] {
        color: GrayText;
      }
      &.other-end {
        border: 2px dashed CanvasText;
      }
      tbody &[tabindex][aria-selected='true'] {
        background-color: Highlight;
        color: HighlightText;
        forced-color-adjust: none;
      }
    }
  }
`;
