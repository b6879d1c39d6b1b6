import { css } from 'lit';
import type { Root } from './dom.ts';

// Colours are mixed with the text colour, so they read on a light or a dark page, with or without `color-scheme`.
export const ERROR = css`var(--val-error, color-mix(in oklab, #f0303c 68%, currentColor))`;
export const ACCENT = css`var(--val-accent, #2563d9)`;
export const RADIUS = css`var(--val-radius, 0.45em)`;
const BOX = css`[type='checkbox'], [type='radio']`;
export const BORDER = css`var(--val-border, color-mix(in oklab, currentColor 50%, transparent))`;
const BACKGROUND = css`var(--val-background, #8881)`;
/** Left to themselves, a text box, a date and a select each have a line of another height. */
const LINE = css`max(1lh, 1.375em)`;
const OURS = css`:is(val-form, val-field, [data-val-form])`;
const DROP_DOWN = css`select:not([class], [multiple], [size], [unstyled] *)`;

export const textBox = css`
  box-sizing: border-box;
  min-height: calc(${LINE} + 1em + 2px);
  padding: 0.5em 0.7em;
  border: 1px solid ${BORDER};
  border-radius: ${RADIUS};
  background: ${BACKGROUND};
  color: inherit;
`;

export const hintText = css`
  margin-top: 0.25em;
  color: color-mix(in oklab, currentColor 78%, transparent);
  font-size: 0.9em;
  overflow-wrap: anywhere;
`;

export const focusRing = css`
  outline: 2px solid color-mix(in oklab, ${ACCENT} 80%, currentColor);
  outline-offset: 2px;
`;

/** For the shadow roots of both `<val-form>` and `<val-field>`. */
export const hostLooks = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }
  div {
    flex-basis: 100%;
  }
  [aria-live] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** The icon takes no room, so its coming and going moves nothing. In the flow, it is laid out faster than outside it. */
export const fieldLooks = css`
  ${hostLooks}
  i {
    display: none;
    position: relative;
    top: calc(0.5lh - 0.6em);
    height: 0;
  }
  :host(:not([unstyled])) [part*=' '] {
    display: var(--val-icons, block);
  }
  i::after {
    content: '';
    display: block;
    position: relative;
    inset-inline-end: 0.15em;
    margin-inline: auto 0;
    width: 1em;
    height: 1em;
    border: 1px solid transparent;
    border-radius: 50%;
    font: 700 1em/1 sans-serif;
    text-align: center;
  }
  [part~='valid']::after {
    content: '✓' / '';
    color: var(--val-valid, color-mix(in oklab, #1fa855 80%, currentColor));
  }
  [part~='invalid']::after {
    content: '!' / '';
    background: var(--val-error, #d92d38);
    color: #fff;
  }
  [part~='pending']::after {
    border: 2px dotted;
    @media not (prefers-reduced-motion) {
      animation: spin 2s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;

// Whatever its specificity, the layer loses to a site's own rules, and the inner one to those of our parts.
// Each selector starts with its cheapest test.
export const pageLooks = css`
  @layer fieldkeeper {
    @layer {
      :is(val-form, val-field, [data-val-form]):not([unstyled], [unstyled] *) {
        val-field&:not([class], [type='hidden'], [type='trap']) {
          margin-bottom: var(--val-gap, 1rem);
        }
        val-field& {
          label:not([class]),
          legend:not([class]),
          .val-label {
            display: block;
            padding: 0;
            font-weight: 600;
          }
          label:not([class]):has(> :is(${BOX})) {
            width: fit-content;
            padding: 0.25em 1.6em;
            text-indent: -1.6em;
            font-weight: inherit;
          }
          :is(${BOX}) + label:not([class]) {
            display: inline;
            font-weight: inherit;
          }
          fieldset:not([class]) {
            min-width: 0;
            margin: 0;
            padding: 0;
            border: 0;
          }
        }
        :is(input, select, textarea, button):not([class], [unstyled] *) {
          box-sizing: border-box;
          max-width: 100%;
          accent-color: ${ACCENT};
          font: inherit;
          font-weight: 400;
          :is(${BOX})& {
            width: 1.15em;
            max-width: none;
            height: 1.15em;
            margin: 0;
            margin-inline-end: 0.45em;
            vertical-align: -0.2em;
          }
          &:not(${BOX}, [type='range'], [type='color'], [type='image']) {
            ${textBox}
            &:where(input, select) {
              line-height: ${LINE};
            }
            val-field &:where(:not(button, [type='button'], [type='submit'])) {
              margin-top: 0.25em;
              &:not([hidden], [size], [cols], [data-part], input ~ *, :has(~ input:not([type='hidden']))) {
                display: block;
                width: 100%;
              }
            }
            [aria-invalid='true']& {
              border-color: ${ERROR};
            }
          }
          :is(button, [type='submit'], [type='reset'], [type='button'])& {
            min-height: auto;
            margin-block: 0.15em;
            padding-inline: 1.2em;
            line-height: inherit;
            font-weight: 600;
            cursor: pointer;
          }
          :is(button:not([type]), [type='submit'])& {
            border-color: transparent;
            background: ${ACCENT};
            color: var(--val-on-accent, #fff);
          }
          [readonly]& {
            border-style: dashed;
          }
          &:is(:disabled, [aria-disabled='true']) {
            opacity: 0.6;
          }
          :focus-visible& {
            ${focusRing}
          }
          @media print {
            textarea:not([hidden])& {
              width: 100%;
              min-height: 3lh;
              field-sizing: content;
            }
            :is(button, [type='submit'], [type='reset'], [type='button'])& {
              display: none;
            }
          }
          option {
            background: Field;
            color: FieldText;
          }
        }
        .val-hint,
        .val-message {
          ${hintText}
        }
        .val-message,
        .val-required {
          color: ${ERROR};
          font-weight: 500;
        }
        .val-warning {
          color: var(--val-warning, color-mix(in oklab, #d98200 62%, currentColor));
        }
        .val-summary {
          margin-bottom: 1.25em;
          padding: 0.7em 1.1em;
          border: 1px solid;
          border-radius: ${RADIUS};
          background: #f0303c0c;
          color: ${ERROR};
          overflow-wrap: anywhere;
          div {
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
            margin-top: 0.25em;
          }
          a {
            color: inherit;
            text-decoration: underline;
          }
        }
      }
    }
  }
`;

const RARE_CONTROLS =
  'val-field :is([data-part], [type=range], [type=file], [type^=date], [type=time], [type=month], [type=week])';

// Dates, a slider and a file's button. These rules slow every field down, so they are added only when used.
export const rareControlLooks = css`
  @layer fieldkeeper {
    val-field:not([unstyled], [unstyled] *) {
      label:not([class]):has(> [data-part]) {
        display: inline-block;
        margin-top: 0.2em;
        margin-inline-end: 0.5em;
        font-weight: inherit;
        > :not([class]) {
          display: block;
        }
      }
      input:not([class]) {
        &[data-part]:not([size]) {
          width: 3.5em;
          &[data-part='year'] {
            width: 5em;
          }
        }
        &[type='range'] {
          width: 100%;
          margin-inline: 0;
        }
        /* The parts of a date have a pixel of padding. WebKit gives it back only if both of these ask. */
        &::-webkit-datetime-edit,
        &::-webkit-datetime-edit-fields-wrapper {
          margin-block: -1px;
        }
        &::-webkit-calendar-picker-indicator {
          padding-block: 0;
        }
        &[type='file'] {
          padding-block: 0.25em;
          padding-inline-start: 0.25em;
        }
        &::file-selector-button {
          margin-inline-end: 0.7em;
          padding: calc(0.25em - 1px) 0.8em;
          border: 1px solid transparent;
          border-radius: var(--val-radius, 0.3em);
          background: color-mix(in srgb, currentColor 12%, transparent);
          color: inherit;
          font: inherit;
          cursor: pointer;
        }
      }
    }
  }
`;

// A browser's own arrow ignores padding. Ours is two gradients, which no CSP blocks but forced colours remove.
const selectLooks = css`
  @layer fieldkeeper {
    @media (forced-colors: none) {
      :where(${OURS} ${DROP_DOWN}) {
        --val-arrow: transparent calc(50% - 1.2px), currentColor calc(50% - 0.6px) calc(50% + 0.6px),
          transparent calc(50% + 1.2px);
        appearance: none;
        padding-inline-end: 2.2em;
        background:
          linear-gradient(45deg, var(--val-arrow)) right 1.175em center / 0.375em 0.375em no-repeat,
          linear-gradient(-45deg, var(--val-arrow)) right 0.8em center / 0.375em 0.375em no-repeat,
          ${BACKGROUND};
        text-overflow: ellipsis;
        &:dir(rtl) {
          background-position: 0.8em, 1.175em, 0;
        }
      }
    }
  }
`;

const browserArrowLooks = css`
  @layer fieldkeeper {
    ${OURS} ${DROP_DOWN} {
      appearance: auto;
      padding-inline-end: 0.7em;
      background: ${BACKGROUND};
    }
  }
`;

const NARROW_FIELD = css`val-field:is([width='half' i], [width='third' i])`;

// What holds a narrow field becomes a wrapping row, in which all else takes a whole line.
// Multiplying by 999 turns "is there room?" into a width, without the containment that a container query needs.
export const widthLooks = css`
  @layer fieldkeeper {
    :is(form, val-form, val-step, val-repeat, fieldset, div, section, p):not([hidden], [popover]):has(> ${NARROW_FIELD}) {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      align-content: start;
      column-gap: 1rem;
      > :where(:not(button, input, select, textarea, a, img, :is(${BOX}) + label)) {
        flex: 1 1 100%;
        min-width: 0;
      }
      > val-field[width='half' i] {
        flex: 0 1 clamp(49.99% - 0.5rem, (24rem - 100%) * 999, 100%);
      }
      > val-field[width='third' i] {
        flex: 0 1 clamp(33.33% - 0.667rem, (34rem - 100%) * 999, 100%);
      }
      /* A line break after the last of them keeps the form's buttons out of a row that is not full. */
      &::after {
        content: '';
        flex-basis: 100%;
      }
      > :nth-last-child(1 of ${NARROW_FIELD}) ~ * {
        order: 1;
      }
    }
  }
`;

// For a page that has a form of 100 fields or more.
const longFormLooks = css`
  @layer fieldkeeper {
    @layer {
      val-field:where(:not([class], [hidden], [unstyled], [unstyled] *)) {
        /* No margin then collapses through a field, so a key in one lays the others out in three quarters of the time. */
        display: flow-root;
        /* The browser may skip the fields that are off the screen. That clips them, so the focused one is left out.
           Skipping the first 200 would be slower, since Chromium's autofill has each of those laid out at a submit. */
        &:nth-child(n + 201):not(:focus-within):has(> label:not([class])) {
          content-visibility: auto;
          contain-intrinsic-size: auto 4em;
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

export function adoptRareLooksIfUsed(root: Root): void {
  if (root.querySelector(RARE_CONTROLS)) adoptLooks(root, rareControlLooks);
  if (root.querySelector('val-field[width]')) adoptLooks(root, widthLooks);
  if (root.querySelector('val-field:nth-child(n + 100)')) adoptLooks(root, longFormLooks);
  const select = root.querySelector(`${OURS.cssText} ${DROP_DOWN.cssText}`);
  if (!select) return;
  adoptLooks(root, selectLooks);
  requestAnimationFrame(() => {
    const { appearance, backgroundImage } = getComputedStyle(select);
    // A site's `select { background: white }` wipes our arrow out, and its `appearance: auto` would show two.
    const hasLostArrow = select.isConnected && (backgroundImage === 'none' || appearance !== 'none');
    if (hasLostArrow) adoptLooks(root, browserArrowLooks);
  });
}

// Bootstrap's and Tailwind 3's resets are in no layer, so they beat all of ours, and leave a button looking like text.
// This hands back what they took. It weighs as much as a tag name, as they do, so any more exact rule of the site wins.
const undoneResets = css`
  :where(val-form, val-field, val-records, [data-val-form]):where(:not([unstyled], [unstyled] *)) {
    :not(html):where([class^='val-'], [class^='val-'] :not([class])),
    :is(input, select, textarea, button):where(:not([class], [unstyled] *)),
    &:where(val-field) :is(label, legend, fieldset):where(:not([class])) {
      margin: revert-layer;
      padding: revert-layer;
      border: revert-layer;
      border-radius: revert-layer;
      background: revert-layer;
      color: revert-layer;
      font-size: revert-layer;
      font-weight: revert-layer;
      text-decoration: revert-layer;
    }
    &:where(val-field) label:where(:not([class])) {
      display: revert-layer;
    }
  }
`;

/** Call it just before a frame, when the site's style sheets have loaded and styles are due to be computed anyway. */
export function undoResets(): void {
  const style = getComputedStyle(document.documentElement);
  if (style.getPropertyValue('--bs-blue') || style.getPropertyValue('--tw-ring-color'))
    adoptLooks(document, undoneResets);
}
