// Puts what was posted back in a field's controls.
import { datatypeOptions } from '../core/datatype.ts';
import { choiceElementsOf } from '../core/definition/choices.ts';
import { isCheckable } from '../core/definition/controls.ts';
import { writtenTypeOf } from '../core/definition/definition.ts';
import { isDisabled } from '../core/definition/disabled.ts';
import type { FieldMarkup } from '../core/definition/find-fields.ts';
import { escapeHtml, textareaContent } from '../core/definition/html.ts';
import { has, typeOf } from '../core/definition/markup.ts';
import type { Tag } from '../core/definition/parsed-tree.ts';
import { choicesWithValues, enabledEntriesOf } from '../core/model/chosen.ts';
import type { FieldModel } from '../core/model/field-model.ts';
import { rewrite } from '../core/model/rewrite.ts';
import type { Edits } from './edits.ts';

function textsOf(field: FieldModel, locale: string): string[] {
  const { definition, reading } = field;
  // A choice that a condition has withdrawn may be offered again.
  if (definition.choices) return enabledEntriesOf(field.input, definition.choices);
  const rewritten = definition.locale === locale ? undefined : rewrite(field, definition.locale, locale);
  if (rewritten !== undefined) return [rewritten];
  const { input, datatype, value } = reading;
  if (!input.canonical || !datatype || definition.kind !== 'text') return input.entries;
  // A canonical `1234.5` would be misread as typed text in German, so it goes back as it is shown.
  const options = datatypeOptions(definition, field);
  return options.canonical ? input.entries : [datatype.format(value, options)];
}

/** `preferred` are the choices that take a value which several have. */
function choose(edits: Edits, controls: Tag[], values: string[], preferred: Tag[] = []): void {
  const type = typeOf(controls[0]!);
  const choices = choiceElementsOf(controls) as Tag[];
  const enabled = [...new Set([...preferred, ...choices])].filter((choice) => !isDisabled(choice));
  const chosen = choicesWithValues(enabled, values);
  const holdsOne = type === 'radio' || (type === 'select' && !has(controls[0]!, 'multiple'));
  // A select's prompt is often disabled.
  const [prompt] = type === 'select' && chosen.size === 0 ? choicesWithValues(choices, values) : [];
  for (const choice of choices) {
    // No post tells of a disabled choice, so it stays as it is written, unless another has taken its place.
    const staysAsWritten = isDisabled(choice) && !prompt && !(holdsOne && chosen.size > 0);
    if (staysAsWritten) continue;
    edits.set(choice, isCheckable(type) ? 'checked' : 'selected', chosen.has(choice) || choice === prompt);
  }
}

function refillChoices(edits: Edits, field: FieldModel, controls: Tag[], values: string[]): void {
  const { kind, choices = [], disabledChoices } = field.definition;
  const elements = choiceElementsOf(controls) as Tag[];
  const offered = elements.filter((_, position) => field.isOffered(choices[position]!));
  choose(edits, controls, values, offered);
  // Of several `checked` radio buttons only the last counts, so a disabled one before it must not take its place.
  if (kind === 'radio' && !disabledChoices) {
    for (const button of elements.filter(isDisabled)) edits.set(button, 'checked', false);
  }

  // A select is blank when its option has been withdrawn. With nothing selected, a browser would choose the first.
  const isLeftBlank = kind === 'select' && values[0] === '' && !choices.some(({ value }) => value === '');
  if (!isLeftBlank || offered.length === elements.length) return;
  for (const option of elements) edits.set(option, 'selected', false);
  edits.prepend(controls[0]!, '<option value="" selected disabled hidden></option>');
}

const isAnsweredRadio = ({ definition, hidden, input }: FieldModel): boolean =>
  definition.type === 'radio' && !hidden && input.entries.length > 0;

/** A browser makes one group of all radio buttons with one name, so a hidden field's default could untick the answer. */
function wouldUntickAnswer({ definition, hidden, form, name }: FieldModel): boolean {
  return definition.type === 'radio' && hidden && name !== '' && form.under(name).some(isAnsweredRadio);
}

function write(edits: Edits, control: Tag, text: string): void {
  const type = typeOf(control);
  if (type === 'select') choose(edits, [control], [text]);
  else if (type === 'textarea') edits.fill(control, textareaContent(text));
  else if (type !== 'password') edits.set(control, 'value', text || undefined);
}

/** Passwords, files and traps stay empty. `locale` is the markup's, which may not be the post's. */
export function refill(edits: Edits, field: FieldModel, { host, controls }: FieldMarkup<Tag>, locale: string): void {
  const { definition, form } = field;
  const { name, kind, type, disabled, compute } = definition;
  const writtenType = writtenTypeOf(definition);
  if (wouldUntickAnswer(field)) {
    for (const control of controls) edits.set(control, 'checked', false);
    return;
  }
  if (!name || disabled || kind === 'file' || writtenType === 'trap' || form.isTwin(field)) return;
  const wasFilledIn = !compute && field.input.entries.some(Boolean);
  if (field.hidden && !wasFilledIn) return;

  const texts = textsOf(field, locale);
  const text = texts[0] ?? '';
  if (definition.choices) refillChoices(edits, field, controls, kind === 'select' ? [text] : texts);
  // A hidden input that was not posted keeps its value, which may be a token that the next post needs.
  else if (type !== 'hidden' || text) controls.forEach((control, index) => write(edits, control, texts[index] ?? ''));

  if (writtenType !== 'fixed' || text === definition.start?.[0]) return;
  for (const shown of host?.all((tag) => tag.getAttribute('class') === 'val-fixed') ?? [])
    edits.fill(shown, escapeHtml(text));
}

/**
 * With no `min`, a browser counts steps from the `value` attribute. A refilled wrong value would make every right one
 * fail, so the step is lifted.
 */
export function allowAnyStep(edits: Edits, { definition }: FieldModel, control: Tag): void {
  const isStepped = definition.rules.some(({ key, native }) => native && (key === 'step' || key === 'integer'));
  if (isStepped && !control.attributes.has('min') && edits.get(control, 'value')) edits.set(control, 'step', 'any');
}
