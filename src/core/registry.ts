import type { Datatype, readDatatype } from './datatype.ts';
import { localeOf } from './locale.ts';
import type { Catalogue } from './messages.ts';
import type { readNumber } from './numbers.ts';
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
  // Few forms need these two. Each is set when its module loads.
  readDatatype?: typeof readDatatype;
  readNumber?: typeof readNumber;
  /** By locale. What a site defines stays apart from what we ship, so a catalogue that arrives later cannot undo it. */
  siteMessages: Map<string, Catalogue>;
  catalogues: Map<string, Catalogue>;
  /** Told when a site's definition, or a catalogue, changes what forms on the page should say. */
  listeners: Set<(changed: 'rules' | 'messages') => void>;
}

/** Every copy of the library on a page shares this one. */
export const registry: Registry = ((globalThis as Record<symbol, Registry | undefined>)[
  Symbol.for('fieldkeeper.registry')
] ??= {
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
export function supply<Entry extends object>(
  table: Map<string, Entry | OnDemand>,
  name: string,
  entry: Entry | OnDemand,
): void {
  const taken = table.get(keyOf(name));
  if (!taken || 'load' in taken) table.set(keyOf(name), entry);
}

/** `aliases` maps other spellings to a name in `rules`. */
export function supplyRules(
  rules: Record<string, Rule<never> | Rule>,
  aliases: Record<string, string> = {},
  common?: boolean,
): void {
  for (const name in { ...rules, ...aliases }) {
    const own = aliases[name] ?? name;
    supply(registry.rules, name, { ...(rules[own] as Rule), name: own, common });
  }
}

/** Reserves space-separated `names` for a module that supplies them. */
export function supplyOnDemand(table: 'rules' | 'datatypes', names: string, load: OnDemand['load']): void {
  for (const name of names.split(' ')) supply<object>(registry[table], name, { name, load });
}

export function supplyMessages(locale: string, messages: Catalogue): void {
  registry.catalogues.set(locale, { ...registry.catalogues.get(locale), ...messages });
}

function add<Entry>(
  table: Map<string, Entry>,
  name: string,
  entry: Entry & { override?: boolean },
  builtIn: Map<string, unknown> = table,
): void {
  const key = keyOf(name);
  if (!entry.override && (table.has(key) || builtIn.has(key)))
    throw new Error(`“${name}” is taken. Pass override: true to replace it.`);
  table.set(key, entry);
  tellForms('rules');
}

export const addRule = (
  table: Map<string, NamedRule | OnDemand>,
  name: string,
  definition: RuleDefinition | Validate,
): void =>
  add(
    table,
    name,
    { ...(typeof definition === 'function' ? { validate: definition } : definition), name },
    registry.rules,
  );

/** Adds a rule for every form. */
export const defineRule = (name: string, definition: RuleDefinition | Validate): void =>
  addRule(registry.rules, name, definition);

/** Adds a datatype for every form. */
export const defineDatatype = (name: string, datatype: Datatype & { override?: boolean }): void =>
  add(registry.datatypes, name, datatype);

/** Replaces messages, or adds a language. */
export function defineMessages(locale: string, messages: Catalogue): void {
  const tag = localeOf(locale);
  const keyed = Object.entries(messages).map(([name, text]) => [keyOf(name), text] as const);
  registry.siteMessages.set(tag, { ...registry.siteMessages.get(tag), ...Object.fromEntries(keyed) });
  tellForms('messages');
}
