// Reads a form's formulas, finds the author's mistakes in them, and puts them in the order of their dependencies.
import type { Markup } from '../markup/markup.ts';
import type { Mistake } from '../mistakes.ts';
import { pathOf } from '../names.ts';
import { parseExpression } from './expression.ts';
import { TODAY, type Formula } from './formula.ts';
import { knotsOf } from './knots.ts';
import { choicesOf, type Finder, type Member } from './member.ts';
import { NestedRepeats } from './nested-repeats.ts';
import { dataAttribute, isIndex, readsMeta, resolve, type Reference } from './operands.ts';
import { survey } from './survey.ts';

const QUOTED_LENGTH = 60;
const NAMED_IN_CYCLE = 8;

function blame(formula: Formula<Member>, mistake: Mistake): void {
  const source = formula.source.trim();
  const quoted = source.length > QUOTED_LENGTH ? `${source.slice(0, QUOTED_LENGTH)}…` : source;
  formula.mistakes.push({
    ...mistake,
    text: `The ${formula.role} expression ${quoted && `“${quoted}” `}${mistake.text}`,
  });
  formula.expression = undefined;
}

/** Each way to write the fields' names, with the rows left out: `rows.qty` and `qty`. */
function spellingsOf(fields: readonly Member[]): Set<string> {
  const paths = fields.map(({ spec }) => pathOf(spec.name).filter((step) => !isIndex(step)));
  return new Set(paths.flatMap((path) => path.map((_, cut) => path.slice(cut).join('.'))));
}

function unknownName(name: string, known: string[], finds: (name: string) => boolean): Mistake {
  const text = `names “${name}”, which this form does not have.`;
  const sides = name.split('-');
  if (sides[1] && sides.every((side) => isIndex(side) || finds(side)))
    return { text: `${text} To subtract, put spaces around the minus: “${sides.join(' - ')}”.` };
  // `tikcet.price` is nearest to `ticket.price`, which is no field's name.
  const tail = /\.(?:meta\..*|[^.]*)$/.exec(name)?.[0];
  function* spellings() {
    const usable = known.filter(finds);
    yield* usable;
    if (tail) yield* usable.map((each) => each + tail);
  }
  // They are listed only for a mistake that is shown, as each list takes a pass over the form.
  return { text, wrong: name, choices: { [Symbol.iterator]: spellings }, early: true };
}

function unknownData(name: string, reference: Reference<Member>): Mistake | undefined {
  const { fields, rest } = reference;
  const wanted = dataAttribute(rest);
  const offers = (field: Member) => choicesOf(field).some((choice) => choice.getAttribute(wanted) !== null);
  if (!rest.length || readsMeta(reference) || fields.some(offers)) return;
  const own = name.slice(0, name.lastIndexOf(rest[0]!));
  const offered = choicesOf(fields[0]!).flatMap((choice) => choice.getAttributeNames());
  return {
    text: `reads “${name}”, but no option of that field has a ${wanted} attribute.`,
    wrong: name,
    choices: offered.filter((each) => /^data-(?!val-)/.test(each)).map((each) => own + each.slice(5)),
    early: true,
  };
}

function cycleMistake(fields: Member[]): Mistake {
  const names = [...new Set(fields.map(({ spec }) => `“${spec.name}”`))];
  const listed = names.slice(0, NAMED_IN_CYCLE).join(', ') + (names[NAMED_IN_CYCLE] ? ' and more' : '');
  return { text: `is in a cycle: ${listed} ${names[1] ? 'depend on each other' : 'depends on itself'}.` };
}

/** Finds the conditions that may hide any of a list of fields. The same list gets the same answer. */
function hidersAmong<Field>(formulas: Formula<Field>[]): (fields: readonly Field[]) => Formula<Field>[] {
  const answers = new Map<readonly Field[], Formula<Field>[]>();
  return (fields) => {
    if (!answers.has(fields)) {
      const asked = new Set(fields);
      const hides = (formula: Formula<Field>) =>
        formula.role === 'show-if' && formula.fields.some((each) => asked.has(each));
      answers.set(fields, formulas.filter(hides));
    }
    return answers.get(fields)!;
  };
}

/** The formulas in `region`, each after those whose results it reads. */
export function planFormulas<Field extends Member, Watcher>(
  fields: readonly Field[],
  region: Markup,
  finder: Finder<Field, Watcher>,
): Formula<Field>[] {
  const { formulas, emptyRepeats } = survey(fields, region);
  // A formula needs lists of fields, a list its fields, and a field the formulas that govern it.
  // Rows that read the same list share it, so the count of links grows no faster than the form.
  type Node = Formula<Field> | Field | readonly Node[];
  const needs = new Map<Node, Node[]>();
  const link = (node: Node, needed: Node) => needs.get(node)?.push(needed) ?? needs.set(node, [needed]);
  const hidersOf = hidersAmong(formulas);
  let known: string[] | undefined;
  let nested: NestedRepeats<Field> | undefined;

  for (const formula of formulas) {
    const { role, from, fields: governed, choices } = formula;
    const parsed = parseExpression(formula.source);
    if (!('names' in parsed)) {
      blame(formula, parsed);
      continue;
    }
    formula.expression = parsed;
    if (role === 'compute' && governed[0]!.spec.kind !== 'text')
      blame(formula, { text: 'needs a field with one text control to fill.' });
    if (role !== 'required-if') for (const field of [...governed, ...choices.keys()]) link(field, formula);

    for (const name of parsed.names) {
      const plain = resolve(name, from, finder);
      const repeat =
        plain.fields[0] || plain.absent ? undefined : (nested ??= new NestedRepeats(fields)).find(name, from);
      if (repeat) (formula.repeats ??= new Map()).set(name, repeat);
      const reference = repeat ?? plain;
      // How many rows there are depends on what is hidden, and not on a row's results, which may use the count.
      link(formula, reference.rowDepth && role === 'compute' ? hidersOf(reference.fields) : reference.fields);
      let mistake: Mistake | undefined;
      if (reference.fields.length) mistake = unknownData(name, reference);
      else if (name !== TODAY && !reference.absent && !pathOf(name).some((step) => emptyRepeats.has(step)))
        mistake = unknownName(name, (known ??= [...spellingsOf(fields)]), (each) => !!finder.find(each, from).length);
      if (mistake) blame(formula, mistake);
    }
  }

  const isFormula = (node: Node): node is Formula<Field> => 'role' in node;
  return knotsOf<Node>(formulas, (node) => (Array.isArray(node) ? node : (needs.get(node) ?? []))).flatMap((knot) => {
    const tied = knot.filter(isFormula);
    const cycle = knot[1] && cycleMistake(knot.filter((node): node is Field => 'spec' in node));
    if (cycle) for (const formula of tied) blame(formula, cycle);
    return tied;
  });
}
