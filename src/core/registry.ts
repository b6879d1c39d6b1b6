// The rules, datatypes and messages that forms can use: ours, and those that a site defines.
import type { Datatype } from './datatype.ts';
import { DATATYPES } from './datatypes/index.ts';
import english from './english.ts';
import { localeOf } from './locale.ts';
import type { Catalogue } from './messages.ts';
import { keyOf } from './names.ts';
import type { Rule, RuleDefinition, Validate } from './rule.ts';
import { RULES } from './rules/index.ts';

export interface NamedRule extends Rule {
  name: string;
  builtIn?: boolean;
}

/** By `keyOf` each rule's name. */
export type RuleTable = Map<string, NamedRule>;

export type RegistryChange = 'rules' | 'messages';

interface Registry {
  rules: RuleTable;
  datatypes: Map<string, Datatype>;
  /** By locale. A site's messages are kept apart from ours, so that a catalogue which arrives later cannot undo them. */
  siteMessages: Map<string, Catalogue>;
  catalogues: Map<string, Catalogue>;
  /** Called when a new rule, datatype or catalogue means that forms must validate or look up their messages again. */
  listeners: Set<(change: RegistryChange) => void>;
}

const SHARED = Symbol.for('fieldkeeper.registry');
const globals = globalThis as { [SHARED]?: Registry };

/** Every copy of the library on a page shares this one. */
export const registry: Registry = (globals[SHARED] ??= {
  rules: new Map(),
  datatypes: new Map(),
  siteMessages: new Map(),
  catalogues: new Map(),
  listeners: new Set(),
});

export function notifyForms(change: RegistryChange): void {
  for (const listener of registry.listeners) listener(change);
}

/** Adds messages of ours to a language. */
export function supplyMessages(locale: string, messages: Catalogue): void {
  registry.catalogues.set(locale, { ...registry.catalogues.get(locale), ...messages });
}

/** The English of the core, and of every built-in rule and datatype. */
export const coreEnglish: Catalogue = Object.assign(
  {},
  english,
  ...[...Object.values(RULES), ...Object.values(DATATYPES)].map(({ messages }) => messages),
);

/** A name that a site, or another copy of the library, has taken already stays as it is. */
function addBuiltIn<Entry>(table: Map<string, Entry>, name: string, entry: Entry): void {
  if (!table.has(keyOf(name))) table.set(keyOf(name), entry);
}

for (const [name, rule] of Object.entries(RULES)) {
  const named = { ...(rule as Rule), name, builtIn: true };
  for (const spelling of [name, ...(named.aliases ?? [])]) addBuiltIn(registry.rules, spelling, named);
}
for (const [name, datatype] of Object.entries(DATATYPES)) addBuiltIn(registry.datatypes, name, datatype);
supplyMessages('en', coreEnglish);

function refuseTakenName(name: string, ...tables: Map<string, unknown>[]): void {
  if (tables.some((table) => table.has(keyOf(name)))) {
    throw new Error(`“${name}” is taken. Pass override: true to replace it.`);
  }
}

/** Adds a site's rule to the shared table, or to the table of one form. */
export function addRule(table: RuleTable, name: string, definition: RuleDefinition | Validate): void {
  const rule: RuleDefinition = typeof definition === 'function' ? { validate: definition } : definition;
  if (!rule.override) refuseTakenName(name, table, registry.rules);
  table.set(keyOf(name), { ...rule, name });
  notifyForms('rules');
}

/** Adds a rule for every form. */
export function defineRule(name: string, definition: RuleDefinition | Validate): void {
  addRule(registry.rules, name, definition);
}

/** Adds a datatype for every form. */
export function defineDatatype(name: string, datatype: Datatype & { override?: boolean }): void {
  if (!datatype.override) refuseTakenName(name, registry.datatypes);
  registry.datatypes.set(keyOf(name), datatype);
  notifyForms('rules');
}

/** Replaces messages, or adds a language. */
export function defineMessages(locale: string, messages: Catalogue): void {
  const tag = localeOf(locale);
  const keyed = Object.entries(messages).map(([name, text]) => [keyOf(name), text] as const);
  registry.siteMessages.set(tag, { ...registry.siteMessages.get(tag), ...Object.fromEntries(keyed) });
  notifyForms('messages');
}
