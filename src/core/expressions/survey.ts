// Finds the formulas in a form's markup, and what each one governs.
import { walk, type Markup } from '../markup/markup.ts';
import { pathOf } from '../names.ts';
import type { Formula } from './formula.ts';
import { choicesOf, offersChoices, type Member } from './member.ts';
import { isIndex } from './operands.ts';

export interface Survey<Field> {
  formulas: Formula<Field>[];
  /** The repeats that have no rows just now. The names in them cannot be checked. */
  emptyRepeats: Set<string>;
}

/** What is at or around an element, inside the form. */
interface Place {
  conditions: Markup[];
  repeats: number;
}

export const conditionOn = (element: Markup): string | null =>
  element.getAttribute('show-if') ?? element.getAttribute('data-show-if');

/** A name in the row that is `repeats` deep on the way to the field called `name`. */
function nameInRow(name: string, repeats: number): string {
  const path = pathOf(name);
  const ends = path.flatMap((step, at) => (isIndex(step) ? at + 1 : []));
  return [...path.slice(0, ends[repeats - 1] ?? 0), '_'].join('.');
}

/** The server's rows share one set of elements, so a formula is known by its element and its row together. */
export function survey<Field extends Member>(fields: readonly Field[], region: Markup): Survey<Field> {
  const formulas: Formula<Field>[] = [];
  const emptyRepeats = new Set<string>();
  const places = new Map<Markup | null, Place>([null, region].map((top) => [top, { conditions: [], repeats: 0 }]));
  const firstNames = new Map<Markup, string>();
  const conditions = new Map<Markup, Map<string, Formula<Field>>>();

  function add(role: Formula<Field>['role'], source: string, element: Markup, from: string): Formula<Field> {
    const formula = { role, source, element, from, fields: [], choices: new Map(), mistakes: [] };
    formulas.push(formula);
    return formula;
  }

  /** `name` is that of a field in the element, if there is one. */
  function placeOf(element: Markup | null, name?: string): Place {
    if (!places.has(element)) {
      const { conditions, repeats } = placeOf(element!.parentElement, name);
      if (name !== undefined) firstNames.set(element!, name);
      places.set(element, {
        conditions: conditionOn(element!) === null ? conditions : [...conditions, element!],
        repeats: repeats + +(element!.parentElement?.localName === 'val-repeat'),
      });
    }
    return places.get(element)!;
  }

  function conditionAt(element: Markup, name: string, isOwn?: boolean): Formula<Field> {
    const from = isOwn ? name : nameInRow(name, placeOf(element).repeats);
    const rows = conditions.get(element) ?? new Map<string, Formula<Field>>();
    conditions.set(element, rows);
    if (!rows.has(from)) rows.set(from, add('show-if', conditionOn(element)!, element, from));
    return rows.get(from)!;
  }

  for (const field of fields) {
    const { spec, element, controls } = field;
    for (const role of ['compute', 'required-if'] as const) {
      const source = spec.attributes.get(role);
      if (source !== undefined) add(role, source, element, spec.name).fields.push(field);
    }
    const around = (piece: Markup) => placeOf(piece, spec.name).conditions;
    const hiding = new Set(
      [...around(element), ...around(controls[0]!)].filter(
        (each) => (each === element && element !== controls[0]) || controls.every((one) => around(one).includes(each)),
      ),
    );
    for (const each of hiding) conditionAt(each, spec.name, each === element).fields.push(field);
    for (const choice of offersChoices(spec) ? choicesOf(field) : []) {
      for (const each of around(choice)) {
        const choices = !hiding.has(each) && conditionAt(each, spec.name).choices;
        if (choices && !choices.get(field)?.push(choice)) choices.set(field, [choice]);
      }
    }
  }

  walk(region, (element) => {
    if (element.localName === 'template') return false;
    if (conditionOn(element) !== null && !conditions.has(element)) {
      let near: Markup | null = element;
      while (near && !firstNames.has(near)) near = near.parentElement;
      conditionAt(element, near ? firstNames.get(near)! : '');
    }
    if (element.localName !== 'val-repeat' || firstNames.has(element)) return true;
    emptyRepeats.add(pathOf(element.getAttribute('name') ?? '').at(-1)!);
    return false;
  });
  return { formulas, emptyRepeats };
}
