import { parseRules } from '../rule-list.ts';
import { parseOptions, type Option } from './options.ts';

/** An element to be made: in the DOM by the browser, as HTML by the server. */
export interface Sketch {
  tag: string;
  attributes: Record<string, string | undefined>;
  children: (Sketch | string)[];
}

type Child = Sketch | string | false | undefined;

export const sketch = (tag: string, attributes: Sketch['attributes'], ...children: Child[]): Sketch => ({
  tag,
  attributes,
  children: children.filter((child): child is Sketch | string => !!child),
});

/** The attributes of a field that its generated control takes over. */
export const CONTROL_ATTRIBUTES =
  'required readonly disabled placeholder autocomplete autofocus inputmode enterkeyhint spellcheck autocapitalize min max step minlength maxlength pattern rows cols wrap accept multiple capture list size checked form'.split(
    ' ',
  );

export const FIELD_TYPES =
  'text textarea select radio checkbox fixed trap email password number tel url search date time datetime-local month week color range file hidden'.split(
    ' ',
  );

const flag = (on: boolean): string | undefined => (on ? '' : undefined);

const isRequired = (attributes: Map<string, string>): boolean =>
  attributes.has('required') ||
  parseRules(attributes.get('rules') ?? '').some(({ key }) => /^(?:required|notempty|selected)$/.test(key));

export const sketchHint = (attributes: Map<string, string>, id: string, slot?: string): Sketch | undefined =>
  attributes.get('hint')
    ? sketch('div', { class: 'val-hint', id: `${id}-hint`, slot }, attributes.get('hint'))
    : undefined;

/** The label, legend or caption that a field's `label` attribute asks for. */
export function sketchLabel(
  attributes: Map<string, string>,
  tag: string,
  own: Sketch['attributes'] = {},
): Sketch | undefined {
  const mark = isRequired(attributes) && sketch('span', { class: 'val-required', 'aria-hidden': 'true' }, ' *');
  return attributes.get('label') ? sketch(tag, own, attributes.get('label'), mark) : undefined;
}

/** The label, hint and controls of a field that is written as attributes only. `id` is unique on the page. */
export function sketchField(attributes: Map<string, string>, id: string, options?: Option[]): Sketch[] {
  options ??= parseOptions(attributes.get('options') ?? '', attributes.get('order'));
  const name = attributes.get('name') ?? attributes.get('data-name');
  const value = attributes.get('value');
  const type = attributes.get('type')?.trim().toLowerCase() || (options.length ? 'select' : 'text');
  const hint = sketchHint(attributes, id, 'hint');
  const label = sketchLabel(attributes, 'label', { for: id, slot: 'label' });
  const many = type === 'checkbox' || attributes.has('multiple');
  const chosen = many && value ? parseOptions(value).map((option) => option.value) : [value];

  const control: Sketch['attributes'] = { id, name, 'aria-describedby': hint?.attributes.id };
  for (const attribute of CONTROL_ATTRIBUTES) control[attribute] = attributes.get(attribute);
  control.required = flag(isRequired(attributes));

  const draw = (): Child[] => {
    if (type === 'hidden') return [sketch('input', { type, name, value })];
    if (type === 'fixed') {
      const caption = sketchLabel(attributes, 'div', { class: 'val-label', slot: 'label' });
      return [
        caption,
        hint,
        sketch('div', { class: 'val-fixed' }, value),
        sketch('input', { type: 'hidden', name, value }),
      ];
    }
    if (type === 'trap')
      return [sketch('div', { hidden: '' }, sketch('input', { name, tabindex: '-1', autocomplete: 'off' }))];
    if (type === 'textarea') return [label, hint, sketch(type, control, value)];
    if (type === 'select') {
      const blank =
        !many && !options.some((option) => !option.value) && sketch('option', { value: '' }, control.placeholder);
      const list = options.map((option) =>
        sketch('option', { value: option.value, selected: flag(chosen.includes(option.value)) }, option.label),
      );
      return [label, hint, sketch(type, { ...control, placeholder: undefined }, blank, ...list)];
    }
    if (type === 'radio' || (type === 'checkbox' && attributes.has('options'))) {
      // On a checkbox, `required` would ask for that very box.
      const shared = {
        ...control,
        type,
        id: undefined,
        'aria-describedby': undefined,
        required: many ? undefined : control.required,
      };
      const choices = options.map((option) =>
        sketch(
          'label',
          {},
          sketch('input', { ...shared, value: option.value, checked: flag(chosen.includes(option.value)) }),
          option.label,
        ),
      );
      const group = { id, 'aria-describedby': hint?.attributes.id };
      return [sketch('fieldset', group, sketchLabel(attributes, 'legend'), sketchHint(attributes, id), ...choices)];
    }
    const input = sketch('input', { ...control, type, value });
    return type === 'checkbox'
      ? [sketch('label', {}, input, ...(label?.children ?? [])), sketchHint(attributes, id)]
      : [label, hint, input];
  };
  return draw().filter((child): child is Sketch => !!child);
}
