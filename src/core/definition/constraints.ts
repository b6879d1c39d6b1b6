// HTML's own constraints, as rules.
import type { Attributes, RuleUse } from './definition.ts';
import { typeOf, type Markup } from './markup.ts';
import { useOf } from './rule-list.ts';

const TYPES_WITH_BOUNDS = new Set(['number', 'date', 'month', 'week', 'time', 'datetime-local']);
const TYPES_WITH_LENGTH = new Set(['text', 'textarea', 'search', 'tel', 'password', 'email', 'url']);

export const nativeUse = (name: string, ...written: string[]): RuleUse => ({
  ...useOf(name, ...written),
  native: true,
});

/** HTML allows a space between a date and its time, where a control's value has a `T`. */
const inUsualSpelling = (written: string, type: string): string =>
  type === 'datetime-local' ? written.replace(/(?<=\d) (?=\d)/, 'T') : written;

/**
 * Marks a `min` or `max` that we wrote to limit the browser's picker. It holds our value, and then a space and the
 * author's if there was one. It is in the markup so that a copy of that, or a server, reads the same rules.
 */
export const limitMarkOf = (name: string): string => `data-val-${name}`;

/** An attribute as the author has it. A value other than the marked one has been written by the author since. */
export function authorsAttribute(control: Markup, name: string): string | null {
  const present = control.getAttribute(name);
  const mark = name === 'min' || name === 'max' ? control.getAttribute(limitMarkOf(name)) : null;
  if (mark === null) return present;
  const [ours, ...authors] = mark.split(' ');
  if (ours !== present) return present;
  return authors.length > 0 ? authors.join(' ') : null;
}

/** To HTML, `accept` is a hint for the chooser. A dropped file passes no chooser, so a drop zone makes it a rule. */
function acceptedTypesOf(accept = '', appearance = ''): string[] {
  if (!/(^|\s)drop(\s|$)/i.test(appearance)) return [];
  return accept.split(',').flatMap((type) => type.split(';')[0]!.trim() || []);
}

/** One control's constraints, but for its steps. The field's attributes stand in for any that the control lacks. */
export function constraintsOf(control: Markup, fieldAttributes: Attributes = {}): RuleUse[] {
  const type = typeOf(control);
  const attribute = (name: string): string | undefined => authorsAttribute(control, name) ?? fieldAttributes[name];
  const uses: RuleUse[] = [];
  const addIfWritten = (rule: string, ...more: string[]): void => {
    const written = attribute(rule.toLowerCase());
    if (written) uses.push(nativeUse(rule, inUsualSpelling(written, type), ...more));
  };

  if (attribute('required') !== undefined) uses.push(nativeUse('required'));
  if (type === 'email' || type === 'url') uses.push(nativeUse(type));
  if (type === 'file') {
    const accepted = acceptedTypesOf(attribute('accept'), fieldAttributes.appearance);
    if (accepted.length > 0) uses.push(nativeUse('fileType', ...accepted));
  }
  if (type === 'number') {
    const stepBase = Number(attribute('min') ?? control.getAttribute('value'));
    const takesFractions = Boolean(attribute('step') || stepBase % 1);
    uses.push(nativeUse(takesFractions ? 'number' : 'integer'));
  }
  if (TYPES_WITH_BOUNDS.has(type)) {
    addIfWritten('min');
    addIfWritten('max');
  } else if (TYPES_WITH_LENGTH.has(type)) {
    addIfWritten('minLength');
    const wrapsHard = type === 'textarea' && control.getAttribute('wrap')?.toLowerCase() === 'hard';
    if (wrapsHard) addIfWritten('maxLength', 'hard');
    else addIfWritten('maxLength');
    const pattern = attribute('pattern');
    // HTML shows a control's title as the description of its pattern.
    if (pattern) uses.push({ ...nativeUse('pattern', pattern), message: control.getAttribute('title') ?? undefined });
  }
  return uses;
}

export const isSteppedType = (type: string): boolean => type === 'range' || TYPES_WITH_BOUNDS.has(type);

/** The constraints of a number, a slider, a date or a time, with its steps. */
export function steppedConstraintsOf(control: Markup, fieldAttributes: Attributes): RuleUse[] {
  const type = typeOf(control);
  const attribute = (name: string): string => (authorsAttribute(control, name) ?? fieldAttributes[name] ?? '').trim();
  const isSlider = type === 'range';
  const min = attribute('min') || (isSlider ? '0' : '');
  const writtenMax = attribute('max') || (isSlider ? '100' : '');
  // A slider whose ends are the wrong way round stays at its minimum.
  const max = isSlider && Number(writtenMax) < Number(min) ? min : writtenMax;
  // A slider's default minimum is not the base of its steps.
  const stepBase = inUsualSpelling(attribute('min') || (control.getAttribute('value') ?? ''), type);
  const step = attribute('step').toLowerCase();
  const uses = constraintsOf(control, fieldAttributes);

  if (isSlider) uses.push(nativeUse('number'), nativeUse('min', min), nativeUse('max', max));
  if (Number(step) > 0) uses.push(nativeUse('step', step, stepBase));
  else if (step !== 'any' && uses.some(({ key }) => key === 'number')) uses.push(nativeUse('step', '1', stepBase));

  const runsOverMidnight = type === 'time' && max !== '' && min > max;
  if (!runsOverMidnight) return uses;
  return [...uses.filter(({ key }) => key !== 'min' && key !== 'max'), nativeUse('range', min, max)];
}
