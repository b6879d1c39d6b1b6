// A form as the plugin stores it: plain JSON, with all that PHP needs to show it and to validate its posts.
// It is a stored format. wordpress/includes/Judge/Shape.php has the same shape for PHP.
import type { DateSegment, Separators } from '../../../src/core/conventions.ts';
import type { FormDefinition } from '../../../src/core/definition/definition.ts';
import type { Catalogue } from '../../../src/core/messages.ts';
import type { Published } from '../../../src/core/publish/publish.ts';
import type { Params } from '../../../src/core/rule.ts';
import type { Question } from '../../../src/server/answers.ts';

export const DESIGN_VERSION = 1;

export interface Design {
  version: typeof DESIGN_VERSION;
  /** As it was edited. */
  markup: string;
  /** A formula that only the browser can work out has no `tree` here. */
  definition: FormDefinition;
  /** By the ids of the definition's fields. */
  fields: Record<string, FieldPlan>;
  /** By the locales of the form and its fields. */
  languages: Record<string, Language>;
  /** The published HTML. */
  page: Piece[];
  thanks?: string;
  redirect?: string;
  questions: Question[];
  buttons: Published['buttons'];
  /** A line for each thing that a total is worked out from. */
  prices: string[];
  /** A sentence for each rule, datatype or formula that PHP leaves to the browser. */
  browserOnly: string[];
}

/** What PHP does with a field. */
export interface FieldPlan {
  /** In running order. */
  rules: RulePlan[];
  datatype?: DatatypePlan;
  mask?: MaskPlan;
  /** Its rules do not run. */
  isExempt?: boolean;
  /** It is a hidden input that posts in place of a control of the same name. */
  isTwin?: boolean;
  /** How much of its answer an entry keeps, if not all. */
  keeps?: 'nothing' | 'lastDigits';
  /** The labels of its choices. */
  labels?: string[];
}

export interface RulePlan {
  name: string;
  /** The name as the author wrote it, if that is another. */
  alias?: string;
  /** As the rule has read them. */
  params: Params;
  /** The other field that it names. */
  other?: string;
  native?: boolean;
  segment?: number;
  message?: string;
}

export interface DatatypePlan {
  name: string;
  /** As its messages show it. */
  example?: string;
  amount?: AmountPlan;
}

export interface AmountPlan {
  scale?: number;
  signed: boolean;
  /** How it is read as typed, and in a canonical post. */
  typed: Notation;
  canonical: Notation;
  style: NumberStyle;
}

export interface Notation {
  separators: Separators[];
  units: string[];
  groupsInPairs: boolean;
}

export interface MaskPlan {
  example: string;
  /** `gap` and `accepts` are PCRE. The last step has only the text that ends the mask. */
  steps: { literal: string; gap: string; accepts?: string }[];
}

export interface NumberStyle extends Separators {
  /** `#` stands for the figures. */
  positive: string;
  negative: string;
  /** The fewest digits that are divided into groups. */
  groupsFrom: number;
  /** The size of each group but the last, which has three digits. */
  groupSize: number;
}

export interface Language {
  /** The language that `messages` are in, which is English where we have no translation. */
  messageLanguage: string;
  messages: Catalogue;
  /** From zero to nine. */
  digits: string[];
  /** The language's own separators, and those that it uses with the digits 0–9. */
  separators: [own: Separators, latin: Separators];
  /** How numbers are written in messages. */
  numberStyle: NumberStyle;
  /** Only in a form that has dates. */
  dates?: Dates;
}

/** In a pattern, `{y}`, `{m}` and `{d}` stand for figures, and `{mm}` and `{dd}` for two of them. */
export interface Dates {
  example: string;
  /** The pattern of a date in a message. Without one, it is written as in ISO 8601. */
  short?: string;
  /** The pattern of a date in an answer, for each month. */
  long: string[];
  orders: DateSegment[][];
  /** The language's vocabulary, and then the English one. */
  vocabularies: Vocabulary[];
}

/** Its words have no capitals or accents. */
export interface Vocabulary {
  /** The months in whose dates each word appears. */
  monthsByWord: Record<string, number[]>;
  /** Sunday is 0. */
  weekdays: [name: string, day: number][];
}

/** Each text is whole tags, so that it can be filtered alone. */
export type Piece = string | Slot;

/** A piece that PHP changes. `html` is a start tag, or all of a `<select>` or a `<textarea>`. */
export interface Slot {
  role: 'host' | 'form' | 'control' | 'message' | 'details' | 'named' | 'repeat';
  html: string;
  /** The id of the control's or the message's field, or of the repeat. */
  id?: string;
  /** Which of its field's controls it is. */
  index?: number;
  /** It is named after the row that it is in. */
  takesRowName?: boolean;
  /** The ids of the fields in a `<details>`. */
  fields?: string[];
  /** What a repeat holds: the markup of a row, and what is written around that. */
  before?: string;
  row?: Piece[];
  after?: string;
}
