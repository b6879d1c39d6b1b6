import { startTag } from '../core/markup/html.ts';
import type { Sketch } from '../core/markup/sketch.ts';
import { listErrors, type OutsideErrors } from '../core/outside-errors.ts';
import { placeRow, ROW, ROWS } from '../core/rows.ts';
import { Edits, insideOf } from './edits.ts';
import type { List, Row } from './layout.ts';
import { showMessages, showSummary } from './messages.ts';
import { keyOfName } from './post.ts';
import type { PostedField } from './posted-field.ts';
import type { PostedForm } from './posted-form.ts';
import { refill, releaseStep } from './refill.ts';
import type { Tag } from './tree.ts';

export interface Rendering {
  errors?: OutsideErrors;
  /** Without it the controls and rows stay as they are written. */
  refilled: boolean;
}

/** The page's changes, and those of each row, which are made to a copy of its repeat's children. */
class PageEdits {
  readonly page: Edits;
  readonly #source: string;
  readonly #rows = new Map<Row, Edits>();

  constructor(source: string) {
    this.#source = source;
    this.page = new Edits(source);
  }

  of(row?: Row): Edits {
    if (row && !this.#rows.has(row)) {
      const edits = new Edits(this.#source);
      this.#rows.set(row, edits);
      placeRow(
        row.list.written.pattern,
        row.name,
        (tag, name, value) => name === ROW || edits.set(tag as Tag, name, value),
      );
    }
    return row ? this.#rows.get(row)! : this.page;
  }

  /** Inner lists go first, as part of the row that they are in. */
  drawRows({ written: { repeat, pattern }, rows, row: around }: List): void {
    const range = insideOf(pattern.location?.startTag ? pattern : pattern.parentElement!);
    const drawn = rows.map((row) => `${startTag('div', [[ROW, row.name]])}${this.of(row).write(...range)}</div>`);
    this.of(around).set(repeat, ROWS, true);
    this.of(around).fill(repeat, [`<template>${this.#source.slice(...range)}</template>`, ...drawn].join('\n'));
  }
}

function sortErrors(form: PostedForm, { errors, refilled }: Rendering) {
  const canShow = ({ skipped, spec, slot }: PostedField) =>
    !skipped && !slot.written.trap && spec.type !== 'hidden' && (refilled || !slot.row);
  const byKey = new Map<string, PostedField[]>();
  for (const field of form.fields.filter(canShow)) {
    for (const key of new Set([keyOfName(field.spec.name), ...field.slot.keys]))
      if (key && !byKey.get(key)?.push(field)) byKey.set(key, [field]);
  }
  const atField = new Map<PostedField, string[]>();
  const loose: string[] = [];
  for (const { field: name = '', message } of listErrors(errors)) {
    const namesakes = byKey.get(keyOfName(`${name}`)) ?? [];
    const field = namesakes.find((each) => !each.hidden) ?? namesakes[0];
    if (!field) loose.push(`${message}`);
    else if (!atField.get(field)?.push(`${message}`)) atField.set(field, [`${message}`]);
  }
  return { atField, loose };
}

export function render(form: PostedForm, rendering: Rendering): string {
  const edits = new PageEdits(form.written.source);
  const { atField, loose } = sortErrors(form, rendering);
  const links: Sketch[] = [];
  for (const field of form.fields) {
    const { row } = field.slot;
    const messages = atField.get(field);
    if (rendering.refilled) refill(edits.of(row), field);
    if (!messages) continue;
    if (rendering.refilled) releaseStep(edits.of(row), field);
    links.push(showMessages(edits.of(row), field, messages));
    for (let around = row, tag: Tag | null = field.element; tag; tag = tag.parentElement) {
      if (tag === around?.list.written.repeat) around = around.list.row;
      if (tag.localName === 'details') edits.of(around).set(tag, 'open', true);
    }
  }
  if (rendering.refilled) for (const list of form.layout.lists.toReversed()) edits.drawRows(list);
  showSummary(edits.page, form.written, links, loose);
  return edits.page.write();
}
