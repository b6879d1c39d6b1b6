import { applyFormulas } from '../core/expressions/apply.ts';
import type { Verdict } from '../core/judge.ts';
import { MAX_NESTING } from '../core/limits.ts';
import { typeOf } from '../core/markup/markup.ts';
import { say } from '../core/messages.ts';
import type { Values } from '../core/names.ts';
import type { Failure, FieldError } from '../core/rule.ts';
import type { Excess } from './layout.ts';
import { keyOfName } from './post.ts';
import type { PostedField } from './posted-field.ts';
import type { PostedForm } from './posted-form.ts';

export interface PostResult {
  valid: boolean;
  /** The typed values, nested by name. Hidden and disabled fields are left out. */
  values: Values;
  /** In document order. */
  errors: FieldError[];
  warnings: FieldError[];
  /** What was posted under names that no field has, unchecked. */
  extra: Values;
}

const isPending = ({ verdict }: PostedField): boolean => !!verdict.pending;
const answers = (verdicts: Verdict[]) => Promise.all(verdicts.map(({ pending }) => pending));

/** The fields that the pressed button asks to check, or nothing for all. */
function askedFor(form: PostedForm): Set<PostedField> | undefined {
  const { written, post } = form;
  const button = written.buttons.find((tag) => {
    const name = tag.getAttribute('name');
    const value = tag.getAttribute('value');
    if (typeOf(tag) === 'image') return post.valuesAt(keyOfName(name ? `${name}.x` : 'x')).length;
    // An input with no value posts the browser's own word for "Submit".
    return (
      name && post.valuesAt(keyOfName(name)).some((each) => each === (value ?? (tag.localName === 'input' ? each : '')))
    );
  });
  if (!button) return;
  const names = button.attributes.has('formnovalidate') ? [] : button.getAttribute('validates')!.split(/[\s,]+/);
  return new Set(names.flatMap((name) => form.under(name)));
}

/** No browser sends these, so they count even where the rules do not run. */
function forgeryIn({ verdict: { reading } }: PostedField): Failure | undefined {
  return reading.input.failure ?? (reading.failure?.rule === 'maxLength' ? reading.failure : undefined);
}

function limitError({ field, key, max }: Excess, locale: string): FieldError {
  return { field, rule: 'limit', params: { max }, message: say(`limit.${key}`, locale, { max }) };
}

function resultOf(form: PostedForm, asked?: Set<PostedField>): PostResult {
  const { layout, post, written } = form;
  const errors: FieldError[] = [];
  const warnings: FieldError[] = [];
  for (const field of form.fields) {
    const { verdict, spec } = field;
    if (!field.sent) continue;
    if (field.slot.written.trap) {
      if (verdict.reading.input.entries[0])
        errors.push({ field: spec.name, rule: 'trap', params: {}, message: say('trap', field.locale) });
    } else if (field.skipped || asked?.has(field) === false) {
      const forgery = forgeryIn(field);
      if (forgery) errors.push(field.word(forgery));
    } else {
      for (const failure of verdict.failures) errors.push(field.word(failure));
      for (const failure of verdict.warnings) warnings.push(field.word(failure));
    }
  }
  for (const excess of layout.excesses) errors.push(limitError(excess, written.locale));
  if (post.tooDeep) errors.push(limitError({ field: '', key: 'nesting', max: MAX_NESTING }, written.locale));
  return { valid: !errors.length, values: form.values(), errors, warnings, extra: post.extra() };
}

/** Awaits only what is really under way, since each await costs more than a field does. */
export async function validate(form: PostedForm): Promise<PostResult> {
  const { fields, written, options } = form;
  if (fields.some(isPending)) await answers(fields.map(({ verdict }) => verdict));
  let judged: Set<PostedField> | undefined;
  if (written.hasFormulas) {
    ({ judged } = await applyFormulas(fields, written.region, form));
    form.settle();
  }

  const asked = options.partial ? askedFor(form) : undefined;
  const running: Verdict[] = [];
  for (const field of fields) {
    if (!field.sent || field.skipped || judged?.has(field) || asked?.has(field) === false) continue;
    field.check();
    if (field.verdict.pending) running.push(field.verdict);
  }
  if (running.length) await answers(running);
  // A check that ran out of time may still be at work.
  for (const { stopper } of running) stopper?.abort();
  return resultOf(form, asked);
}
