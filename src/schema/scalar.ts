// Carries a simple value's keywords over to a control and its rules.
import { isRealDate } from '../core/html-moments.ts';
import { needsTextarea, type FieldPlan } from './field.ts';
import type { Flat } from './flatten.ts';
import { MOMENT_PATTERNS } from './moments.ts';
import type { Choice, Scalar } from './shape.ts';

type Plan = Pick<FieldPlan, 'type' | 'options' | 'rules' | 'control'>;

const BYTE = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';

/** How a `format` is drawn. If its input type would alter the starting text, a text input with `pattern` is used. */
interface Format {
  type?: string;
  keeps?(text: string): boolean;
  /** Browsers take years of up to six digits. */
  max?: string;
  pattern?: string;
}

const matches = (pattern: RegExp) => (text: string) => pattern.test(text);

const FORMATS = new Map<unknown, Format>([
  ['email', { type: 'email' }],
  ['idn-email', { type: 'email' }],
  ['uri', { type: 'url' }],
  ['iri', { type: 'url' }],
  ['url', { type: 'url' }],
  ['password', { type: 'password' }],
  ['date', { type: 'date', keeps: isRealDate, max: '9999-12-31', pattern: MOMENT_PATTERNS.date }],
  ['time', { type: 'time', keeps: matches(/^(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}$/), pattern: MOMENT_PATTERNS.time }],
  [
    'date-time',
    {
      type: 'datetime-local',
      keeps: (text) =>
        isRealDate(text.slice(0, 10)) && /^T(?:[01]\d|2[0-3]):[0-5]\d(?::(?!00)[0-5]\d)?$/.test(text.slice(10)),
      max: '9999-12-31T23:59',
      pattern: MOMENT_PATTERNS['datetime-local'],
    },
  ],
  ['uuid', { pattern: '^[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}$' }],
  ['ipv4', { pattern: `^${BYTE}(?:\\.${BYTE}){3}$` }],
]);

const numberAt = (schema: Flat, keyword: string): number | undefined =>
  Number.isFinite(schema[keyword]) ? (schema[keyword] as number) : undefined;

const ruleFor = (name: string, parameter: unknown): string[] =>
  parameter === undefined ? [] : [`${name}:${parameter}`];

/** A schema's pattern may match anywhere in the text, and ours must match all of it. */
function wholePattern(patterns: unknown[]): string | undefined {
  if (patterns.length === 1 && /^\^[^|]*[^|\\]\$$/.test(`${patterns[0]}`)) return `${patterns[0]}`;
  if (patterns.length) return `${patterns.map((pattern) => `(?=[\\s\\S]*?(?:${pattern}))`).join('')}[\\s\\S]*`;
}

function planText(schema: Flat, text: string): Plan {
  const format = FORMATS.get(schema.format) ?? {};
  const native = !text || (format.keeps?.(text) ?? true) ? format.type : undefined;
  const patterns = [schema.pattern ?? [], (!native && format.pattern) || []].flat();
  return {
    type: native ?? (needsTextarea(text, schema.maxLength) ? 'textarea' : 'text'),
    control: { step: native?.includes('time') ? 'any' : undefined, max: native && format.max },
    rules: [
      ...ruleFor('minLength', numberAt(schema, 'minLength') || undefined),
      ...ruleFor('maxLength', numberAt(schema, 'maxLength')),
      ...ruleFor('pattern', wholePattern(patterns)),
    ],
  };
}

function planNumber(schema: Flat, whole: boolean): Plan {
  // Draft 4 makes `minimum` exclusive with `exclusiveMinimum: true`.
  const exclusive = (keyword: string, inclusiveKeyword: string) =>
    numberAt(schema, schema[keyword] === true ? inclusiveKeyword : keyword);
  // Past this limit a double skips whole numbers, so 9007199254740993 would be taken as its neighbour.
  const safeLimit = (keyword: string, safe: number) =>
    whole && !(Math.abs(numberAt(schema, keyword) ?? Infinity) <= Math.abs(safe)) ? safe : undefined;
  return {
    type: 'number',
    // A native step would count from `min` or from the starting value, where `multipleOf` counts from zero.
    control: {
      min: numberAt(schema, 'minimum')?.toString(),
      max: numberAt(schema, 'maximum')?.toString(),
      step: 'any',
    },
    rules: [
      ...(whole ? ['integer'] : ['exactNumber']),
      ...ruleFor('min', safeLimit('minimum', Number.MIN_SAFE_INTEGER)),
      ...ruleFor('max', safeLimit('maximum', Number.MAX_SAFE_INTEGER)),
      ...ruleFor('exclusiveMinimum', exclusive('exclusiveMinimum', 'minimum')),
      ...ruleFor('exclusiveMaximum', exclusive('exclusiveMaximum', 'maximum')),
      ...ruleFor('step', numberAt(schema, 'multipleOf')),
    ],
  };
}

const offered = new WeakMap<Choice[], Set<unknown>>();

/** Whether the control can hold the value. */
export function fits({ type, choices }: Scalar, value: unknown): boolean {
  if (choices) {
    if (!offered.has(choices)) offered.set(choices, new Set(choices.map((choice) => choice.value)));
    return offered.get(choices)!.has(value);
  }
  return type === 'number' || type === 'integer' ? Number.isFinite(value) : typeof value === type;
}

export function planScalar({ schema, type, choices }: Scalar, text: string): Plan {
  const numeric = type === 'number' || type === 'integer';
  const options = choices?.map(({ value, label }) => ({ value: `${value}`, label }));
  const typed = { options, rules: numeric ? ['number'] : [] };
  if (schema.readOnly) return { type: 'fixed', ...typed };
  if (type === 'boolean') return { type: 'checkbox' };
  if (choices) return { type: 'select', ...typed };
  return numeric ? planNumber(schema, type === 'integer') : planText(schema, text);
}
