import { evaluate, shownText, type Formula } from '../../../core/expressions/formula.ts';
import { cellOf, type Value } from '../../../core/expressions/value.ts';
import { setAttribute } from '../../dom.ts';
import type { Field } from '../../field/field.ts';
import type { Watcher } from '../../form/live-form.ts';
import { setText } from '../wording.ts';

const COMPUTED = 'data-val-computed';

export function functionOf({ host }: Field) {
  if (typeof host?.compute === 'function') return host.compute;
}

export function setComputed(field: Field, computed: boolean): void {
  const control = field.controls[0]!;
  if (!!field.computed === computed && control.hasAttribute(COMPUTED) === computed) return;
  field.computed = computed;
  field.live.quietly(() => {
    control.toggleAttribute(COMPUTED, computed);
    control.toggleAttribute('readonly', computed);
    setAttribute(control, 'tabindex', computed ? '-1' : null);
  });
  field.live.enqueue(field);
}

function resultOf(formula: Formula<Field>, watcher: Watcher): Value {
  const field = formula.fields[0]!;
  const { graph, entriesOf } = field.live;
  const work = functionOf(field);
  if (!work || formula.mistakes[0]) return evaluate(formula, graph, watcher);
  try {
    return cellOf(work(graph.values((fields) => entriesOf(fields.filter((each) => each !== field)), watcher)));
  } catch (error) {
    reportError(error);
    return null;
  }
}

/** Writes a formula's result in its field, and tells whether that changed it. */
export function compute(formula: Formula<Field>, watcher: Watcher): boolean {
  const field = formula.fields[0]!;
  const { live, spec, host } = field;
  const control = field.controls[0]!;
  if (spec.kind !== 'text') return false;
  const result = resultOf(formula, watcher);
  const text = shownText(result, field);
  const fixed = spec.type === 'hidden' && host?.querySelector('.val-fixed');
  setComputed(field, true);
  // The value of a hidden input is an attribute, so writing it would wake a scan.
  live.quietly(() => {
    if (control.value !== text) control.value = text;
    if (fixed) setText(fixed, shownText(result, field, 'text'));
  });
  // Only what the visitor enters makes a form dirty.
  field.start = { entries: [control.value] };
  return field.check();
}
