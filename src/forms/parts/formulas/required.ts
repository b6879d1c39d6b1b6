import { rulesRequiring } from '../../../core/expressions/formula.ts';
import { make, setAttribute } from '../../dom.ts';
import type { Field } from '../../field/field.ts';

const STAR = 'data-val-required-if';
const GENERATED_LABEL = ':is(label,.val-label)[data-val-made],[data-val-made]>legend';

/** The fields whose `required-if` holds. */
export const requiredIf = new WeakSet<Field>();

function mark({ host, controls, spec }: Field, required: boolean): void {
  // On one of a group's controls, it would ask for that very one.
  if (spec.kind !== 'radio' && spec.kind !== 'boxes')
    for (const control of controls) setAttribute(control, 'aria-required', required ? 'true' : null);
  const label = host?.querySelector(GENERATED_LABEL);
  if (!required) label?.querySelector(`[${STAR}]`)?.remove();
  else if (label && !label.querySelector('.val-required'))
    label.append(make('span', { class: 'val-required', 'aria-hidden': 'true', [STAR]: '' }, ' *'));
}

export function setRequired(field: Field, required: boolean): void {
  const { live, spec } = field;
  const rules = rulesRequiring(spec, required);
  if (required) requiredIf.add(field);
  else requiredIf.delete(field);
  live.quietly(() => mark(field, required));
  if (rules.length === spec.rules.length) return;
  spec.rules = rules;
  field.outdated = true;
  live.enqueue(field);
}
