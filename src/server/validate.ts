// Validates a post with the model, and adds the errors that only a server can find.
import type { ButtonDefinition } from '../core/definition/definition.ts';
import { MAX_NESTING } from '../core/limits.ts';
import { say } from '../core/messages.ts';
import type { FieldModel } from '../core/model/field-model.ts';
import type { Values } from '../core/names.ts';
import type { Answer } from '../core/records/answer.ts';
import type { Failure, FieldError } from '../core/rule.ts';
import type { ExceededLimit } from './layout.ts';
import { keyOfName, type Post } from './post.ts';
import type { PostedForm } from './posted-form.ts';

export interface PostResult<V extends object = Values> {
  valid: boolean;
  /** The typed values, nested by name, without hidden and disabled fields. They are sure to fit their type only when `valid` is true. */
  values: V;
  /** In document order. */
  errors: FieldError[];
  warnings: FieldError[];
  /** What was posted under names that no field has, unchecked. */
  extra: Values;
  /** With the option `answers`: what a person would read, without secrets. */
  answers?: Answer[];
}

function wasPressed({ name, value }: ButtonDefinition, post: Post): boolean {
  if (post.button) return name === post.button.name && (value === undefined || value === post.button.value);
  return name !== '' && post.valuesAt(keyOfName(name)).some((posted) => value === undefined || posted === value);
}

/** The fields that the pressed button asks to check, or nothing for all. */
function fieldsAskedFor({ model, post }: PostedForm): Set<FieldModel> | undefined {
  const button = model.definition.buttons.find((each) => wasPressed(each, post));
  return button && new Set(model.fieldsNamed(button.validates));
}

/**
 * The failures that no browser can cause, such as a choice that was never offered. They count even where the field's
 * rules do not run.
 */
function forgedInputFailureOf({ reading }: FieldModel): Failure | undefined {
  return reading.input.failure ?? (reading.failure?.rule === 'maxLength' ? reading.failure : undefined);
}

function limitError({ field, key, max }: ExceededLimit, locale: string): FieldError {
  return { field, rule: 'limit', params: { max }, message: say(`limit.${key}`, locale, { max }) };
}

function resultOf({ model, layout, post }: PostedForm, asked?: Set<FieldModel>): PostResult {
  const errors: FieldError[] = [];
  const warnings: FieldError[] = [];
  for (let index = 0; index < model.fields.length; index++) {
    const field = model.fields[index]!;
    const { definition } = field;
    const { name, locale } = definition;
    if (!name || definition.disabled || field.hidden) continue;
    if (layout.slots[index]!.isTrap) {
      if (field.input.entries[0]) errors.push({ field: name, rule: 'trap', params: {}, message: say('trap', locale) });
    } else if (field.skipped || asked?.has(field) === false) {
      const forgery = forgedInputFailureOf(field);
      if (forgery) errors.push(field.errorOf(forgery));
    } else {
      if (field.errors.length > 0) errors.push(...field.errors);
      if (field.warningFailures.length > 0) warnings.push(...field.warnings);
    }
  }

  const { locale } = model.definition;
  if (!asked) for (const error of model.formErrors) errors.push(error);
  for (const limit of layout.exceededLimits) {
    if (model.areMet(limit.conditions ?? [])) errors.push(limitError(limit, locale));
  }
  if (post.tooDeep) errors.push(limitError({ field: '', key: 'nesting', max: MAX_NESTING }, locale));
  return { valid: errors.length === 0, values: model.values, errors, warnings, extra: post.extra() };
}

/**
 * How often the values under shared names may be assigned again. A round is needed for each shared name whose value
 * decides which field of another is shown.
 */
const MAX_ASSIGNMENTS = 10;

/**
 * When fields share a name, conditions decide which of them gets the value. Formulas then run again, to see it there.
 */
async function settleSharedNames(form: PostedForm): Promise<void> {
  const { model } = form;
  for (let round = 0; round < MAX_ASSIGNMENTS; round++) {
    for (let waiting = model.evaluate(); waiting; waiting = model.evaluate()) await waiting;
    form.reassignSharedValues();
    if (model.work.unread.length === 0) return;
    model.formulas!.outdateAll();
  }
}

/** It awaits only when something is asynchronous, because one await takes longer than validating a field. */
export async function validate(form: PostedForm, isPartial: boolean): Promise<PostResult> {
  const { model, layout } = form;
  if (model.formulas && layout.sharedKeys.size > 0) await settleSharedNames(form);
  const asked = isPartial ? fieldsAskedFor(form) : undefined;
  // A control with no name posts nothing, so there is nothing to validate.
  const validating = model.validate((field) => field.name !== '' && asked?.has(field) !== false);
  if (validating) await validating;
  return resultOf(form, asked);
}
