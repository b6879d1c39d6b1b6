// A repeat with no rows has no field to stand for it in the values, nor to be hidden by a condition around it.
import { parseExpression } from '../core/expressions/expression.ts';
import { holds } from '../core/expressions/formula.ts';
import { conditionOn } from '../core/expressions/survey.ts';
import { has, type Markup } from '../core/markup/markup.ts';
import type { List, Row } from './layout.ts';
import type { PostedForm } from './posted-form.ts';

function hides(form: PostedForm, element: Markup, row?: Row): boolean {
  const source = conditionOn(element);
  const expression = source === null ? undefined : parseExpression(source);
  if (!expression || !('names' in expression)) return false;
  const place = { element, from: row ? `${row.name}[_]` : '', fields: [], choices: new Map() };
  return !holds({ ...place, role: 'show-if', source: source!, expression, mistakes: [] }, form);
}

function isSent(form: PostedForm, { written: { repeat }, row }: List): boolean {
  return !repeat.nearest((tag) => {
    if (tag === row?.list.written.repeat) row = row.list.row;
    return (tag.localName === 'fieldset' && has(tag, 'disabled')) || hides(form, tag, row);
  });
}

export const emptyListsOf = (form: PostedForm): [string, unknown][] =>
  form.layout.lists.flatMap((list) => (!list.rows.length && isSent(form, list) ? [[list.name, []]] : []));
