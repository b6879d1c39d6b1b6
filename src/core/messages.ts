import english from './english.ts';
import type { FieldSpec } from './markup/field-spec.ts';
import { keyOf, registry, supplyMessages } from './registry.ts';
import { remember } from './remember.ts';
import type { Failure, FieldError, Params } from './rule.ts';
import type { Scope } from './scope.ts';

/** Text, or its plural forms. The last number that `other` fills in picks the form. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Keyed by rule (`min`), by a rule's variant (`min.date`), or by `ui.` and a name. */
export type Catalogue = Record<string, Message>;

supplyMessages('en', english);

const PLACEHOLDER = /\{\{\s*([\w-]+)\s*\}\}|\{([\w-]+)\}/g;

/** `pt-BR` gives `pt-BR`, `pt`, `en`. */
const fallbacksOf = remember((locale) => [
  ...locale.split('-').map((_, cut, subtags) => subtags.slice(0, subtags.length - cut).join('-')),
  'en',
]);
const numberFormatOf = remember(
  (locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 20, useGrouping: 'min2' }),
);
const pluralOf = remember((locale) => remember((count) => new Intl.PluralRules(locale).select(+count)));
const placeholdersIn = remember((text) => [...text.matchAll(PLACEHOLDER)].map((match) => match[1] ?? match[2]!));

const own = <Value>(record: Record<string, Value> | undefined, key: string): Value | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

function pluralForm(message: Message, params: Params, locale: string): string {
  if (typeof message === 'string') return message;
  const filled = placeholdersIn(message.other).map((name) => params[name]);
  const count = filled.findLast((value) => value !== '' && Number.isFinite(Number(value)));
  return message[pluralOf(locale)(`${count}`)] ?? message.other;
}

/** The first of `keys` in the nearest language that has one. A site's words come before ours. */
function lookUp(keys: string[], params: Params, locale: string, siteOnly?: boolean): string | undefined {
  for (const language of fallbacksOf(locale)) {
    const site = registry.siteMessages.get(language);
    let found: Message | undefined;
    if (site) for (const key of keys) found ??= own(site, keyOf(key));
    if (!siteOnly) for (const key of keys) found ??= own(registry.catalogues.get(language), key);
    if (found) return pluralForm(found, params, language);
  }
}

export const fillIn = (text: string, params: Params, locale: string): string =>
  text.includes('{')
    ? text.replace(PLACEHOLDER, (whole, double?: string, single?: string) => {
        const value = own(params, double ?? single!) ?? whole;
        if (typeof value === 'number') return numberFormatOf(locale).format(value);
        return Array.isArray(value) ? value.join(', ') : String(value);
      })
    : text;

/** A catalogue's text that belongs to no field. */
export const say = (key: string, locale: string, params: Params = {}): string =>
  fillIn(lookUp([key], params, locale) ?? key, params, locale);

/** The `message-<rule>` attribute for a failure, however the rule is spelt. */
function messageAmong(
  attributes: Map<string, string> | undefined,
  { rule, written = rule }: Failure,
): string | undefined {
  for (const [name, text] of attributes ?? []) {
    if (name.startsWith('message-') && [rule, written].some((each) => keyOf(each) === keyOf(name.slice(8))))
      return text;
  }
}

/** Puts a failure into words. */
export function word(
  failure: Failure,
  spec: FieldSpec,
  text: string,
  { locale }: Pick<Scope, 'locale'>,
  formAttributes?: Map<string, string>,
): FieldError {
  const { rule, key, params } = failure;
  if (failure.exact) return { field: spec.name, rule, params, message: failure.exact };
  const keys = key ? [`${rule}.${key}`, rule] : [rule];

  const template =
    messageAmong(spec.attributes, failure) ||
    // The field's general message describes a wrong value, not a check that could not be made.
    (!failure.retry && spec.attributes.get('message')) ||
    messageAmong(formAttributes, failure) ||
    failure.message ||
    lookUp(keys, params, locale, !!failure.fallback) ||
    failure.fallback ||
    lookUp(['invalid'], params, locale)!;
  const value = spec.type === 'password' ? '•••' : text;
  return {
    field: spec.name,
    rule,
    params,
    message: fillIn(template, { field: spec.label || spec.name, value, ...params }, locale),
  };
}

/** A line of the summary, which names the field unless the message starts with that name. */
export const summaryLine = (label: string, message: string, locale: string): string =>
  message.startsWith(label) && !/[a-z]/.test(message.charAt(label.length))
    ? message
    : say('ui.line', locale, { field: label, message }).replace('?:', '?');
