// Finds a message in the right language, and fills it in.
import { fallbacksOf, numberWriterOf } from './conventions.ts';
import type { Attributes, FieldDefinition } from './definition/definition.ts';
import { getOrCreate, ownValue } from './maps.ts';
import { keyOf } from './names.ts';
import { registry } from './registry.ts';
import { remember } from './remember.ts';
import type { Failure, FieldError, Params } from './rule.ts';

/** Text, or its plural forms. The last number that `other` fills in picks the form. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Keyed by rule (`min`), by a rule's variant (`min.date`), or by `ui.` and a name. */
export type Catalogue = Record<string, Message>;

/** Splitting by it puts each placeholder at an odd index. */
const PLACEHOLDER = /(\{\{\s*[\w-]+\s*\}\}|\{[\w-]+\})/;
const MESSAGE_PREFIX = 'message-';

/** The catalogue keys for a rule's variant. They are cached, because a newly concatenated string is slow to look up. */
const keysOfVariant = remember((rule) => remember((key) => [`${rule}.${key}`, rule]));

const numberFormatOf = remember((locale) =>
  remember(numberWriterOf(locale, { maximumFractionDigits: 20, useGrouping: 'min2' }).format),
);

const pluralRuleOf = remember((locale) => remember((count: number) => new Intl.PluralRules(locale).select(count)));

/** A text's pieces. A placeholder has a `name`. */
const piecesOf = remember((text) =>
  text.split(PLACEHOLDER).map((written, index) => ({ written, name: index % 2 ? written.replace(/[{}\s]/g, '') : '' })),
);

function pluralForm(message: Message, params: Params, locale: string): string {
  if (typeof message === 'string') return message;
  let count = NaN;
  for (const { name } of piecesOf(message.other)) {
    if (params[name] !== '' && Number.isFinite(Number(params[name]))) count = Number(params[name]);
  }
  return message[pluralRuleOf(locale)(count)] ?? message.other;
}

/** The first of `keys` in the nearest language that has one. A site's words come before ours. */
function lookUp(keys: string[], params: Params, locale: string, siteOnly = false): string | undefined {
  for (const language of fallbacksOf(locale)) {
    const site = registry.siteMessages.get(language);
    const ours = siteOnly ? undefined : registry.catalogues.get(language);
    let found: Message | undefined;
    if (site) for (const key of keys) found ??= ownValue(site, keyOf(key));
    if (ours) for (const key of keys) found ??= ownValue(ours, key);
    if (found) return pluralForm(found, params, language);
  }
}

function textOfParam(value: unknown, locale: string): string {
  if (typeof value === 'number') return numberFormatOf(locale)(value);
  return Array.isArray(value) ? value.join(', ') : String(value);
}

/** `otherValue` is asked for the placeholders that `params` do not fill. One that neither fills stays as it is written. */
export function fillIn(text: string, params: Params, locale: string, otherValue?: (name: string) => unknown): string {
  if (!text.includes('{')) return text;
  let filled = '';
  for (const { written, name } of piecesOf(text)) {
    const value = name ? (ownValue(params, name) ?? otherValue?.(name)) : undefined;
    filled += value == null ? written : textOfParam(value, locale);
  }
  return filled;
}

/** A catalogue's text that belongs to no field. */
export const say = (key: string, locale: string, params: Params = {}): string =>
  fillIn(lookUp([key], params, locale) ?? key, params, locale);

const writtenMessages = new WeakMap<Attributes, { key: string; text?: string }[]>();

const messageAttributesAmong = (attributes: Attributes): { key: string; text?: string }[] =>
  Object.entries(attributes)
    .filter(([name]) => name.startsWith(MESSAGE_PREFIX))
    .map(([name, text]) => ({ key: keyOf(name.slice(MESSAGE_PREFIX.length)), text }));

/** The `message-<rule>` attribute for a failure, however the rule is spelt. */
function messageAmong(attributes: Attributes, { rule, written = rule }: Failure): string | undefined {
  const messages = getOrCreate(writtenMessages, attributes, () => messageAttributesAmong(attributes));
  return messages.find(({ key }) => key === keyOf(rule) || key === keyOf(written))?.text;
}

/** Puts a failure into words. `entries` are what the visitor typed, and `settings` are the form's. */
export function errorOf(failure: Failure, field: FieldDefinition, entries: string[], settings: Attributes): FieldError {
  const { rule, key, params } = failure;
  const { name, locale, attributes } = field;
  if (failure.exact) return { field: name, rule, params, message: failure.exact };

  const template =
    messageAmong(attributes, failure) ||
    // The field's general message describes a wrong value, not a check that could not be made.
    (!failure.retry && attributes.message) ||
    messageAmong(settings, failure) ||
    failure.message ||
    lookUp(key ? keysOfVariant(rule)(key) : [rule], params, locale, Boolean(failure.fallback)) ||
    failure.fallback ||
    lookUp(['invalid'], params, locale)!;
  const aboutField = (placeholder: string): string | undefined => {
    if (placeholder === 'field') return field.label || name;
    if (placeholder === 'value') return field.type === 'password' ? '•••' : entries.join(' ').trim();
  };
  return { field: name, rule, params, message: fillIn(template, params, locale, aboutField) };
}

/** A line of the summary, which names the field unless the message starts with that name. */
export function summaryLine(label: string, message: string, locale: string): string {
  const startsWithLabel = message.startsWith(label) && !/[a-z]/.test(message.charAt(label.length));
  return startsWithLabel ? message : say('ui.line', locale, { field: label, message }).replace('?:', '?');
}

/** What the row at `index` is called, in a repeat with this `label`. */
export const rowTitle = (label: string, index: number, locale: string): string =>
  say(label ? 'ui.row.named' : 'ui.row', locale, { label, number: index + 1 });
