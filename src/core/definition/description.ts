// A field described by an object, and a value for it, in the forms that markup and controls give.
import { isListName } from '../names.ts';
import { inputOfFiles, isFile, type Input } from '../reading.ts';
import type { Attributes, FieldDefinition, Kind } from './definition.ts';
import { inRunningOrder } from './read-field.ts';
import { parseRules } from './rule-list.ts';

/** Each property means what the attribute of that name means on `<val-field>`. */
export interface FieldDescription {
  rules?: string;
  warn?: string;
  datatype?: string;
  label?: string;
  /** `text`, `password` and `number` refuse a list, a boolean or a file. `password` keeps the spaces around the text. */
  type?: string;
  message?: string;
  /** By rule, as `message-<rule>`. */
  messages?: Record<string, string>;
  country?: string;
  currency?: string;
  scale?: number;
  signed?: boolean;
}

const TYPES_OF_ONE_ANSWER = new Set<unknown>(['text', 'password', 'number']);

function kindOf(name: string, type: string | undefined, value: unknown): Kind {
  if (TYPES_OF_ONE_ANSWER.has(type) && !isListName(name)) return 'text';
  if ([value].flat().some(isFile)) return 'file';
  if (typeof value === 'boolean') return 'box';
  return Array.isArray(value) || isListName(name) ? 'boxes' : 'text';
}

function attributesOf({ messages = {}, ...description }: FieldDescription): Attributes {
  const attributes: Attributes = {};
  for (const [name, setting] of Object.entries(description)) {
    if (name !== 'type' && setting != null && setting !== false) attributes[name] = String(setting);
  }
  for (const [rule, text] of Object.entries(messages)) attributes[`message-${rule}`] = text;
  return attributes;
}

/** With no control to tell the field's kind, its `type` does, or else its value. */
export function defineField(
  name: string,
  description: FieldDescription,
  locale: string,
  value?: unknown,
): FieldDefinition {
  const { rules = '', warn = '', datatype, label = '', type } = description;
  const kind = kindOf(name, type, value);
  return {
    id: name,
    name,
    label,
    locale,
    kind,
    // A number is not text in the locale's notation, just as a number control's value is not.
    type: typeof value === 'number' ? 'number' : (type ?? 'text'),
    multiple: kind === 'file' && Array.isArray(value),
    wrapped: true,
    disabled: false,
    readOnly: false,
    unchecked: false,
    rules: inRunningOrder(parseRules(rules)),
    warnings: parseRules(warn),
    datatype,
    attributes: attributesOf(description),
    conditions: [],
  };
}

const invalidInput = (): Input => ({ entries: [], failure: { rule: 'invalid', params: {} } });

export function inputOfValue(value: unknown, { kind }: FieldDefinition): Input {
  if (kind === 'text' && (Array.isArray(value) || typeof value === 'boolean' || isFile(value))) return invalidInput();
  const items = [value].flat().filter((item) => item != null && item !== false);
  if (items.some(isFile)) return inputOfFiles(items);
  if (value instanceof Date && !Number.isNaN(value.getTime())) {
    return { entries: [value.toISOString().slice(0, 10)], canonical: true };
  }
  if (items.some((item) => typeof item === 'object')) return invalidInput();
  return { entries: items.map(String) };
}
