// What a field shows before the visitor has touched it.
import { find, has, set, tagsIn, textOf, type Tag } from '../../markup/tree.ts';
import { reword } from '../../markup/wording.ts';
import { choicesOf } from './choices.ts';
import { controlOf, controlsIn } from './field.ts';

export function startingTextOf(field: Tag): string {
  const control = controlOf(field);
  return control.name === 'textarea' ? control.children.join('') : (control.attributes.value ?? '');
}

export function setStartingText(field: Tag, text: string): void {
  const control = controlOf(field);
  if (control.name === 'textarea') control.children = text ? [text] : [];
  else set(control, { value: text });
}

const markOf = (control: Tag): string => (control.name === 'option' ? 'selected' : 'checked');

export const startsChosen = (control: Tag): boolean => has(control, markOf(control));

export const setStartsChosen = (control: Tag, chosen: boolean): void => set(control, { [markOf(control)]: chosen });

/** For a field that takes one choice. With a value that no choice has, it starts unanswered. */
export function setStartingChoice(field: Tag, value: string): void {
  const chosen = choicesOf(field).find((choice) => choice.value === value)?.control;
  // A browser skips a disabled prompt unless it is selected.
  const prompt = promptOf(field);
  const start = chosen ?? (prompt && has(prompt, 'disabled') ? prompt : undefined);
  const controls = [...tagsIn(field).filter(({ name }) => name === 'option'), ...controlsIn(field)];
  for (const control of controls) setStartsChosen(control, control === start);
}

/** A drop-down's first option, if it stands for no answer. */
export function promptOf(field: Tag): Tag | undefined {
  const first = find(controlOf(field), 'option');
  return first?.attributes.value === '' ? first : undefined;
}

export function placeholderOf(field: Tag): string {
  const prompt = promptOf(field);
  return prompt ? textOf(prompt) : (controlOf(field).attributes.placeholder ?? '');
}

export function setPlaceholder(field: Tag, words: string): void {
  const prompt = promptOf(field);
  if (prompt) reword(prompt, words);
  else set(controlOf(field), { placeholder: words });
}
