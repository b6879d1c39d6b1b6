import type { Datatype } from './datatype.ts';
import { localeOf } from './locale.ts';
import type { Catalogue } from './messages.ts';
import type { Rule, RuleDefinition, Validate } from './rule.ts';

export interface NamedRule extends Rule {
  name: string;
}

/** Code that is fetched when a form first names it. `load` registers it. */
export interface OnDemand {
  name: string;
  load(): Promise<unknown>;
}

interface Registry {
  rules: Map<string, NamedRule | OnDemand>;
  datatypes: Map<string, Datatype | OnDemand>;
  /** By locale. What a site defines stays apart from what we ship, so a catalogue that arrives later cannot undo it. */
  siteMessages: Map<string, Catalogue>;
  catalogues: Map<string, Catalogue>;
  /** Told when a site's definition, or a catalogue, changes what forms on the page should say. */
  listeners: Set<(changed: 'rules' | 'messages') => void>;
}

/** Every copy of the library on a page shares this one. */
export const registry = ((globalThis as Record<symbol, Registry | undefined>)[Symbol.for('fieldkeeper.registry')] ??= {
  rules: new Map(),
  datatypes: new Map(),
  siteMessages: new Map(),
  catalogues: new Map(),
  listeners: new Set(),
});

/** Names ignore letter case and dashes. */
export const keyOf = (name: string): string => name.toLowerCase().replaceAll('-', '');

export const tellForms = (changed: 'rules' | 'messages'): void =>
  registry.listeners.forEach((listener) => listener(changed));

/** Registers something of ours, unless a site or another copy got there first. */
function supply<Entry extends object>(
  table: Map<string, Entry | OnDemand>,
  name: string,
  entry: Entry | OnDemand,
): void {
  const taken = table.get(keyOf(name));
  if (!taken || 'load' in taken) table.set(keyOf(name), entry);
}

/** `aliases` maps other spellings to a name in `rules`. */
export function supplyRules(rules: Record<string, Rule<never> | Rule>, aliases: Record<string, string> = {}): void {
  for (const name of Object.keys({ ...rules, ...aliases })) {
    const own = aliases[name] ?? name;
    supply(registry.rules, name, { ...(rules[own] as Rule), name: own });
  }
}

export function supplyDatatypes(datatypes: Record<string, Datatype>): void {
  for (const [name, datatype] of Object.entries(datatypes)) supply(registry.datatypes, name, datatype);
}

/** Reserves space-separated `names` for a module that supplies them. */
export function supplyOnDemand(table: 'rules' | 'datatypes', names: string, load: OnDemand['load']): void {
  for (const name of names.split(' ')) supply<object>(registry[table], name, { name, load });
}

export function supplyMessages(locale: string, messages: Catalogue): void {
  registry.catalogues.set(locale, { ...registry.catalogues.get(locale), ...messages });
}

function checkName(kind: string, name: string, taken: boolean): void {
  if (!/^[^\s|:,]+$/.test(name))
    throw new TypeError(`“${name}” cannot name a ${kind}: leave out spaces, |, : and commas.`);
  if (taken) throw new Error(`There is a ${kind} named “${name}” already. Pass override: true to replace it.`);
}

export function addRule(
  table: Map<string, NamedRule | OnDemand>,
  name: string,
  definition: RuleDefinition | Validate,
): void {
  const rule = typeof definition === 'function' ? { validate: definition } : definition;
  if (typeof rule?.validate !== 'function') throw new TypeError(`The rule “${name}” needs a validate function.`);
  checkName('rule', name, !rule.override && (table.has(keyOf(name)) || registry.rules.has(keyOf(name))));
  table.set(keyOf(name), { ...rule, name });
  tellForms('rules');
}

/** Adds a rule for every form. */
export const defineRule = (name: string, definition: RuleDefinition | Validate): void =>
  addRule(registry.rules, name, definition);

/** Adds a datatype for every form. */
export function defineDatatype(name: string, datatype: Datatype & { override?: boolean }): void {
  checkName('datatype', name, !datatype.override && registry.datatypes.has(keyOf(name)));
  registry.datatypes.set(keyOf(name), datatype);
  tellForms('rules');
}

/** Replaces messages, or adds a language. */
export function defineMessages(locale: string, messages: Catalogue): void {
  const tag = localeOf(locale);
  const keyed = Object.entries(messages).map(([name, text]) => [keyOf(name), text] as const);
  registry.siteMessages.set(tag, { ...registry.siteMessages.get(tag), ...Object.fromEntries(keyed) });
  tellForms('messages');
}
