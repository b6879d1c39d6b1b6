import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { leftOutOf } from '../design/left-out.ts';
import { moveItem, neighbourOf, nudgeItem } from '../design/moving.ts';
import { containersOf, isContainer, itemsIn, roleOf, titleOf } from '../design/outline.ts';
import { removeItem } from '../design/removing.ts';
import { unlistedIn } from '../design/unlisted.ts';
import type { Tag } from '../../markup/tree.ts';
import { button, removeButton, step } from '../../widgets/controls.ts';
import { icon } from '../../widgets/icons.ts';
import { itemEditor } from './item-editor.ts';
import { iconOf, summaryOf } from './item-summary.ts';
import { palette, type Addition } from './palette.ts';
import { dragRow } from './row-drag.ts';
import type { Bench } from './work.ts';

function aside(title: string, things: string[]): unknown {
  if (things.length === 0) return nothing;
  return html`<div class="aside"><strong>${title}</strong><ul>${things.map((thing) => html`<li>${thing}</li>`)}</ul></div>`;
}

/** The second step: the fields and other items in order, with one open for editing. */
export class FieldList {
  readonly #bench: Bench;
  /** The index of the open item. The tag itself would not do, because Undo replaces every tag. */
  #open = -1;
  /** The template that the design began as. The open item closes when this changes. */
  #start = '';

  constructor(bench: Bench) {
    this.#bench = bench;
  }

  get openItem(): Tag | undefined {
    return this.#items[this.#open];
  }

  get #design(): Tag {
    return this.#bench.work.design;
  }

  get #items(): Tag[] {
    return itemsIn(this.#design);
  }

  render(): TemplateResult {
    if (this.#start !== this.#bench.work.start) this.#open = -1;
    this.#start = this.#bench.work.start;
    const items = this.#items;
    const rows = repeat(
      items,
      (item) => item,
      (item, at) => this.#row(item, at, items),
    );
    return step(
      'fields',
      'Arrange the fields',
      html`${aside('Only the form was taken from your page. Left out of the snippet:', leftOutOf(this.#design))}
        ${items.length > 0 ? html`<ol class="rows">${rows}</ol>` : html`<p class="hint">Your form is empty. Add its first field below.</p>`}
        ${aside('Also in your form, and kept as it is:', unlistedIn(this.#design))}
        ${palette(this.#design, items[this.#open], (addition) => this.#add(addition))}`,
    );
  }

  #row(item: Tag, at: number, items: Tag[]): TemplateResult {
    const design = this.#design;
    const title = titleOf(design, item);
    const arrow = (direction: 'up' | 'down') =>
      button(
        `Move ${title} ${direction}`,
        () => this.#move(item, direction, () => nudgeItem(design, item, direction)),
        {
          icon: direction,
          look: 'bare',
          off: !neighbourOf(design, item, direction, items),
          id: `${direction}-${at}`,
        },
      );
    const drop = (to: number) => this.#move(item, 'title', () => moveItem(design, item, items[to]!));
    return html`<li class="row" data-role=${roleOf(item)} data-depth=${Math.min(containersOf(design, item).length, 2)}>
      <div class="row-head">
        <button type="button" class="row-title" id="title-${at}" aria-expanded=${at === this.#open}
          @click=${() => this.#toggle(at)} @pointerdown=${(event: PointerEvent) => dragRow(event, drop)}>
          ${icon(iconOf(item))}<strong>${title}</strong> <small>${summaryOf(design, item)}</small>
        </button>
        ${arrow('up')}${arrow('down')}
        ${removeButton(title, () => this.#remove(item, at, title))}
      </div>
      ${at === this.#open ? itemEditor(this.#bench, item) : nothing}
    </li>`;
  }

  #toggle(at: number): void {
    this.#open = at === this.#open ? -1 : at;
    this.#bench.redraw();
  }

  #add({ title, add }: Addition): void {
    this.#bench.edit(({ design }) => {
      const item = add(design, this.openItem);
      this.#open = this.#items.indexOf(item);
    }, `Added ${title}.`);
    void this.#bench.focus('#label');
  }

  #remove(item: Tag, at: number, title: string): void {
    const announcement = isContainer(item) ? `Removed ${title}. What was in it stays.` : `Removed ${title}.`;
    this.#bench.edit(({ design }) => this.#keepingOpen(() => removeItem(design, item)), announcement);
    void this.#bench.focus(`#title-${at}`, `#title-${at - 1}`, '#fields-title');
  }

  /** `focus` is the prefix of the id of the button that keeps the focus. */
  #move(item: Tag, focus: string, move: () => boolean): void {
    const design = this.#design;
    const moved = this.#keepingOpen(move);
    const items = this.#items;
    const at = items.indexOf(item);
    const container = containersOf(design, item).at(-1);
    const place = `number ${at + 1} of ${items.length}${container ? `, in ${titleOf(design, container)}` : ''}`;
    const announcement = moved ? `is now ${place}` : 'cannot move there in your form’s layout';
    // The message depends on the outcome, so the move is made first, and this empty edit records it for Undo.
    this.#bench.edit(() => {}, `${titleOf(design, item)} ${announcement}.`);
    void this.#bench.focus(`#${focus}-${at}`);
  }

  #keepingOpen<Result>(change: () => Result): Result {
    const open = this.openItem;
    const result = change();
    this.#open = open ? this.#items.indexOf(open) : -1;
    return result;
  }
}
