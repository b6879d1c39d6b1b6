import { css } from 'lit';
import { ACCENT, focusRing, RADIUS } from '../../looks.ts';

// The first rules make it work, so they hold under `unstyled` too. The text box is styled as any other is.
export const looks = css`
  @layer fieldkeeper {
    /* A site's rules for selects are in no layer, so only important ones beat them. */
    [data-val-searched] {
      position: absolute !important;
      width: 1px !important;
      min-width: 0 !important;
      height: 1px !important;
      min-height: 0 !important;
      margin: 0 !important;
      padding: 0 !important;
      border: 0 !important;
      clip-path: inset(50%) !important;
      content-visibility: hidden;
    }
    .val-combobox,
    .val-combobox-box,
    .val-combobox-list span,
    .val-combobox-chips:not([hidden]) {
      display: block;
    }
    .val-combobox-popup {
      inset: auto;
      box-sizing: border-box;
      margin: 0;
      padding: 0;
      overflow: hidden;
      border-width: 1px;
      font-weight: 400;
      text-align: start;
      text-indent: 0;
      white-space: normal;
      overflow-wrap: anywhere;
      cursor: default;
      &:popover-open {
        display: flex;
        flex-direction: column;
      }
    }
    .val-combobox-list {
      max-height: 12lh;
      overflow: hidden auto;
      overflow-anchor: none;
      overscroll-behavior: contain;
      scroll-behavior: auto !important;
    }
    .val-combobox-option,
    .val-combobox-heading,
    .val-combobox-note:not(:empty) {
      box-sizing: border-box;
      padding: 0.2em 0.4em;
    }
    .val-combobox-heading,
    .val-combobox-option[data-val-chosen] {
      font-weight: 600;
    }
    .val-combobox-option[aria-disabled] {
      color: GrayText;
    }
    .val-combobox-option[data-val-active] {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
    .val-combobox-chip::after {
      content: '×' / '';
    }

    .val-combobox:not([unstyled] *) {
      .val-combobox-box {
        position: relative;
        > input {
          text-overflow: ellipsis;
          &::placeholder {
            color: color-mix(in srgb, currentColor 65%, transparent);
          }
        }
        /* Bootstrap's and Tailwind's class draws an arrow of its own. */
        &:not(:has(> .form-select)) {
          > input {
            width: 100%;
            padding-inline-end: 2.2em;
          }
          &::after {
            content: '';
            position: absolute;
            inset-inline-end: 0.95em;
            top: calc(50% - 0.35em);
            width: 0.35em;
            height: 0.35em;
            box-sizing: content-box;
            border: solid;
            border-width: 0 2px 2px 0;
            opacity: 0.7;
            rotate: 45deg;
            pointer-events: none;
          }
          &:has(> :disabled)::after {
            opacity: 0.35;
          }
        }
      }
      .val-combobox-popup {
        padding: 0.3em;
        border: 1px solid color-mix(in srgb, CanvasText 30%, transparent);
        border-radius: ${RADIUS};
        box-shadow: 0 0.4em 1.5em #0003;
      }
      .val-combobox-list {
        scrollbar-width: thin;
      }
      .val-combobox-option,
      .val-combobox-heading,
      .val-combobox-note:not(:empty) {
        padding: 0.45em 0.55em;
        @media (pointer: coarse) {
          padding-block: 0.65em;
        }
      }
      .val-combobox-heading,
      .val-combobox-note {
        color: color-mix(in srgb, CanvasText 70%, Canvas);
      }
      .val-combobox-heading {
        padding: 0.8em 0.65em 0.3em;
        font-size: 0.85em;
      }
      .val-combobox-option {
        position: relative;
        padding-inline-end: 2em;
        border-radius: calc(${RADIUS} * 0.6);
        &:not([aria-disabled]) {
          cursor: pointer;
        }
        &[data-val-chosen]::after {
          content: '';
          position: absolute;
          inset-inline-end: 0.8em;
          top: calc(50% - 0.48em);
          width: 0.3em;
          height: 0.65em;
          box-sizing: content-box;
          border: solid;
          border-width: 0 2px 2px 0;
          rotate: 45deg;
        }
        @media (hover: hover) and (forced-colors: none) {
          &:hover:not([aria-disabled], [data-val-active]) {
            background: color-mix(in srgb, CanvasText 8%, transparent);
          }
        }
        @media (forced-colors: none) {
          &[data-val-active] {
            background: ${ACCENT};
            color: var(--val-on-accent, #fff);
          }
        }
      }
      .val-combobox-chips:not([hidden]) {
        display: flex;
        flex-wrap: wrap;
        gap: 0.4em;
        margin-top: 0.5em;
      }
      .val-combobox-chip {
        display: flex;
        gap: 0.45em;
        align-items: center;
        min-height: 2.1em;
        padding: 0.15em 0.75em;
        border: 1px solid color-mix(in srgb, ${ACCENT} 45%, transparent);
        border-radius: 1.05em;
        background: color-mix(in srgb, ${ACCENT} 12%, transparent);
        color: inherit;
        font: inherit;
        font-size: 0.9em;
        font-weight: 500;
        text-align: start;
        overflow-wrap: anywhere;
        &::after {
          font-size: 1.25em;
          font-weight: 400;
          line-height: 1;
        }
        &:enabled {
          cursor: pointer;
        }
        &:enabled:hover {
          background: color-mix(in srgb, ${ACCENT} 24%, transparent);
        }
        &:disabled {
          opacity: 0.6;
        }
        &:focus-visible {
          ${focusRing}
        }
      }
    }
  }
`;
