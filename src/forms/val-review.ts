import { LightElement } from './light-element.ts';

/**
 * Lists the answers so far, each with a Change link that comes back to it.
 *
 * @tag val-review
 */
export class ValReview extends LightElement {}

declare global {
  interface HTMLElementTagNameMap {
    'val-review': ValReview;
  }
}
