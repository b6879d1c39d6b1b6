import { ReactiveElement } from '@lit/reactive-element';

/** A tag with no shadow root, which a part that loads on demand brings to life. */
export class LightElement extends ReactiveElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
