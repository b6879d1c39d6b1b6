// What a form's markup says, as plain JSON. It is all that is needed to validate a form's answers.
import type { ExpressionTree } from '../expressions/expression.ts';

/** Raise it when a stored definition would be read differently. */
export const DEFINITION_VERSION = 1;

export type Attributes = Record<string, string | undefined>;

/** The contents of a form, or of one row of a repeat. */
export interface Section {
  /** In document order. */
  fields: FieldDefinition[];
  repeats: RepeatDefinition[];
  conditions: ConditionDefinition[];
}

export interface FormDefinition extends Section {
  version: typeof DEFINITION_VERSION;
  locale: string;
  /** The attributes of `<val-form>` that bear on verdicts and messages. */
  settings: Attributes;
  /** The submit buttons that check only some fields, or none. */
  buttons: ButtonDefinition[];
  /** The submit buttons that post under a name, which a field may have too. A live page leaves this out. */
  namedButtons?: ButtonDefinition[];
}

/**
 * `box` is a lone checkbox, and `boxes` a group. `parts` is several text controls, and `date` three that make a date.
 * `element` is a form-associated custom element.
 */
export type Kind = 'text' | 'parts' | 'date' | 'box' | 'boxes' | 'radio' | 'select' | 'multiple' | 'file' | 'element';

export interface FieldDefinition {
  /** Stays the same while the field's markup changes. */
  id: string;
  name: string;
  label: string;
  locale: string;
  kind: Kind;
  /** The first control's input type, or its tag. */
  type: string;
  /** It takes several files, email addresses or options. */
  multiple: boolean;
  /** It is a `<val-field>`, and not a bare control. */
  wrapped: boolean;
  disabled: boolean;
  readOnly: boolean;
  /** It is a hidden input with no value. */
  blank?: boolean;
  /** It has `novalidate`. */
  unchecked: boolean;
  /** In running order: `required`, the other native constraints, and then the author's rules. */
  rules: readonly RuleUse[];
  warnings: readonly RuleUse[];
  datatype?: string;
  /** Those of the `<val-field>`. A bare control with `data-validation` gives its `data-*`, without the prefix. */
  attributes: Attributes;
  /** The ids of the conditions that can hide it. */
  conditions: readonly string[];
  compute?: FormulaDefinition;
  requiredIf?: FormulaDefinition;
  /** Its options, radio buttons or checkboxes. */
  choices?: Choice[];
  /** Its controls, when the kind is `parts` or `date`. */
  segments?: Segment[];
  /** The `data-*` attributes of a control that offers no choices, for expressions to read. */
  data?: Attributes;
  /** The name of the row that it is in, such as `rows[0]`. */
  row?: string;
  /** What the markup puts in its controls. A live page leaves this out, and asks the controls. */
  start?: string[];
  /** The positions of the choices that the markup has chosen and disabled, if any. A live page leaves this out too. */
  disabledChoices?: number[];
  /** In a repeat's pattern: it is not named after its row. */
  keepsName?: boolean;
}

/** One rule as a field names it. */
export interface RuleUse {
  name: string;
  /** The name in lower case, without dashes. */
  key: string;
  /** The parameters as written. */
  written: string[];
  /** It stands for one of HTML's own constraints. */
  native?: boolean;
  /** It is written in `data-validation`, where `min`, `max` and `range` measure text by its length. */
  measuresText?: boolean;
  /** The one control of a split field that it applies to. */
  segment?: number;
  message?: string;
}

export interface Choice {
  value: string;
  disabled: boolean;
  data: Attributes;
  /** The ids of the conditions that withdraw it from a field that stays. */
  conditions: readonly string[];
}

/** One control of a split field. */
export interface Segment {
  name: string;
  type: string;
  /** Its `data-part`, such as `day`. */
  part?: string;
  maxLength?: number;
  disabled?: boolean;
  /** The values that it offers, if it is a select. */
  offered?: string[];
}

export interface FormulaDefinition {
  source: string;
  /** Missing when the source has a mistake, and on a live page, where the parser loads on demand. */
  tree?: ExpressionTree;
}

/** A `show-if` or `data-show-if`. */
export interface ConditionDefinition extends FormulaDefinition {
  id: string;
  /** The name of the field that it is written on, if it is written on one. */
  field?: string;
  /** The name of the row that it is in. */
  row?: string;
}

export interface RepeatDefinition {
  id: string;
  name: string;
  label: string;
  min: number;
  max: number;
  disabled: boolean;
  /** The ids of the conditions that can hide it. */
  conditions: readonly string[];
  /** How many rows it has. Their contents stand in the form's own lists, each with its `row`. */
  rowCount: number;
  /** The name of the row that it is in. */
  row?: string;
  /** What a row is made from. A live page leaves this out, since its rows are in its markup. */
  pattern?: RowPattern;
}

export interface RowPattern extends Section {
  /** How many fields of the section around the repeat come before its rows. */
  position: number;
  /** The row stands in the markup as written, so a browser without script posts it under these very names. */
  postsWithoutScript: boolean;
}

export interface ButtonDefinition {
  name: string;
  /** What it posts. Missing where the browser chooses: a click's place on an image, or its own word for "Submit". */
  value?: string;
  /** The names of the fields that it checks. */
  validates: string[];
}

/** The `type` attribute of a `<val-field>`, which may be one of ours, such as `trap` or `fixed`. */
export const writtenTypeOf = ({ attributes }: FieldDefinition): string | undefined =>
  attributes.type?.trim().toLowerCase();

export const holdsMany = ({ kind, multiple }: FieldDefinition): boolean =>
  kind === 'boxes' || kind === 'multiple' || (kind === 'file' && multiple);
