import english from './english.ts';
import type { FieldSpec } from './markup/field-spec.ts';
import { own } from './own.ts';
import { keyOf, registry, supplyMessages } from './registry.ts';
import { remember } from './remember.ts';
import type { Failure, FieldError, Params } from './rule.ts';
import type { Scope } from './scope.ts';

/** Text, or its plural forms. The last number that `other` fills in picks the form. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Keyed by rule (`min`), by a rule's variant (`min.date`), or by `ui.` and a name. */
export type Catalogue = Record<string, Message>;

supplyMessages('en', english);

/** Splitting by it puts each placeholder at an odd place. */
const PLACEHOLDER = /(\{\{\s*[\w-]+\s*\}\}|\{[\w-]+\})/;

/** `pt-BR` gives `pt-BR`, `pt`, `en`. */
const fallbacksOf = remember((locale) =>
  ['en', ...[...locale.matchAll(/-|$/g)].map(({ index }) => locale.slice(0, index))].reverse(),
);
const numberTextOf = remember((locale) =>
  remember(new Intl.NumberFormat(locale, { maximumFractionDigits: 20, useGrouping: 'min2' }).format),
);
const pluralOf = remember((locale) => remember((count: number) => new Intl.PluralRules(locale).select(count)));
const piecesOf = remember((text) =>
  text.split(PLACEHOLDER).map((written, at) => ({ written, name: at % 2 ? written.replace(/[{}\s]/g, '') : '' })),
);

function pluralForm(message: Message, params: Params, locale: string): string {
  if (typeof message === 'string') return message;
  let count = NaN;
  for (const { name } of piecesOf(message.other))
    if (params[name] !== '' && Number.isFinite(Number(params[name]))) count = Number(params[name]);
  return message[pluralOf(locale)(count)] ?? message.other;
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

export function fillIn(text: string, params: Params, locale: string): string {
  let filled = '';
  for (const { written, name } of piecesOf(text)) {
    const value = (name ? own(params, name) : written) ?? written;
    filled +=
      typeof value === 'number' ? numberTextOf(locale)(value) : Array.isArray(value) ? value.join(', ') : String(value);
  }
  return filled;
}

/** A catalogue's text that belongs to no field. */
export const say = (key: string, locale: string, params: Params = {}): string =>
  fillIn(lookUp([key], params, locale) ?? key, params, locale);

/** The `message-<rule>` attribute for a failure, however the rule is spelt. */
function messageAmong(
  attributes: Map<string, string> | undefined,
  { rule, written = rule }: Failure,
): string | undefined {
  if (attributes?.size)
    for (const [name, text] of attributes) {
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
