import { ROW, rowName, ROWS } from '../core/definition/rows.ts';
import { sketch, type Sketch } from '../core/definition/sketch.ts';
import { checkFieldCount, MAX_EXPRESSION_LENGTH, MAX_ROWS } from '../core/limits.ts';
import { stepsOf } from '../core/names.ts';
import { defaultOf, conditionsForBegun } from './begun.ts';
import { allOf, anyOf, isNameable, isOneOf, within } from './conditions.ts';
import { boxed, branchOf, typeKeyOf } from './either.ts';
import { drawField, firstPlainField, type FieldPlan } from './field.ts';
import { isEmpty, isRecord, mayBeRounded, own, quote } from './json-schema.ts';
import { countProblemOf } from './key-limits.ts';
import { resolveItem } from './mixed.ts';
import { OtherKeys, UNDESCRIBED } from './other-keys.ts';
import { inRow, inside, nameOf, writtenName, type Place } from './place.ts';
import { checkDepth, pathTo, TOO_MANY_DIGITS, type Problems } from './problems.ts';
import { fits, planScalar } from './scalar.ts';
import type { Condition, Definite, Either, Group, List, Member, Mixed, Scalar, Shape } from './shape.ts';

const NO_PLACE = 'is in the data, and the schema has no place for it';

/**
 * How much of an expression may test whether an object has been begun. The rest is left for the field's own conditions.
 */
const MAX_WATCH_LENGTH = MAX_EXPRESSION_LENGTH * 0.6;

/** A short name means the nearest field that has it, which may be in another object. */
const byFullName = (condition: Condition, { keys }: Place): Condition =>
  keys.every(isNameable) ? within(keys, condition) : condition;

/**
 * When an optional object's required fields apply: once the visitor begins to fill it in, or a condition requires it.
 */
function whenNeeded(group: Group, place: Place): Condition | undefined {
  if (place.required) return undefined;
  const conditions = conditionsForBegun(group, defaultOf(group, place.inheritedDefault)).map((condition) =>
    byFullName(condition, place),
  );
  if (conditions.length === 0) return undefined;
  const watched: Condition[] = [];
  let length = 0;
  for (const condition of place.requiredIf ? [place.requiredIf, ...conditions] : conditions) {
    const added = `${condition.write('')} or `.length;
    if (length + added > MAX_WATCH_LENGTH) continue;
    length += added;
    watched.push(condition);
  }
  return watched.length > 0 ? anyOf(watched) : undefined;
}

/** The condition under which a member is required, unless it is always or never required. */
function requirementOf(
  { required, requiredIf, shape }: Member,
  around: Place,
  needed?: Condition,
): Condition | undefined {
  if (required) return needed;
  if (requiredIf.length === 0) return undefined;
  const condition = shape.kind === 'scalar' ? anyOf(requiredIf) : byFullName(anyOf(requiredIf), around);
  return needed ? allOf([needed, condition]) : condition;
}

const hintOf = ({ schema }: Shape): string | undefined =>
  typeof schema.description === 'string' ? schema.description : undefined;

const titled = (place: Place, { schema: { title } }: Shape): Place =>
  typeof title === 'string' && title ? { ...place, label: title } : place;

function checkRowCount(count: number, { path }: Place): void {
  if (count > MAX_ROWS)
    throw new RangeError(`“${path}” has more than ${MAX_ROWS.toLocaleString('en')} rows, which is the limit.`);
}

/** How many items a list may have. An optional list may be empty whatever its `minItems`, so a rule checks that. */
function countLimitsOf({ schema }: List, { required }: Place) {
  const minItems = Number(schema.minItems ?? 0);
  return {
    minItems,
    min: required ? minItems : 0,
    max: Number(schema.maxItems) < MAX_ROWS ? Number(schema.maxItems) : undefined,
    rulesUnlessEmpty: !required && minItems > 1 ? [`minItems:${minItems}`] : [],
  };
}

/** Turns shapes into markup that is filled with data, and reports any data that has no field. */
export class Drawing {
  readonly #problems: Problems;
  /**
   * For each shape, a text in the data that its usual control would alter. A template gets the control that suits it.
   */
  readonly #unusualTexts = new Map<Scalar, string>();
  #count = 0;
  #inTemplate = false;

  constructor(problems: Problems) {
    this.#problems = problems;
  }

  whole(shape: Group | Mixed, data: unknown, drawsUndescribed: boolean): Sketch[] {
    const start = data ?? shape.schema.default;
    const others = new OtherKeys(this.#problems, drawsUndescribed);
    others.addTo(shape, [start]);
    const top = { keys: [], path: '', label: '', required: true, depth: 0 };
    const fields = this.#contents(shape, start, top);
    if (others.undescribed.size === 0) return fields;
    // A server refuses a fixed field that was changed, as it would not a bare hidden input.
    const values = [JSON.stringify([...others.undescribed])];
    return [...fields, this.#field(inside(top, UNDESCRIBED), { type: 'fixed', values, field: { hidden: '' } })];
  }

  #draw(shape: Definite, given: unknown, around: Place): Sketch {
    const place = titled(around, shape);
    const data = given === undefined ? shape.schema.default : given;
    checkDepth(place.depth, place.path);
    if (shape.kind === 'scalar') return this.#scalar(shape, data, place);
    if (shape.kind === 'list') return this.#list(shape, data, place);
    return this.#fieldset(shape, place, this.#contents(shape, data, place));
  }

  #fieldset(shape: Shape, { label }: Place, children: Sketch[]): Sketch {
    const hint = hintOf(shape);
    const heading = sketch(
      'fieldset',
      {},
      sketch('legend', {}, label),
      hint && sketch('div', { class: 'val-hint' }, hint),
    );
    return { ...heading, children: [...heading.children, ...children] };
  }

  #field(place: Place, plan: Omit<FieldPlan, 'label'>): Sketch {
    checkFieldCount(++this.#count);
    const { label, required, requiredIf } = place;
    const condition = plan.required === false || required ? undefined : requiredIf;
    const field = { 'required-if': condition && this.#expression(condition, '', place.path) };
    return drawField({ name: nameOf(place) || undefined, label, required, field, ...plan });
  }

  #expression(condition: Condition, prefix: string, path: string): string | undefined {
    const expression = condition.write(prefix);
    if (expression.length <= MAX_EXPRESSION_LENGTH) return expression;
    return this.#problems.add(path, 'has a condition that is longer than an expression may be');
  }

  #reportMismatch(data: unknown, { path }: Place, wanted: string): undefined {
    if (!isEmpty(data))
      this.#problems.add(path, `holds ${quote(data)} in the data, where the schema asks for ${wanted}`);
  }

  #checkedValue(shape: Scalar, data: unknown, place: Place): unknown {
    const value =
      data instanceof Date ? data.toJSON()?.slice(0, shape.schema.format === 'date' ? 10 : undefined) : data;
    const wanted = shape.choices
      ?.slice(0, 10)
      .map((choice) => quote(choice.value))
      .join(' or ');
    if (mayBeRounded(value)) return this.#problems.add(place.path, TOO_MANY_DIGITS);
    return fits(shape, value) ? value : this.#reportMismatch(value, place, wanted ?? `the type ${shape.type}`);
  }

  #scalar(shape: Scalar, data: unknown, place: Place, rules: string[] = []): Sketch {
    const only = shape.choices?.length === 1 ? shape.choices[0]!.value : undefined;
    const fixed = only !== undefined && only !== true && place.required;
    const text = `${this.#checkedValue(shape, data, place) ?? (fixed ? only : '')}`;
    const planFor = (sample = '') =>
      planScalar(fixed ? { ...shape, schema: { ...shape.schema, readOnly: true } } : shape, sample);
    const plan = planFor(this.#inTemplate ? (this.#unusualTexts.get(shape) ?? text) : text);
    if (plan.type !== planFor().type) this.#unusualTexts.set(shape, text);
    // A schema's `required` asks only that the property be there, and an unticked box is `false`.
    const optional = plan.type === 'fixed' || (shape.type === 'boolean' && only !== true);
    return this.#field(place, {
      ...plan,
      values: [text],
      hint: hintOf(shape),
      rules: [...rules, ...(plan.rules ?? [])],
      ...(optional && { required: false }),
    });
  }

  #list(shape: List, data: unknown, place: Place): Sketch {
    const { item, schema } = shape;
    const items = Array.isArray(data) ? data : (this.#reportMismatch(data, place, 'a list') ?? []);
    checkRowCount(items.length, place);
    const offersChoices = item.kind === 'scalar' && item.choices && item.type === 'string' && schema.uniqueItems;
    if (offersChoices) return this.#checkboxes(shape, item, items, place);
    return this.#fieldset(shape, place, [this.#repeat(shape, items, place)]);
  }

  #checkboxes(shape: List, item: Scalar, items: unknown[], place: Place): Sketch {
    const { minItems, min, max, rulesUnlessEmpty } = countLimitsOf(shape, place);
    const countRules = min || max !== undefined ? [`checked:${[min, max ?? []].flat()}`] : [];
    return this.#field(place, {
      name: `${nameOf(place)}[]`,
      type: 'checkboxes',
      options: planScalar(item, '').options,
      values: items.map((each, index) => `${this.#checkedValue(item, each, inRow(place, index, item.schema.title))}`),
      hint: hintOf(shape),
      ...(minItems === 0 && { required: false }),
      rules: [...countRules, ...rulesUnlessEmpty],
    });
  }

  #repeat(shape: List, items: unknown[], place: Place): Sketch {
    const { minItems, min, max, rulesUnlessEmpty } = countLimitsOf(shape, place);
    checkRowCount(minItems, place);

    const placeOfRow = (index: number | '') => inRow(place, index, shape.item.schema.title);
    let rowsCanHoldRules = true;
    const drawRow = (value: unknown, index: number | ''): Sketch[] => {
      const fields = this.#rowFields(shape, value, placeOfRow(index));
      if (rulesUnlessEmpty.length === 0) return fields;

      const field = firstPlainField(fields);
      if (field) field.attributes.rules = [...rulesUnlessEmpty, field.attributes.rules ?? []].flat().join('|');
      else rowsCanHoldRules = false;
      return fields;
    };

    const isInOuterTemplate = this.#inTemplate;
    const rowCount = isInOuterTemplate ? 0 : Math.max(items.length, min);
    const rows = Array.from({ length: rowCount }, (_, index) => ({
      ...sketch('div', { [ROW]: rowName(nameOf(place), index) }),
      children: drawRow(items[index], index),
    }));

    // Draw the template last, so that its controls suit the texts that the rows hold.
    const fieldCount = this.#count;
    this.#inTemplate = true;
    const template = { ...sketch('template', {}), children: drawRow(undefined, '') };
    this.#inTemplate = isInOuterTemplate;
    // The template's fields count towards the limit only if there are no rows.
    if (rowCount > 0) this.#count = fieldCount;

    const attributes = {
      name: nameOf(place) || undefined,
      label: placeOfRow('').label,
      // If no field can carry the `minItems` rule, keep the visitor from removing too many of the data's rows.
      min: `${rowsCanHoldRules ? min : Math.min(minItems, rowCount)}`,
      max: max?.toString(),
      [ROWS]: isInOuterTemplate ? undefined : '',
    };
    return { ...sketch('val-repeat', attributes), children: [template, ...rows] };
  }

  #rowFields({ item, schema }: List, value: unknown, place: Place): Sketch[] {
    if (item.kind === 'list') return [this.#list(item, value, place)];
    const start = value === undefined ? item.schema.default : boxed(item, value);
    if (item.kind !== 'scalar') return this.#contents(item, start, place);
    return [this.#scalar(item, start, place, schema.uniqueItems ? ['uniqueItems'] : [])];
  }

  /** The fields of an object, without a fieldset. */
  #contents(shape: Group | Mixed, data: unknown, place: Place): Sketch[] {
    const item = isRecord(data) ? data : this.#reportMismatch(data, place, 'an object');
    return shape.kind === 'group' ? this.#members(shape, item, place) : this.#mixed(shape, item, place);
  }

  #members(group: Group, data: object | undefined, place: Place): Sketch[] {
    this.#checkGroup(group, data, place);
    const needed = whenNeeded(group, place);
    const around = { ...place, inheritedDefault: defaultOf(group, place.inheritedDefault) };
    return group.members.flatMap((member) => this.#member(member, data, around, needed) ?? []);
  }

  /** Reports the data that the object has no field for, and the limits that its fields cannot enforce. */
  #checkGroup(group: Group, data: object | undefined, place: Place): void {
    const drawn = new Set(group.members.map(({ key }) => key));
    for (const [key, value] of Object.entries(data ?? {})) {
      if (group.forbidden.has(key) && !isEmpty(value) && !(Array.isArray(value) && value.length === 0))
        this.#problems.add(pathTo(place.path, key), NO_PLACE);
      const hasPlace = group.keys.has(key) || drawn.has(key) || (key === UNDESCRIBED && place.depth === 0);
      if (!hasPlace && value !== undefined) this.#problems.add(pathTo(place.path, key), NO_PLACE);
    }
    const countProblem = countProblemOf(group);
    if (countProblem) this.#problems.add(group.path, countProblem);
    if ((group.exclusive?.filter(({ holds }) => holds(data)).length ?? 0) > 1)
      this.#problems.add(place.path, 'has data for more than one branch of its oneOf');
  }

  #member(member: Member, data: object | undefined, around: Place, needed?: Condition): Sketch[] | Sketch | undefined {
    const { key, shape, required, shownIf } = member;
    const place = inside(around, key);
    if (stepsOf(writtenName(place)).join('\n') !== place.keys.join('\n') || !key)
      return this.#problems.add(place.path, 'has a name that a form would read as a nested one');

    const holder = shownIf.every(({ holds }) => holds(data)) ? data : undefined;
    const itsPlace = {
      ...place,
      required: required && !needed,
      requiredIf: requirementOf(member, around, needed),
      inheritedDefault: own(around.inheritedDefault, key),
    };
    const drawn =
      shape.kind === 'either'
        ? this.#either(shape, holder, around, itsPlace)
        : [this.#draw(shape, own(holder, key), itsPlace)];
    return shownIf.length ? this.#shownIf(allOf(shownIf), around, drawn) : drawn;
  }

  /** A select for the type, and under the property's own name the fields of each type. */
  #either(either: Either, holder: object | undefined, around: Place, untitled: Place): Sketch[] {
    const place = titled(untitled, either);
    const key = place.keys.at(-1)!;
    if (!isNameable(typeKeyOf(key))) {
      this.#problems.add(place.path, 'may be of several types, and has a name that a condition cannot hold');
      return [];
    }
    const given = own(holder, key);
    const data = given === undefined ? either.schema.default : given;
    const branch = branchOf(either, holder, key, data);
    if (!branch) this.#reportMismatch(data, place, either.branches.map(({ value }) => value).join(' or '));

    const isFixed = Boolean(either.schema.readOnly);
    const typeField = this.#field(
      { ...place, keys: inside(around, typeKeyOf(key)).keys, label: `${place.label} (type)` },
      {
        type: isFixed ? 'fixed' : 'select',
        options: either.branches.map(({ value, label }) => ({ value, label })),
        values: [branch?.value ?? ''],
        hint: hintOf(either),
        ...(isFixed && { required: false }),
      },
    );
    const sections = either.branches.flatMap((each) => {
      const isPicked = isOneOf(typeKeyOf(key), [each.value]);
      // Without script every type shows, and a browser would insist on each control that has `required`.
      const isTyped = each.shape.kind === 'scalar' && each.shape.choices?.length !== 1;
      const drawn = this.#draw(each.shape, each === branch ? data : undefined, {
        ...place,
        required: !isTyped,
        requiredIf: isPicked,
      });
      return this.#shownIf(isPicked, around, [drawn]) ?? [];
    });
    return [typeField, ...sections];
  }

  #shownIf(condition: Condition, { keys, path }: Place, children: Sketch[]): Sketch | undefined {
    if (!keys.every(isNameable))
      return this.#problems.add(path, 'has conditions, and a name that a condition cannot hold');
    const expression = this.#expression(condition, keys.map((key) => `${key}.`).join(''), path);
    return expression ? { ...sketch('div', { 'data-show-if': expression }), children } : undefined;
  }

  #mixed(mixed: Mixed, data: Record<string, unknown> | undefined, place: Place): Sketch[] {
    const resolved = data && (mixed.resolve || Object.keys(data).length) ? resolveItem(mixed, data) : undefined;
    const { branch, Class } =
      (typeof resolved === 'string' ? this.#problems.add(place.path, resolved) : resolved) ?? {};
    const item = Class ? { ...new Class(data!), ...data } : data;

    const typeField = this.#field(
      { ...inside(place, mixed.key), required: place.required, requiredIf: place.requiredIf },
      {
        type: 'select',
        options: mixed.branches.map(({ value, label }) => ({ value: `${value}`, label })),
        values: [`${branch?.value ?? ''}`],
        rules: typeof mixed.branches[0]!.value === 'number' ? ['number'] : [],
      },
    );
    const sections = mixed.branches.flatMap((each) => {
      const fields = this.#members(each.group, each === branch ? item : undefined, { ...place, required: true });
      const name = typeof each.value === 'boolean' ? `${each.value}` : each.value;
      return this.#shownIf(isOneOf(mixed.key, [name]), place, fields) ?? [];
    });
    return [typeField, ...sections];
  }
}
