import { css } from '@lit/reactive-element/css-tag.js';
import type { Root } from './dom.ts';

// Colours are mixed with the text colour, so they read on a light or a dark page, with or without `color-scheme`.
const ERROR = css`var(--val-error, color-mix(in oklab, #f0303c 68%, currentColor))`;
const ACCENT = css`var(--val-accent, #2563d9)`;
const LINE = css`var(--val-border, color-mix(in srgb, currentColor 50%, transparent))`;
const RADIUS = css`var(--val-radius, 0.45em)`;

/** What both hosts' shadow roots hold. */
export const hostLooks = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }
  [aria-live] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** The icon takes no room, so its coming and going moves nothing. */
export const iconLooks = css`
  i {
    display: none;
    position: relative;
    top: calc(0.5lh - 0.6em);
  }
  :host(:not([unstyled])) [part*=' '] {
    display: var(--val-icons, block);
  }
  i::after {
    content: '';
    position: absolute;
    inset-inline-end: 0.15em;
    box-sizing: border-box;
    width: 1.1em;
    height: 1.1em;
    border-radius: 50%;
    font: 700 1em/1 sans-serif;
    text-align: center;
  }
  [part~='valid']::after {
    width: 0.5em;
    height: 0.9em;
    margin: 0 0.3em;
    border: solid var(--val-valid, color-mix(in oklab, #1fa855 80%, currentColor));
    border-width: 0 0.16em 0.16em 0;
    border-radius: 0;
    rotate: 45deg;
  }
  [part~='invalid']::after {
    content: '!' / '';
    border: 1px solid transparent;
    background: var(--val-error, #d92d38);
    color: #fff;
  }
  [part~='pending']::after {
    border: 0.14em dotted;
    opacity: 0.7;
  }
  @media (prefers-reduced-motion: no-preference) {
    [part~='pending']::after {
      animation: spin 2s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;

const pageLooks = css`
  @layer fieldkeeper {
    :where(val-form, val-field, [data-val-form]):where(:not([unstyled], [unstyled] *)) {
      /* A page with no style sheet has chosen no font for us to follow. */
      :root:where(:not(:has(> * > :is(style, [rel='stylesheet'])))) &:where(:not(val-form *, [style*='font'] *)) {
        max-width: 40em;
        font-family: system-ui, sans-serif;
      }
      &:where(val-field:not([class], [type='hidden'], [type='trap'])) {
        margin-block-end: var(--val-gap, 1rem);
      }
      &:where(val-field) :is(label, legend):where(:not([class])),
      .val-label {
        display: block;
        padding: 0;
        font-weight: 600;
        /* Keeps the words clear of the icon. */
        &::before {
          content: '';
          float: inline-end;
          padding: 1px 0.7em;
        }
      }
      &:where(val-field) label:where(:not([class])):has(> [type='checkbox'], > [type='radio']) {
        width: fit-content;
        padding: 0.25em 0;
        padding-inline-start: 1.6em;
        text-indent: -1.6em;
        font-weight: inherit;
      }
      &:where(val-field) :where([type='checkbox'], [type='radio']) + label:where(:not([class])) {
        display: inline;
        font-weight: inherit;
      }
      &:where(val-field) fieldset:where(:not([class])) {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      :is(input, select, textarea, button):where(:not([class], [unstyled] *)) {
        box-sizing: border-box;
        max-width: 100%;
        accent-color: ${ACCENT};
        font: inherit;
        font-weight: 400;
        &:where([type='checkbox'], [type='radio']) {
          width: 1.15em;
          height: 1.15em;
          margin: 0;
          margin-inline-end: 0.45em;
          vertical-align: -0.2em;
        }
        &:where(:not([type='checkbox'], [type='radio'], [type='range'], [type='color'], [type='image'])) {
          padding: 0.5em 0.7em;
          border: 1px solid ${LINE};
          border-radius: ${RADIUS};
          background: var(--val-background, color-mix(in srgb, currentColor 3%, transparent));
          color: inherit;
          &:where(val-field :not(button, [type='button'], [type='submit'])) {
            margin-top: 0.25em;
            &:where(:not([size], [cols], [data-part], input ~ *, :has(~ input:not([type='hidden'])))) {
              display: block;
              width: 100%;
            }
          }
        }
        &:where(button, [type='submit'], [type='reset'], [type='button']) {
          padding-inline: 1.2em;
          font-weight: 600;
          cursor: pointer;
        }
        &:where(button:not([type]), [type='submit']) {
          border-color: transparent;
          background: ${ACCENT};
          color: var(--val-on-accent, #fff);
        }
        &[aria-invalid='true'] {
          border-color: ${ERROR};
          &:where(:not([type='checkbox'], [type='radio'])) {
            outline: 1px solid ${ERROR};
          }
        }
        &[readonly] {
          border-style: dashed;
        }
        &:is(:disabled, [aria-disabled='true']) {
          opacity: 0.6;
          cursor: not-allowed;
        }
        &:focus-visible {
          outline: 2px solid color-mix(in oklab, ${ACCENT} 80%, currentColor);
          outline-offset: 2px;
        }
        option {
          background: Field;
          color: FieldText;
        }
      }
      .val-hint {
        margin-top: 0.2em;
        color: color-mix(in srgb, currentColor 78%, transparent);
        font-size: 0.9em;
      }
      .val-message,
      .val-required {
        color: ${ERROR};
      }
      .val-message {
        margin-top: 0.3em;
        font-size: 0.925em;
        font-weight: 500;
        overflow-wrap: anywhere;
      }
      .val-warning {
        color: var(--val-warning, color-mix(in oklab, #d98200 62%, currentColor));
      }
      .val-summary {
        margin-bottom: 1.25em;
        padding: 0.9em 1.1em;
        border: 1px solid ${ERROR};
        border-radius: ${RADIUS};
        background: color-mix(in srgb, ${ERROR} 5%, transparent);
        outline-color: ${ERROR};
        overflow-wrap: anywhere;
        > div {
          margin-bottom: 0.3em;
          font-weight: 700;
        }
        ul {
          margin: 0;
          padding: 0;
          list-style: none;
        }
        ul + ul {
          content-visibility: auto;
          contain-intrinsic-size: auto 90em;
        }
        li {
          padding: 0.15em 0;
          color: ${ERROR};
        }
        a {
          color: inherit;
          text-decoration: underline;
        }
      }
    }
  }
`;

/** Adds light-DOM styles to a document or shadow root, once. */
export function adoptLooks(root: Root, looks = pageLooks): void {
  const sheet = looks.styleSheet!;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
