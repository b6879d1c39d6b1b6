import { startTag } from '../core/definition/html.ts';
import type { Tag } from '../core/definition/parsed-tree.ts';
import { placeRow, ROW, ROWS } from '../core/definition/rows.ts';
import { getOrCreate } from '../core/maps.ts';
import { Edits, insideOf } from './edits.ts';
import type { List, Row } from './layout.ts';
import type { WrittenForm, WrittenRepeat } from './read-form.ts';

/** The page's changes, and those of each row, which are made to a copy of its repeat's children. */
export class PageEdits {
  readonly page: Edits;
  readonly #written: WrittenForm;
  readonly #rows = new Map<Row, Edits>();

  constructor(written: WrittenForm) {
    this.#written = written;
    this.page = new Edits(written.source);
  }

  of(row?: Row): Edits {
    if (!row) return this.page;
    return getOrCreate(this.#rows, row, () => {
      const edits = new Edits(this.#written.source);
      this.#place(row, edits);
      return edits;
    });
  }

  /** What holds the markup that `row` is a copy of. */
  patternOf(row: Row): Tag {
    return this.#markupOf(row.list).pattern;
  }

  /** Opens each `<details>` around a field in `row`. */
  openDetails(element: Tag, row?: Row): void {
    for (let tag: Tag | null = element; tag; tag = tag.parentElement) {
      if (row && tag === this.#markupOf(row.list).repeat) row = row.list.row;
      if (tag.localName === 'details') this.of(row).set(tag, 'open', true);
    }
  }

  /** Hides the success message, which would otherwise show on a page without script. */
  hideSuccess(): void {
    for (const tag of this.#written.region.all((each) => each.getAttribute('slot') === 'success'))
      this.page.set(tag, 'hidden', true);
  }

  /** Draw inner lists first, as they are part of the row that they are in. */
  drawRows(list: List): void {
    const { repeat, pattern } = this.#markupOf(list);
    const range = insideOf(pattern.location?.startTag ? pattern : pattern.parentElement!);
    const template = `<template>${this.#written.source.slice(...range)}</template>`;
    const rows = list.rows.map((row) => `${startTag('div', [[ROW, row.name]])}${this.of(row).write(...range)}</div>`);
    this.of(list.row).set(repeat, ROWS, true);
    this.of(list.row).fill(repeat, [template, ...rows].join('\n'));
  }

  /** The rows around it come first, since a row may refer to their ids. */
  #place(row: Row, edits: Edits): void {
    if (row.list.row) this.#place(row.list.row, edits);
    placeRow(this.patternOf(row), row.name, (tag, name, value) => {
      if (name !== ROW) edits.set(tag as Tag, name, value);
    });
  }

  #markupOf(list: List): WrittenRepeat {
    return this.#written.repeats.get(list.written.id)!;
  }
}
