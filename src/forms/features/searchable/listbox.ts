// A listbox that draws only the rows in sight. Padding stands in for the others.
import { html, nothing, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { getOrCreate } from '../../../core/maps.ts';
import { make, newId } from '../../dom.ts';
import type { Offer } from './offers.ts';
import { heightOf, rowAt, rowsOf, type Row } from './rows.ts';

/** The list is never higher than this many rows: see its `max-height`. */
const ROWS_IN_SIGHT = 12;
/** Drawn on either side, so that scrolling shows no gap before the next frame. */
const SPARE_ROWS = 4;
const FIRST_ESTIMATE_PX = 36;

const canBeChosen = (row: Row | undefined): boolean => row?.offer?.isDisabled === false;

export class Listbox {
  // Browsers would make a stop for Tab of anything that scrolls.
  readonly element = make('span', { class: 'val-combobox-list', role: 'listbox', id: newId(), tabindex: '-1' });
  readonly #content = this.element.appendChild(make('span', { role: 'none' }));
  /** A row's id follows its option, so that a screen reader hears of each new active one. */
  readonly #ids = new WeakMap<Element, string>();
  #rows: readonly Row[] = [];
  #drawn: readonly Row[] = [];
  #activeIndex = -1;
  /** The height of a row of one line. */
  #estimatedHeight = FIRST_ESTIMATE_PX;

  /** How many offers it lists. */
  get count(): number {
    return this.#rows.at(-1)?.position ?? 0;
  }

  /** The offer that Enter would choose. */
  get active(): Offer | undefined {
    return this.#rows[this.#activeIndex]?.offer;
  }

  /** There is none while the active row is scrolled out of sight. */
  get activeId(): string | undefined {
    const row = this.#rows[this.#activeIndex];
    return row?.offer && this.#drawn.includes(row) ? this.#idOf(row.offer) : undefined;
  }

  offerAt(target: EventTarget | null): Offer | undefined {
    const id = target instanceof Element ? target.closest('[role=option]')?.id : undefined;
    return this.#drawn.find(({ offer }) => offer && this.#idOf(offer) === id)?.offer;
  }

  show(offers: readonly Offer[], active: HTMLOptionElement | undefined): void {
    this.#rows = rowsOf(offers);
    this.#activeIndex = active ? this.#rows.findIndex((row) => row.offer?.option === active && canBeChosen(row)) : -1;
    this.element.hidden = offers.length === 0;
    this.#drawFrom(0);
    this.element.scrollTop = 0;
    this.showActive();
  }

  clear(): void {
    this.#rows = this.#drawn = [];
    this.#activeIndex = -1;
    render(nothing, this.#content);
    this.#content.removeAttribute('style');
  }

  activate(offer: Offer): void {
    this.#activeIndex = this.#rows.findIndex((row) => row.offer === offer);
  }

  /** Goes down by `steps` offers, or up. A single step goes round from one end to the other. */
  move(steps: number): void {
    const usable = [...this.#rows.keys()].filter((index) => canBeChosen(this.#rows[index]));
    const from = usable.indexOf(this.#activeIndex);
    const to = from < 0 && steps < 0 ? usable.length + steps : from + steps;
    const isSingleStep = Math.abs(steps) === 1;
    this.#activeIndex =
      usable.at(isSingleStep ? to % usable.length : Math.max(0, Math.min(to, usable.length - 1))) ?? -1;
    this.showActive();
  }

  /** Scrolls as little as brings the active row into sight, with the heading just above it. */
  showActive(): void {
    const index = this.#activeIndex;
    if (index < 0) return;
    const { element } = this;
    const first = index > 0 && !this.#rows[index - 1]!.offer ? index - 1 : index;
    // Measure all the rows that may come into sight with it, or they would push it out again.
    this.#draw(index - ROWS_IN_SIGHT, index + 1);
    const top = this.#topOf(first);
    const bottom = this.#topOf(index + 1);
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, Math.ceil(bottom - element.clientHeight)));
    this.drawInSight();
  }

  drawInSight(): void {
    const { element } = this;
    const { scrollTop } = element;
    const first = rowAt(this.#rows, scrollTop, this.#estimatedHeight);
    const estimatedTop = this.#topOf(first);
    this.#drawFrom(first);
    // The rows above may have turned out higher than was guessed. What is in sight must not jump.
    const shift = this.#topOf(first) - estimatedTop;
    if (Math.abs(shift) >= 1) element.scrollTop = scrollTop + shift;
  }

  #topOf(index: number): number {
    return heightOf(this.#rows, 0, index, this.#estimatedHeight);
  }

  #idOf({ option }: Offer): string {
    return getOrCreate(this.#ids, option, newId);
  }

  #drawFrom(first: number): void {
    this.#draw(first - SPARE_ROWS, first + ROWS_IN_SIGHT + SPARE_ROWS);
  }

  #draw(from: number, to: number): void {
    const rows = this.#rows;
    const start = Math.max(0, from);
    const end = Math.min(to, rows.length);
    this.#drawn = rows.slice(start, end);
    render(this.#template(), this.#content);
    // Pad before measuring too, since a list that is laid out shorter loses its scroll position.
    this.#pad(start, end);
    this.#measure();
    this.#pad(start, end);
  }

  #pad(start: number, end: number): void {
    const below = heightOf(this.#rows, end, this.#rows.length, this.#estimatedHeight);
    this.#content.style.paddingBlock = `${this.#topOf(start)}px ${below}px`;
  }

  /** A computed height is exact, and is not scaled by a dialog's opening animation. */
  #measure(): void {
    const elements = this.#content.querySelectorAll('.val-combobox-option,.val-combobox-heading');
    let least = Infinity;
    for (const [index, row] of this.#drawn.entries()) {
      row.height = parseFloat(getComputedStyle(elements[index]!).height) || undefined;
      if (row.offer && row.height) least = Math.min(least, row.height);
    }
    if (least < this.#estimatedHeight || (this.#estimatedHeight === FIRST_ESTIMATE_PX && least < Infinity))
      this.#estimatedHeight = least;
  }

  #template(): unknown {
    const blocks: Row[][] = [];
    for (const row of this.#drawn) {
      const last = blocks.at(-1);
      if (last && row.group && last[0]!.group === row.group) last.push(row);
      else blocks.push([row]);
    }
    const keyOf = ({ group, offer }: Row): unknown => offer?.option ?? group;
    const blockTemplate = (rows: Row[]): TemplateResult => {
      const { group } = rows[0]!;
      if (!group) return this.#rowTemplate(rows[0]!);
      const children = repeat(rows, keyOf, (row) => this.#rowTemplate(row));
      return html`<span role="group" aria-label=${group.label}>${children}</span>`;
    };
    return repeat(blocks, ([row]) => row!.group ?? keyOf(row!), blockTemplate);
  }

  #rowTemplate(row: Row): TemplateResult {
    const { offer, group, position } = row;
    if (!offer) return html`<span class="val-combobox-heading" aria-hidden="true">${group?.label}</span>`;
    const { selected } = offer.option;
    const isActive = row === this.#rows[this.#activeIndex];
    // Where there is one choice, the pattern has `aria-selected` follow the arrows, and VoiceOver relies on that.
    return html`<span
      class="val-combobox-option"
      role="option"
      id=${this.#idOf(offer)}
      aria-setsize=${this.count}
      aria-posinset=${position}
      aria-selected=${this.element.hasAttribute('aria-multiselectable') ? selected : isActive}
      aria-disabled=${offer.isDisabled || nothing}
      ?data-val-chosen=${selected}
      ?data-val-active=${isActive}
      >${offer.label}</span
    >`;
  }
}
