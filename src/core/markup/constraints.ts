import { useOf, type RuleUse } from '../rule-list.ts';
import { isNumber } from '../rules/parameters.ts';
import { attributesOf, has, typeOf, type Markup } from './markup.ts';

const HAS_BOUNDS = /^(?:number|range|date|month|week|time|datetime-local)$/;
const HAS_NO_TEXT = /^(?:radio|checkbox|file|select|hidden|color)$/;

/** One control's native constraints, as rules. The field's attributes stand in for those that the control lacks. */
export function constraintsOf(control: Markup, fieldAttributes?: Map<string, string>): RuleUse[] {
  const uses: RuleUse[] = [];
  const type = typeOf(control);
  const own = attributesOf(control);
  const attribute = (name: string) => own.get(name) ?? fieldAttributes?.get(name);
  const add = (name: string, ...written: string[]) => uses.push({ ...useOf(name, ...written), native: true });

  if (attribute('required') !== undefined) add('required');
  if (type === 'email' || type === 'url') add(type);

  if (HAS_BOUNDS.test(type)) {
    const numeric = type === 'number' || type === 'range';
    const min = attribute('min')?.trim() || (type === 'range' ? '0' : '');
    const max = attribute('max')?.trim() || (type === 'range' ? '100' : '');
    const step = attribute('step')?.trim().toLowerCase();
    const base = min || own.get('value') || '';
    const size = Number(step) > 0 ? step! : '1';
    const whole = step !== 'any' && +size === 1 && !(+base % 1);
    if (numeric) add(whole ? 'integer' : 'number');
    if (type === 'time' && max && min > max) add('range', min, max);
    else {
      if (min) add('min', min);
      if (max) add('max', max);
    }
    if (numeric ? step !== 'any' && !whole : Number(step) > 0) add('step', size, base);
  } else if (!HAS_NO_TEXT.test(type)) {
    for (const name of ['minLength', 'maxLength']) {
      const count = attribute(name.toLowerCase());
      if (count && isNumber(count) && +count >= 0) add(name, count);
    }
    const pattern = attribute('pattern');
    // HTML shows a control's title as the description of its pattern.
    if (pattern) uses[add('pattern', pattern) - 1]!.message = own.get('title');
  }
  return uses;
}

/** A radio group is required when any of its buttons is. A required checkbox asks for that very box. */
export function groupConstraintsOf(controls: Markup[], fieldAttributes: Map<string, string>): RuleUse[] {
  const marked = controls.filter((control) => has(control, 'required') && !has(control, 'disabled'));
  if (!marked.length && !fieldAttributes.has('required')) return [];
  const boxes =
    controls.length > 1 && typeOf(controls[0]!) === 'checkbox'
      ? marked.map((box) => box.getAttribute('value') ?? 'on')
      : [];
  return [{ ...useOf('required', ...boxes), native: true }];
}
