// Reads one field's markup, in the browser and on the server alike.
import { isListName } from '../names.ts';
import { remember } from '../remember.ts';
import { choiceElementsOf, dataOf, offersChoices, postedBy } from './choices.ts';
import type { ConditionFinder } from './conditions.ts';
import { constraintsOf, isSteppedType, nativeUse, steppedConstraintsOf } from './constraints.ts';
import { isCheckable, isNativeControl } from './controls.ts';
import type { Attributes, Choice, FieldDefinition, Kind, RuleUse, Segment } from './definition.ts';
import { isDisabled, isReadOnly, LOCKED } from './disabled.ts';
import type { FieldMarkup } from './find-fields.ts';
import { labelOfControl, labelOfGroup, slottedIn, wordsOf } from './labels.ts';
import { has, typeOf, type Markup, type Page } from './markup.ts';
import { parseRules } from './rule-list.ts';
import { makeADate, readSegment, sharedName } from './segments.ts';
import { isPicker } from './widgets.ts';

/** What only the reader of the whole form can know of a field. */
export interface FieldSurroundings {
  id: string;
  locale: string;
  row?: string;
  page: Page;
  conditions: ConditionFinder;
}

/** These change as a page is used, and say nothing of the field. */
const isPassingAttribute = (name: string): boolean =>
  name === 'class' || name === 'style' || name === 'hidden' || name.startsWith('data-val-');

function attributesOfField({ host, controls }: FieldMarkup): Attributes {
  const first = controls[0]!;
  if (!host) return has(first, 'data-validation') ? dataOf(first) : {};
  const attributes: Attributes = {};
  for (const name of host.getAttributeNames()) {
    if (!isPassingAttribute(name)) attributes[name] = host.getAttribute(name)!;
  }
  return attributes;
}

function kindOf(controls: Markup[], attributes: Attributes): Kind {
  const first = controls[0]!;
  const type = typeOf(first);
  if (!isNativeControl(first)) return 'element';
  if (type === 'file' || type === 'radio') return type;
  if (type === 'checkbox') {
    const isList = isListName(first.getAttribute('name') ?? '') || attributes.options !== undefined;
    return controls.length > 1 || isList ? 'boxes' : 'box';
  }
  if (controls.length > 1) return 'parts';
  if (type === 'select') return has(first, 'multiple') ? 'multiple' : 'select';
  return 'text';
}

function nameOf({ host, controls }: FieldMarkup, segments?: Segment[]): string {
  const onHost = host?.getAttribute('name') ?? host?.getAttribute('data-name');
  if (segments) return onHost ?? sharedName(segments);
  const onControl = controls[0]!.getAttribute('name');
  return onControl || (controls.length === 1 && onHost) || '';
}

function labelOf({ host, controls }: FieldMarkup, kind: Kind, page: Page): string {
  const first = controls[0]!;
  const written = host?.getAttribute('label');
  if (written) return written;

  const slotted = (): string => (host ? wordsOf(slottedIn(host, 'label')) : '');
  const isGroup = controls.length > 1 || kind === 'radio' || kind === 'boxes';
  const label =
    (controls.length > 1 && slotted()) ||
    (isGroup && labelOfGroup(first, page)) ||
    labelOfControl(first, page) ||
    slotted() ||
    (kind === 'element' && (first.getAttribute('label') ?? wordsOf(first)));
  if (label) return label;

  const hostId = host?.getAttribute('id');
  return hostId ? wordsOf(page.labelFor(hostId)) : '';
}

function nativeRulesOf(controls: Markup[], kind: Kind, attributes: Attributes): RuleUse[] {
  const first = controls[0]!;
  const type = typeOf(first);
  if (kind === 'parts') {
    const ofSegments = controls.flatMap((control, segment) =>
      constraintsOf(control).map((use) => ({ ...use, segment })),
    );
    return attributes.required === undefined ? ofSegments : [nativeUse('required'), ...ofSegments];
  }
  if (isSteppedType(type)) return steppedConstraintsOf(first, attributes);
  if (!isCheckable(type)) return constraintsOf(first, attributes);

  const required = controls.filter((control) => has(control, 'required'));
  // A required checkbox asks for that very box, as in HTML. A radio group is required when any of its buttons is.
  const boxes = kind === 'boxes' ? required.filter((box) => !has(box, 'disabled') || has(box, LOCKED)) : [];
  if (boxes.length > 0) return [nativeUse('required', ...boxes.map(postedBy))];
  return constraintsOf(required[0] ?? first, attributes);
}

function dataValidationRulesOf(control: Markup): RuleUse[] {
  const written = control.getAttribute('data-validation');
  return written === null ? [] : parseRules(written).map((use) => ({ ...use, measuresText: true }));
}

/** `required` runs first, wherever it is written. */
export function inRunningOrder(rules: readonly RuleUse[]): RuleUse[] {
  return rules.toSorted((a, b) => Number(b.key === 'required') - Number(a.key === 'required'));
}

const rulesFromJson = remember((json) => JSON.parse(json) as readonly RuleUse[]);

/** Fields with the same rules get the same list, so that the model looks those rules up only once. */
const shared = (rules: readonly RuleUse[]): readonly RuleUse[] => rulesFromJson(JSON.stringify(rules));

function choicesOf(controls: Markup[], hiding: readonly string[], conditions: ConditionFinder): Choice[] {
  return choiceElementsOf(controls).map((element) => ({
    value: postedBy(element),
    disabled: isDisabled(element),
    data: dataOf(element),
    conditions: conditions.around(element).filter((id) => !hiding.includes(id)),
  }));
}

/** The field has at least one control. */
export function readField(markup: FieldMarkup, surroundings: FieldSurroundings): FieldDefinition {
  const { host, controls } = markup;
  const { id, locale, row, page, conditions } = surroundings;
  const first = controls[0]!;
  const attributes = attributesOfField(markup);
  const kind = kindOf(controls, attributes);
  const segments = kind === 'parts' ? controls.map(readSegment) : undefined;
  // A picker may turn the author's input into a hidden one, and show another.
  const isText = segments ? typeOf(first) !== 'password' : typeOf(first) === 'hidden' && isPicker(first);
  const type = isText ? 'text' : typeOf(first);
  const hiding = conditions.hiding(host, controls);
  const disabled = (host !== undefined && has(host, 'disabled')) || controls.every(isDisabled);
  const rules = [
    ...nativeRulesOf(controls, kind, attributes),
    ...dataValidationRulesOf(first),
    ...parseRules(attributes.rules ?? ''),
  ];
  const { compute, 'required-if': requiredIf } = attributes;

  return {
    id,
    name: nameOf(markup, segments),
    label: labelOf(markup, kind, page),
    locale,
    kind: segments && makeADate(segments) ? 'date' : kind,
    type,
    multiple: has(first, 'multiple') || (kind === 'file' && controls.length > 1),
    wrapped: host !== undefined,
    disabled,
    readOnly:
      !disabled && controls.every((control) => isReadOnly(control) || (controls.length > 1 && isDisabled(control))),
    ...(type === 'hidden' && !first.getAttribute('value') && { blank: true }),
    unchecked: attributes.novalidate !== undefined,
    rules: shared(inRunningOrder(rules)),
    warnings: parseRules(attributes.warn ?? ''),
    datatype: attributes.datatype?.trim(),
    attributes,
    conditions: hiding,
    compute: compute === undefined ? undefined : { source: compute },
    requiredIf: requiredIf === undefined ? undefined : { source: requiredIf },
    choices: offersChoices(type) ? choicesOf(controls, hiding, conditions) : undefined,
    segments,
    data: offersChoices(type) ? undefined : Object.assign({}, ...controls.map(dataOf).reverse()),
    row,
  };
}
