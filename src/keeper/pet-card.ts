import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { changing } from './changing-text.ts';
import type { PublicPet } from './core/community.ts';
import type { Card } from './core/hub-replies.ts';
import { titleOf } from './core/wording.ts';
import { fire } from './events.ts';
import { Gallery } from './field/gallery.ts';
import { moodOf, sizeOf } from './field/look.ts';
import { fieldStyles } from './field/styles.ts';
import { askForCard } from './hub/card-requests.ts';
import { HubView } from './hub/hub-view.ts';
import { nameOf } from './hub/member-name.ts';
import { asText } from './setup/attributes.ts';
import { frameStyles } from './styles.ts';

/** The space for the pet, in px. It fits a card that is 120 px wide. */
const PICTURE = { width: 96, height: 76 };

const petCardStyles = css`
  :host {
    width: 9.5em;
  }
  /* The field's styles stretch this slot over the field. Here it would cover the page, and take its clicks. */
  slot[name='empty'] {
    display: contents;
  }
  .card {
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 0.75);
    background: var(--surface);
    color: var(--text);
    line-height: 1.35;
    text-align: center;
  }
  .picture {
    display: grid;
    place-content: end center;
    height: 92px;
    padding-bottom: 6px;
    background: linear-gradient(#d6eefb 62%, #b9e2a0 62%);
  }
  .figure {
    overflow: clip;
    direction: ltr;
  }
  .caption {
    padding: 0.35em 0.5em 0.45em;
  }
  .caption p {
    min-height: 1.35em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .caption .score {
    color: var(--soft);
    font-size: 0.85em;
  }
`;

/**
 * Shows a member's happiest pet, name and score, for example beside a forum post. All the cards of a page share one request.
 *
 * @tag pet-card
 * @slot empty - Shown for a member who has no game, and when the hub is out of reach.
 * @csspart card - The card.
 * @csspart picture - The area behind the pet.
 * @csspart name - The member's name.
 * @csspart score - Their score.
 * @fires {CustomEvent} pet-error - The card or its picture did not load. `detail` is `{code, message}`.
 */
export class PetCard extends LitElement {
  static override styles = [frameStyles, fieldStyles, petCardStyles];
  static override properties = { hub: { converter: asText }, member: { converter: asText } };

  /**
   * The address of a keeper on a hub.
   * @attr hub
   */
  declare hub: string | undefined;
  /**
   * The member's id, which is the `sub` of their token.
   * @attr member
   */
  declare member: string | undefined;

  readonly #view = new HubView(this, () =>
    this.hub && this.member ? askForCard(this.hub, String(this.member)) : undefined,
  );
  readonly #gallery = new Gallery(
    () => this.requestUpdate(),
    (address) => fire(this, 'pet-error', { code: 'noPicture', message: this.#view.say('noPicture', { address }) }),
  );

  /** Resolves when the hub has answered, and the card is drawn. */
  get ready(): Promise<void> {
    return this.#settled();
  }

  /** Loads the card from the hub again. */
  refresh(): Promise<void> {
    return this.#view.load();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('hub') || changed.has('member')) this.#view.restart();
  }

  protected override render(): TemplateResult {
    const { data, problem } = this.#view;
    if (data === null || (!data && problem)) return html`<slot name="empty"></slot>`;
    // The card has its full size while it loads, so that the post beside it does not move.
    return html`<div class="card calm" part="card">
      <div class="picture" part="picture">${data?.pet ? this.#renderPet(data.pet) : nothing}</div>
      <div class="caption">${this.#renderCaption(data)}</div>
    </div>`;
  }

  async #settled(): Promise<void> {
    await this.updateComplete;
    await this.#view.loading;
    await Promise.all(this.#gallery.loading);
    await this.updateComplete;
  }

  #renderPet(pet: PublicPet): unknown {
    const { config, say } = this.#view;
    const look = this.#gallery.look(pet.species, config);
    if (!look) return nothing;
    const { width, height } = sizeOf(look, { height: PICTURE.height }, PICTURE);
    const label = say('card.pet', { name: pet.name, species: titleOf(config, 'species', pet.species) });
    return html`<div class="figure" role="img" aria-label=${label} title=${label} .style=${`width:${width}px;height:${height}px`}>${look[moodOf(pet)]}</div>`;
  }

  #renderCaption(card: Card | undefined): TemplateResult {
    const { config, locale, say } = this.#view;
    const name = card ? nameOf(card, say) : '';
    const score =
      card && html`${changing(say('score'))} <b dir="ltr">${changing(card.score.toLocaleString(locale))}</b>`;
    return html`<p part="name" title=${name} translate="no"><b>${changing(name)}</b></p>
      ${config.scoring ? html`<p class="score" part="score">${score}</p>` : nothing}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pet-card': PetCard;
  }
}
