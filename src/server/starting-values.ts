// Works out what a field's controls hold before the visitor changes them, as a browser would from the markup.
import { choiceElementsOf, optionsIn, postedBy } from '../core/definition/choices.ts';
import type { FieldDefinition } from '../core/definition/definition.ts';
import { isDisabledOption } from '../core/definition/disabled.ts';
import { has, typeOf, type Markup } from '../core/definition/markup.ts';
import type { Tag } from '../core/definition/parsed-tree.ts';

/** The options that a select starts with as its answer. */
function selectedAtStart(select: Tag): Markup[] {
  const options = optionsIn(select);
  const isAnswer = (option: Markup): boolean => !isDisabledOption(option);
  const selected = options.filter((option) => has(option, 'selected'));
  if (has(select, 'multiple')) return selected.filter(isAnswer);
  if (selected.length > 0) return selected.slice(-1).filter(isAnswer);
  // A drop-down chooses its first option by itself, and a list box does not.
  return Number(select.getAttribute('size')) > 1 ? [] : options.filter(isAnswer).slice(0, 1);
}

function chosenAtStart(controls: Tag[]): Markup[] {
  const type = typeOf(controls[0]!);
  if (type === 'select') return selectedAtStart(controls[0]!);
  const ticked = controls.filter((control) => has(control, 'checked'));
  return type === 'radio' ? ticked.slice(-1) : ticked;
}

function textAtStart(control: Tag): string {
  const type = typeOf(control);
  if (type === 'textarea') return control.textContent;
  if (type === 'select') return selectedAtStart(control).map(postedBy)[0] ?? '';
  return control.getAttribute('value') ?? '';
}

export function startOf(field: FieldDefinition, controls: Tag[]): Pick<FieldDefinition, 'start' | 'disabledChoices'> {
  const { choices, disabled } = field;
  if (!choices) return { start: controls.map(textAtStart), disabledChoices: undefined };
  const chosen = new Set(chosenAtStart(controls));
  const positions = choiceElementsOf(controls).flatMap((element, position) =>
    chosen.has(element) && (disabled || choices[position]!.disabled) ? position : [],
  );
  return { start: [...chosen].map(postedBy), disabledChoices: positions.length > 0 ? positions : undefined };
}
