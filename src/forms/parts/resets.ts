// Bootstrap's and Tailwind 3's resets are in no layer, so they beat all of ours, and leave a button looking like text.
// This hands back what they took. It weighs as much as a tag name, as they do, so any more exact rule of the site wins.
import { css } from '@lit/reactive-element/css-tag.js';
import { adoptLooks } from '../looks.ts';

adoptLooks(
  document,
  css`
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
  `,
);
