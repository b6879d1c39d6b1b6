// Reads a form out of a page, once: its definition, and where in the source each piece of that stands.
import { ConditionFinder, conditionOn } from '../core/definition/conditions.ts';
import { controlsIn, isNativeControl } from '../core/definition/controls.ts';
import {
  DEFINITION_VERSION,
  type Attributes,
  type FieldDefinition,
  type FormDefinition,
  type FormulaDefinition,
  type RepeatDefinition,
  type Section,
} from '../core/definition/definition.ts';
import { FieldFinder, type FieldMarkup } from '../core/definition/find-fields.ts';
import { attributesOf, has, walk, type Markup, type Page } from '../core/definition/markup.ts';
import { pageOf, parseTree, type Tag } from '../core/definition/parsed-tree.ts';
import { readField } from '../core/definition/read-field.ts';
import { defineRepeat, isNamedSubmitButton, readButton, settingsAmong } from '../core/definition/read-form.ts';
import { namedByRow, ROW } from '../core/definition/rows.ts';
import { parseExpression } from '../core/expressions/expression.ts';
import { checkFieldCount } from '../core/limits.ts';
import { getOrCreate } from '../core/maps.ts';
import { textOfSource } from '../core/source.ts';
import { findForm, type Found } from './find-form.ts';
import { withGeneratedControls, withListedOptions } from './generate.ts';
import { localeAt } from './locale-at.ts';
import { startOf } from './starting-values.ts';

export interface WrittenRepeat {
  repeat: Tag;
  /** What holds the markup of a row. */
  pattern: Tag;
}

/** The maps are by the ids in the definition. */
export interface WrittenForm extends Found {
  definition: FormDefinition;
  source: string;
  root: Tag;
  /** Those of the `<val-form>`. */
  attributes: Attributes;
  fields: Map<string, FieldMarkup<Tag>>;
  repeats: Map<string, WrittenRepeat>;
  conditions: Map<string, Tag>;
  /** `<val-field>`s that hold no control. */
  emptyHosts: Tag[];
}

export const elementOf = ({ host, controls }: FieldMarkup<Tag>): Tag => host ?? controls[0]!;

/** With those of each repeat's pattern. */
export const fieldsIn = ({ fields, repeats }: Section): FieldDefinition[] => [
  ...fields,
  ...repeats.flatMap(({ pattern }) => fieldsIn(pattern!)),
];

function patternOf(repeat: Tag): Tag {
  const template = repeat.child((tag) => tag.content !== undefined && !has(tag, 'id'));
  return template?.content ?? repeat.child((tag) => has(tag, ROW)) ?? repeat;
}

function withTree({ source }: FormulaDefinition): FormulaDefinition {
  const parsed = parseExpression(source);
  return 'tree' in parsed ? { source, tree: parsed.tree } : { source };
}

/**
 * Interns a string by making it a property key. Engines compare such strings by address, which speeds up every post.
 */
const interned = (text: string): string => Object.keys({ [text]: true })[0]!;

class FormReader {
  readonly #form: Omit<WrittenForm, 'definition'>;
  readonly #locale?: string;
  readonly #conditions: ConditionFinder;
  readonly #conditionIds = new Map<Markup, string>();

  constructor(form: Omit<WrittenForm, 'definition'>, locale?: string) {
    this.#form = form;
    this.#locale = locale;
    this.#conditions = new ConditionFinder(form.region, (element) => this.#idOfCondition(element as Tag));
  }

  /** Reads the whole form, or with `isRow`, the markup of a repeat's row. */
  readSection(holder: Tag, page: Page, isRow: boolean): Section {
    const { owns, emptyHosts } = this.#form;
    const finder = new FieldFinder<Tag>();
    const repeats: RepeatDefinition[] = [];
    const conditionTags: Tag[] = [];
    walk(holder, (element) => {
      const tag = element as Tag;
      if (conditionOn(tag) !== null) conditionTags.push(tag);
      if (tag.localName === 'val-repeat' && owns(tag)) {
        repeats.push(this.#readRepeat(tag, page, isRow, finder.fields.length));
        return false;
      }
      if (tag.localName === 'val-field' && owns(tag)) {
        const controls = controlsIn(tag) as Tag[];
        if (controls.length > 0) finder.addHost(tag, controls);
        else emptyHosts.push(tag);
      } else if ((isNativeControl(tag) || has(tag, 'name')) && owns(tag)) {
        finder.addControl(tag);
      }
    });
    checkFieldCount(finder.fields.length + repeats.length);

    const named = isRow ? new Set(namedByRow(holder)) : undefined;
    const fields = finder.fields.map((markup) => this.#readField(markup, page, named));
    const fieldAt = new Map(finder.fields.map((markup, index) => [elementOf(markup), fields[index]!]));
    // Outside the form, only a condition around one of its controls counts, and that has its id by now.
    const isOurs = (tag: Tag): boolean => this.#conditionIds.has(tag) || (tag !== this.#form.region && owns(tag));
    const conditions = conditionTags.filter(isOurs).map((tag) => {
      const id = this.#idOfCondition(tag);
      const field = fieldAt.get(tag);
      return {
        ...withTree({ source: conditionOn(tag)! }),
        id,
        field: field?.conditions.includes(id) ? field.name : undefined,
      };
    });
    return { fields, repeats, conditions };
  }

  #idOfCondition(tag: Tag): string {
    const id = getOrCreate(this.#conditionIds, tag, () => `condition-${this.#conditionIds.size + 1}`);
    this.#form.conditions.set(id, tag);
    return id;
  }

  #readRepeat(repeat: Tag, page: Page, isInRow: boolean, position: number): RepeatDefinition {
    const id = `repeat-${this.#form.repeats.size + 1}`;
    const pattern = patternOf(repeat);
    this.#form.repeats.set(id, { repeat, pattern });
    const rowPage = pageOf(pattern);
    const rowThenPage: Page = {
      byId: (wanted) => rowPage.byId(wanted) ?? page.byId(wanted),
      labelFor: (wanted) => rowPage.labelFor(wanted) ?? page.labelFor(wanted),
    };
    const definition = defineRepeat(repeat, id, this.#conditions);
    return {
      ...definition,
      // Its row gives it a name, even if it has none of its own.
      name: isInRow ? (repeat.getAttribute('name') ?? '') : definition.name,
      pattern: { ...this.readSection(pattern, rowThenPage, true), position, postsWithoutScript: pattern === repeat },
    };
  }

  /** `named` are the elements that are named after their row, if the field is in one. */
  #readField(markup: FieldMarkup<Tag>, page: Page, named?: Set<Markup>): FieldDefinition {
    const { fields, region } = this.#form;
    const id = `field-${fields.size + 1}`;
    fields.set(id, markup);
    const locale = localeAt(markup.controls[0]!, region, this.#locale);
    const field = readField(markup, { id, locale, page, conditions: this.#conditions });
    // Assign to the object, and do not spread it: spread copies get different hidden classes in V8, which slows every
    // post by a third.
    return Object.assign(field, {
      name: interned(field.name),
      type: interned(field.type),
      compute: field.compute && withTree(field.compute),
      requiredIf: field.requiredIf && withTree(field.requiredIf),
      ...startOf(field, markup.controls),
      keepsName: named && ![elementOf(markup), ...markup.controls].some((tag) => named.has(tag)),
    });
  }
}

export function readForm(
  html: string | Uint8Array,
  { selector, locale }: { selector?: string; locale?: string },
): WrittenForm {
  let source = textOfSource(html, 'The HTML');
  let root = parseTree(source);
  for (const complete of [withGeneratedControls, withListedOptions]) {
    const completed = complete(source, root, findForm(root, selector), locale);
    if (!completed) continue;
    source = completed;
    root = parseTree(source);
  }

  const found = findForm(root, selector);
  const { host, region, owns } = found;
  const attributes = host ? attributesOf(host) : {};
  const form = {
    ...found,
    source,
    root,
    attributes,
    fields: new Map(),
    repeats: new Map(),
    conditions: new Map(),
    emptyHosts: [],
  };
  const definition: FormDefinition = {
    version: DEFINITION_VERSION,
    locale: localeAt(host ?? region, region, locale),
    settings: settingsAmong(attributes),
    ...new FormReader(form, locale).readSection(root, pageOf(root), false),
    buttons: root.all((tag) => (has(tag, 'validates') || has(tag, 'formnovalidate')) && owns(tag)).map(readButton),
    namedButtons: root.all((tag) => isNamedSubmitButton(tag) && owns(tag)).map(readButton),
  };
  return { ...form, definition };
}
