import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { define } from '../../../forms/elements/define.ts';
import { toElement } from '../../markup/to-element.ts';
import type { Tag } from '../../markup/tree.ts';

const PAUSE_MS = 250;
const KEEPER_EVENTS = ['pet-adopt', 'pet-care', 'pet-change', 'pet-death', 'pet-error'];

/** The game that a snippet gives a new visitor. It starts afresh at each pause in editing. */
class KeeperPreview extends LitElement {
  static override properties = {
    keeper: { hasChanged: (now: unknown, before: unknown) => JSON.stringify(now) !== JSON.stringify(before) },
    game: { state: true },
  };

  static override styles = css`
    :host {
      display: block;
      min-height: 20em;
    }
    /* The keeper would blame the snippet for a picture that only the preview lacks. */
    :host([lacks-pictures]) ::part(diagnostic) {
      display: none;
    }
  `;

  /** Must come from `harmlessKeeper`. */
  declare keeper: Tag;
  declare game: HTMLElement | undefined;

  #timer?: number;

  constructor() {
    super();
    // A page that has a game of its own must not get this one's events.
    for (const type of KEEPER_EVENTS) this.addEventListener(type, (event) => event.stopPropagation());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void import('../../../keeper/index.ts');
    if (this.#timer !== undefined) this.#restart();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('keeper')) return;
    clearTimeout(this.#timer);
    if (this.game) this.#timer = window.setTimeout(() => this.#restart(), PAUSE_MS);
    else this.#restart();
  }

  protected override render(): TemplateResult {
    return html`${this.game}`;
  }

  #restart(): void {
    this.#timer = undefined;
    this.game = toElement(this.keeper);
  }
}

define('pet-builder-preview', KeeperPreview);
