// What the Ledger adds on a hub: giving a pet to a member, accepting or declining gifts, and the list of visitors.
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Gift, Member, Offer } from '../core/hub-replies.ts';
import { givingUpScoreOf } from '../core/ownership.ts';
import type { Pet } from '../core/save.ts';
import { capitalised } from '../core/wording.ts';
import { httpStatusOf } from '../game/store.ts';
import { nameOf } from '../hub/member-name.ts';
import { localeOf } from '../languages/index.ts';
import { renderForm, type Values } from './form.ts';
import type { Panel } from './panel.ts';
import { renderFace } from './pieces.ts';

const TYPING_PAUSE_MS = 250;

/** Finds members as their name is typed. */
class MemberSearch {
  found: Member[] = [];
  /** Why the search lists nobody. */
  emptyMessage = '';
  chosen: Member | undefined;
  readonly #panel: Panel;
  #name = '';
  #timer = 0;

  constructor(panel: Panel) {
    this.#panel = panel;
  }

  type(name: string): void {
    this.#name = name.trim();
    this.chosen = undefined;
    this.stopTimer();
    this.#timer = window.setTimeout(() => this.run(), TYPING_PAUSE_MS);
    this.#panel.showMessage('');
  }

  stopTimer(): void {
    clearTimeout(this.#timer);
  }

  async run(): Promise<void> {
    const { keeper, say } = this.#panel;
    const name = this.#name;
    let found: Member[] = [];
    let emptyMessage = '';
    this.stopTimer();
    try {
      if (name) found = await keeper.community!.findMembers(name);
      if (name && found.length === 0) emptyMessage = say('give.nobody', { name });
    } catch (error) {
      emptyMessage =
        httpStatusOf(error) === 401 ? say('signIn') : say('hubFailed', { reason: (error as Error).message });
    }
    if (name !== this.#name) return;
    this.found = found;
    this.emptyMessage = emptyMessage;
    keeper.requestUpdate();
  }

  render(): TemplateResult {
    const { say } = this.#panel;
    const choices = repeat(
      this.found,
      ({ member }) => member,
      (member) => this.#renderChoice(member),
    );
    const list = html`<fieldset class="members"><legend>${say('give.members')}</legend>${choices}</fieldset>`;
    return html`<label>${say('give.find')}
        <input name="member" autocomplete="off" spellcheck="false" dir="auto" data-first @input=${(event: Event) => this.type((event.target as HTMLInputElement).value)}></label>
      <div role="status">${this.found.length > 0 ? list : nothing}${this.emptyMessage ? keyed(this.emptyMessage, html`<p>${this.emptyMessage}</p>`) : nothing}</div>`;
  }

  /** The id tells apart two members of one name. */
  #renderChoice(member: Member): TemplateResult {
    const choose = () => {
      this.chosen = member;
      this.#panel.showMessage('');
    };
    const name = nameOf(member, this.#panel.say);
    const hasTwin = this.found.some((other) => other !== member && nameOf(other, this.#panel.say) === name);
    return html`<label><input type="radio" name="to" .checked=${this.chosen?.member === member.member} @change=${choose}>
      <bdi translate="no">${name}</bdi>
      ${hasTwin ? html`<bdi class="soft" translate="no">${member.member}</bdi>` : nothing}</label>`;
  }
}

export function askWhoGets(panel: Panel, pet: Pet): void {
  const { say, keeper } = panel;
  const search = new MemberSearch(panel);
  const score = givingUpScoreOf(pet, keeper.config);
  const terms = [say('give.terms', { name: pet.name }), score ? say('ledger.penalty', { score }) : ''].join(' ');
  const send = async ({ member = '' }: Values) => {
    const { chosen } = search;
    if (!chosen) {
      // Enter in the box asks for the list, and never gives the pet to whoever comes first.
      await search.run();
      if (search.found.length > 0 || !member.trim()) panel.showMessage(say('give.choose'));
      return panel.root.querySelector<HTMLElement>(search.found.length > 0 ? '[name=to]' : '[name=member]')?.focus();
    }
    if (!(await panel.run({ type: 'give', id: pet.id, to: chosen.member }))) return;
    panel.back();
    panel.showMessage(say('give.sent', { pet: pet.name, name: chosen.name }));
  };
  const renderFields = () =>
    html`<p>${terms}</p>${search.render()}
      <div class="buttons">
        <button class="button main">${say('gift')}</button>
        <button class="button" type="button" @click=${() => panel.back()}>${say('cancel')}</button>
      </div>`;
  const render = () =>
    html`<div class="dialog"><span class="picture">${renderFace(panel, pet)}</span>${renderForm(renderFields(), send)}</div>`;
  panel.openDialog({ title: say('ledger.giftTitle', { name: pet.name }), render });
  panel.signal.addEventListener('abort', () => search.stopTimer());
}

type Answer = 'gifts.accept' | 'gifts.decline' | 'gifts.takeBack';

function renderOffer(panel: Panel, { id, pet }: Gift | Offer, who: string, answers: Answer[]): TemplateResult {
  const { say } = panel;
  const answer = async (label: Answer) => {
    if (!(await panel.run({ type: label === 'gifts.accept' ? 'accept' : 'decline', id }))) return;
    panel.showMessage(say(label === 'gifts.decline' ? 'gifts.declined' : 'shop.adopted', { name: pet.name }));
  };
  const buttons = answers.map(
    (label) =>
      html`<button class="button ${label === 'gifts.accept' ? 'main' : ''}" aria-label="${say(label)} ${pet.name}" @click=${() => answer(label)}>${say(label)}</button>`,
  );
  return html`<li class="entry past"><span class="picture">${renderFace(panel, pet)}</span>
    <div class="facts"><b>${pet.name}</b><span class="soft">${capitalised(panel.titleOf('species', pet.species))} · ${who}</span></div>
    <div class="answers">${buttons}</div></li>`;
}

function renderList<Entry>(
  title: string,
  entries: Entry[],
  keyOf: (entry: Entry) => unknown,
  render: (entry: Entry) => unknown,
): unknown {
  if (entries.length === 0) return nothing;
  return html`<div><h3>${title}</h3><ul class="entries">${repeat(entries, keyOf, render)}</ul></div>`;
}

/** The pets that are on their way to the member, and from them. */
export function renderGifts(panel: Panel): unknown {
  const { say, keeper } = panel;
  const { gifts = [], offers: sent = [], unsentOffers = [] } = keeper.community ?? {};
  const offers = [...sent, ...unsentOffers];
  const renderGift = (gift: Gift) =>
    renderOffer(panel, gift, say('gifts.from', { name: gift.fromName }), ['gifts.accept', 'gifts.decline']);
  const renderOwn = (offer: Offer) =>
    renderOffer(panel, offer, say('gifts.to', { name: offer.toName }), sent.includes(offer) ? ['gifts.takeBack'] : []);
  if (gifts.length + offers.length === 0) return nothing;
  return [
    renderList(say('gifts.in'), gifts, ({ id }) => id, renderGift),
    renderList(say('gifts.out'), offers, ({ id }) => id, renderOwn),
    html`<h3 class="own-pets">${say('shop.pets')}</h3>`,
  ];
}

export function renderVisitors({ say, keeper }: Panel): unknown {
  const dates = new Intl.DateTimeFormat(localeOf(keeper.host), { dateStyle: 'medium', timeStyle: 'short' });
  return renderList(
    say('visitors'),
    keeper.community?.visitors ?? [],
    ({ member, at }) => `${at} ${member}`,
    (visitor) =>
      html`<li class="entry"><p class="facts">${say('visited', { name: nameOf(visitor, say), pet: visitor.pet })}</p>
        <span class="soft hint">${dates.format(visitor.at)}</span></li>`,
  );
}
