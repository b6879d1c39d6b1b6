import type { Formula } from '../../../core/expressions/formula.ts';
import type { Field } from '../../field/field.ts';
import type { LiveForm } from '../../form/live-form.ts';
import { setDisabled, setHidden } from '../disabling.ts';
import { Reasons } from '../reasons.ts';

type Choice = HTMLOptionElement | HTMLInputElement;

/** The elements whose conditions hide each choice. */
const hiders = new Reasons<Choice>();
/** What had been chosen in each field, and comes back with its choice unless the visitor chooses anew. */
const setAside = new WeakMap<Field, Set<Choice>>();

export const forgetChoices = (field: Field): void => void setAside.delete(field);

function setOffered(field: Field, choice: Choice, reason: unknown, offered: boolean): void {
  const hidden = hiders.set(choice, reason, !offered);
  const state = choice instanceof HTMLOptionElement ? 'selected' : 'checked';

  if (hidden && Reflect.get(choice, state)) {
    const select = field.spec.kind === 'select' && field.controls[0]!;
    setAside.set(field, (setAside.get(field) ?? new Set<Choice>()).add(choice));
    // Left to itself, a select would choose its first option for the visitor.
    if (select) select.value = '';
    else Reflect.set(choice, state, false);
  } else if (!hidden && setAside.get(field)?.delete(choice)) Reflect.set(choice, state, true);
  // Safari lists a hidden option all the same.
  if (state === 'selected') setDisabled(choice, hidden);
}

/** Shows or hides what a condition governs, and its element too if `whole`. Tells whether that changed. */
export function setShown(live: LiveForm, formula: Formula<Field>, shown: boolean, whole: boolean): boolean {
  const element = formula.element as Element;
  const changed = element.hasAttribute('hidden') === shown;
  if (whole && changed) live.quietly(() => element.toggleAttribute('hidden', !shown));
  for (const field of formula.fields) setHidden(field, element, !shown);
  for (const [field, choices] of formula.choices) {
    live.quietly(() => choices.forEach((choice) => setOffered(field, choice as Choice, element, shown)));
    field.check();
  }
  return changed;
}
