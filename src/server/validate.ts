// Has the model judge a post, and adds what only a server can find wrong with one.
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

/** No browser sends these, so they count even where the rules do not run. */
function forgeryIn({ reading }: FieldModel): Failure | undefined {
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
      const forgery = forgeryIn(field);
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

/** How many times the values under shared names may be dealt out anew. It takes one for each that decides on the next. */
const MAX_DEALS = 10;

/** Conditions decide which field a value under a shared name belongs to, and formulas must then see it there. */
async function settleSharedNames(form: PostedForm): Promise<void> {
  const { model } = form;
  for (let deals = 0; deals < MAX_DEALS; deals++) {
    for (let waiting = model.evaluate(); waiting; waiting = model.evaluate()) await waiting;
    form.dealAgain();
    if (model.work.unread.length === 0) return;
    model.formulas!.outdateAll();
  }
}

/** It awaits only what is really under way, since each await costs more than a field does. */
export async function validate(form: PostedForm, isPartial: boolean): Promise<PostResult> {
  const { model, layout } = form;
  if (model.formulas && layout.sharedKeys.size > 0) await settleSharedNames(form);
  const asked = isPartial ? fieldsAskedFor(form) : undefined;
  // A control with no name posts nothing, so there is nothing to judge.
  const judging = model.judge((field) => field.name !== '' && asked?.has(field) !== false);
  if (judging) await judging;
  return resultOf(form, asked);
}
