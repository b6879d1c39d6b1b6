// Works out what PHP does with each field, so that PHP need not read the parameters of rules, or masks.
import { datatypeOptions, type Datatype } from '../../../src/core/datatype.ts';
import { notationOf } from '../../../src/core/datatypes/shared/notation.ts';
import { exampleOfMask, maskOf, stepsOfMask } from '../../../src/core/mask.ts';
import type { BoundRule } from '../../../src/core/model/bound-rules.ts';
import type { FieldModel } from '../../../src/core/model/field-model.ts';
import { datatypeOf } from '../../../src/core/model/typed-value.ts';
import { keyOf } from '../../../src/core/names.ts';
import type { Params } from '../../../src/core/rule.ts';
import { showWeekdays } from '../../../src/core/rules/weekdays.ts';
import type { AnswerReader } from '../../../src/server/answers.ts';
import type { Coverage } from './coverage.ts';
import type { AmountPlan, DatatypePlan, FieldPlan, MaskPlan, Notation, RulePlan } from './design.ts';
import { numberStyleOf } from './languages.ts';
import { toPcre, translate } from './pcre.ts';

/** What PHP needs besides a rule's own parameters. */
function moreParamsOf({ name, params, use }: BoundRule, locale: string): Params {
  if (name === 'pattern') return { pcre: toPcre(String(params.pattern)) };
  if (name === 'weekdays') return { dayNames: showWeekdays(params.days as number[], locale) };
  if (name === 'maxLength' && use.native && use.written[1] === 'hard') return { ignoresLineBreaks: true };
  return use.measuresText && ['min', 'max', 'range'].includes(name) ? { measuresText: true } : {};
}

function planRule(rule: BoundRule, locale: string): RulePlan {
  const { name, use, params, other, segment } = rule;
  return {
    name,
    alias: keyOf(name) === use.key ? undefined : use.name,
    params: { ...params, ...moreParamsOf(rule, locale) },
    other,
    native: use.native,
    segment,
    message: use.message,
  };
}

function planNotation(locale: string, style: Intl.NumberFormatOptions): Notation {
  const { separators, units, groupsInPairs } = notationOf(locale, style);
  const distinct = new Map(separators.map((pair) => [pair.group + pair.decimal, pair]));
  return { separators: [...distinct.values()], units, groupsInPairs };
}

function planAmount(name: string, field: FieldModel): AmountPlan {
  const { locale, currency, scale, signed = false } = datatypeOptions(field.definition, field);
  const styles: Record<string, Intl.NumberFormatOptions> = {
    currency: { style: 'currency', currency: currency?.trim() || 'USD' },
    percent: { style: 'percent' },
  };
  const style = styles[name] ?? {};
  const ownScale = style.currency
    ? notationOf(locale, style).formatter.resolvedOptions().maximumFractionDigits
    : undefined;
  return {
    scale: name === 'integer' ? 0 : (scale ?? ownScale),
    signed,
    typed: planNotation(locale, style),
    canonical: planNotation('en', style),
    style: numberStyleOf(
      notationOf(locale, { ...style, minimumFractionDigits: 1, maximumFractionDigits: 1 }).formatter,
    ),
  };
}

/** Gets a datatype's example from the error for a text that it must refuse. */
function exampleOf(datatype: Datatype, field: FieldModel): string | undefined {
  const refusal = datatype.parse('?', datatypeOptions(field.definition, field));
  return refusal.ok || typeof refusal.error === 'string' ? undefined : (refusal.error.params?.example as string);
}

function planDatatype(field: FieldModel): DatatypePlan | undefined {
  const datatype = datatypeOf(field.definition);
  if (!datatype) return undefined;
  const name = keyOf(field.definition.datatype!);
  return { name, example: exampleOf(datatype, field), amount: datatype.numeric ? planAmount(name, field) : undefined };
}

function planMask({ definition }: FieldModel): MaskPlan | undefined {
  const mask = maskOf(definition);
  if (!mask) return undefined;
  const steps = stepsOfMask(mask).map(({ literal, gap, slot }) => ({
    literal,
    gap: translate(gap.source)!,
    accepts: slot && translate(slot.accepts.source),
  }));
  return { example: exampleOfMask(mask), steps };
}

export function planField(field: FieldModel, coverage: Coverage, reader: AnswerReader): FieldPlan {
  const { secrecy, labels } = reader.wordingOf(field);
  const keptOfSecret = secrecy.isSecretNumber ? 'lastDigits' : undefined;
  return {
    rules: coverage.rulesOf(field).map((rule) => planRule(rule, field.locale)),
    datatype: coverage.reads(field) ? planDatatype(field) : undefined,
    mask: coverage.reads(field) ? planMask(field) : undefined,
    isExempt: !coverage.checks(field) || undefined,
    isTwin: field.form.isTwin(field) || undefined,
    keeps: reader.isKept(field) ? keptOfSecret : 'nothing',
    labels: field.definition.choices && labels,
  };
}
