// fieldkeeper.css, which a page may link to so that a form has its looks and its size before the script has come.
// Only the build imports this file.
import { css, unsafeCSS } from 'lit';
import { ROWS } from '../core/definition/rows.ts';
import { LOADING } from './controllers/loading-mark.ts';
import { hintText, pageLooks, RADIUS, rareControlLooks, textBox, widthLooks } from './looks.ts';

/** What the shadow roots do once the tags are defined. It is all that a visitor without script needs. */
const undefinedTags = css`
  :is(val-form, val-field, val-step, val-repeat):not([hidden]) {
    display: block;
  }
  val-form:not(:defined) {
    &::before {
      content: '';
      display: flow-root;
    }
    [slot='success'] {
      display: none;
    }
  }
`;

/** What a field will make from its attributes. A group's choices cannot be counted, so it gets room for three. */
const roomForFields = css`
  val-field:not(:defined) {
    &[hint]:has(input, select, textarea)::after {
      content: attr(hint);
      display: block;
      ${hintText}
    }
    &[label]:not(:has(input, select, textarea), [type='hidden'], [type='trap']) {
      &::before {
        content: attr(label);
        display: block;
        font-weight: 600;
      }
      &[hint]::before {
        padding-bottom: calc(0.9lh + 0.225em);
      }
      &:not([type='checkbox'], [type='radio'], [type='fixed'])::after {
        content: '';
        display: block;
        margin-top: 0.25em;
        ${textBox}
        opacity: 0.5;
      }
      &[type='textarea']::after {
        height: calc(2lh + 1em + 2px);
        height: calc(attr(rows type(<integer>), 2) * 1lh + 1em + 2px);
      }
      &[type='checkbox']:not([options])::before {
        padding: 0.25em 1.6em;
        font-weight: inherit;
      }
      &[type='fixed'] {
        padding-bottom: 1lh;
      }
      &:is([type='checkbox'], [type='radio'])[options] {
        padding-bottom: calc(3 * (1lh + 0.5em));
      }
    }
  }
`;

const BUTTON_HEIGHT = css`calc(1lh + 1.3em + 2px)`;

const roomForSteps = css`
  /* Keeps the first step's margin inside the form, where the progress bar will be. */
  form:has(> val-step)::before {
    content: '';
    display: flow-root;
  }
  val-step:first-of-type {
    /* The progress bar, with its labels where the screen has room for them. */
    margin-top: 1.59em;
    @media (width >= 27rem) {
      margin-top: calc(1.89em + 0.85lh);
    }
    /* "Step 1 of 4", and the Next button. */
    padding-top: 0.9lh;
    &::before {
      content: attr(label) '\\a0';
      display: block;
      margin-bottom: 0.75em;
      font-size: 1.35em;
      font-weight: 700;
      line-height: 1.25;
    }
    &::after {
      content: '';
      display: block;
      height: ${BUTTON_HEIGHT};
      margin-top: var(--val-gap, 1rem);
    }
  }
`;

const roomForRows = css`
  val-repeat:not([${unsafeCSS(ROWS)}]) {
    /* The Add button. */
    margin-bottom: calc(${BUTTON_HEIGHT} + var(--val-gap, 1rem));
    &:not([min='0']) {
      margin-bottom: calc(0.75em + ${BUTTON_HEIGHT} + var(--val-gap, 1rem));
      padding: 0.75em 1em;
      border: 1px solid color-mix(in srgb, currentColor 22%, transparent);
      border-radius: ${RADIUS};
      &::before {
        content: attr(label) ' 1';
        display: block;
        margin-bottom: 0.5em;
        font-weight: 700;
      }
    }
  }
`;

/**
 * Hides what the script is likely to hide. A condition cannot be worked out here, and most start false.
 * This is an animation so that it ends: if the script never comes, the whole form can still be filled in.
 */
const hiddenAtFirst = css`
  val-step ~ val-step,
  val-step ~ button,
  val-repeat[min='0']:not([${unsafeCSS(ROWS)}]) > *,
  val-help,
  [show-if],
  [data-show-if] {
    animation: val-hidden 10s;
  }
`;

export const styleSheet = css`
  ${pageLooks}
  ${rareControlLooks}
  ${widthLooks}
  @layer fieldkeeper {
    @layer {
      ${undefinedTags}
    }
    @media (scripting: enabled) {
      ${roomForFields}
      val-form:is(:not(:defined), [${unsafeCSS(LOADING)}]) {
        ${roomForSteps}
        ${roomForRows}
        ${hiddenAtFirst}
      }
    }
  }
  @keyframes val-hidden {
    from,
    to {
      position: absolute;
      height: 0;
      overflow: hidden;
      visibility: hidden;
    }
  }
`;
