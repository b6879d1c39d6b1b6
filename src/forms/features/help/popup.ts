// Keeps the open popup of a `<val-help>` beside its button, and closes it when the visitor moves on.
import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import type { ReactiveController } from 'lit';
import type { ValHelp } from '../../elements/val-help.ts';
import { adoptLooks } from '../../looks.ts';
import { looks } from './looks.ts';

const GAP_PX = 6;

async function place(popup: HTMLElement, button: HTMLElement): Promise<void> {
  const padding = GAP_PX;
  const limitHeight = size({
    padding,
    apply({ availableHeight }) {
      popup.style.maxHeight = `${availableHeight}px`;
    },
  });
  const { x, y } = await computePosition(button, popup, {
    strategy: 'fixed',
    placement: 'bottom-start',
    middleware: [offset(GAP_PX), flip({ padding }), shift({ padding }), limitHeight],
  });
  popup.style.left = `${x}px`;
  popup.style.top = `${y}px`;
}

export class PopupController implements ReactiveController {
  readonly #host: ValHelp;
  #stopFollowing: (() => void) | undefined;
  #isTabbing = false;

  /** Its listeners are on the element itself, so they go when that does. */
  constructor(host: ValHelp) {
    this.#host = host;
    const root = host.shadowRoot!;
    adoptLooks(root, looks);
    root.addEventListener('beforetoggle', (event) => this.#beforeToggle(event), { capture: true });
    host.addEventListener('keydown', ({ code }) => {
      this.#isTabbing = code === 'Tab';
    });
    host.addEventListener('keyup', () => {
      this.#isTabbing = false;
    });
    host.addEventListener('focusout', (event) => this.#closeIfLeft(event));
    host.addController(this);
  }

  /** The browser hides a popover that leaves the page, and fires no event for that. */
  hostDisconnected(): void {
    this.#host.isOpen = false;
    this.#stopFollowing?.();
  }

  close(): void {
    if (this.#host.isOpen) this.#part('popup').hidePopover();
  }

  #part(name: 'button' | 'popup'): HTMLElement {
    return this.#host.renderRoot.querySelector<HTMLElement>(`[part=${name}]`)!;
  }

  #beforeToggle(event: Event): void {
    const popup = this.#part('popup');
    // The author's content may have a popover of its own.
    if (event.target !== popup || !(event instanceof ToggleEvent)) return;
    this.#host.isOpen = event.newState === 'open';
    this.#stopFollowing?.();
    // The popup has a size only when this event is over. The next frame still comes before it is painted.
    if (this.#host.isOpen) requestAnimationFrame(() => this.#followButton());
    else if (popup.matches(':focus-within')) this.#part('button').focus();
  }

  /** Left open, the popup would hide the controls that get the focus next. */
  #closeIfLeft({ relatedTarget }: FocusEvent): void {
    // There is no `relatedTarget` after Tab into a frame or out of the page, which closes the popup, nor after a switch
    // to another window, which does not.
    const hasLeft = relatedTarget instanceof Node ? !this.#host.contains(relatedTarget) : this.#isTabbing;
    this.#isTabbing = false;
    if (hasLeft) this.close();
  }

  #followButton(): void {
    this.#stopFollowing?.();
    if (!this.#host.isOpen) return;
    const button = this.#part('button');
    const popup = this.#part('popup');
    this.#stopFollowing = autoUpdate(button, popup, () => void place(popup, button));
  }
}
