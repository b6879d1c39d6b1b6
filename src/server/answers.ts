// What a form asks, and what a post answers, in the words that the visitor saw.
import { choiceElementsOf } from '../core/definition/choices.ts';
import { writtenTypeOf, type FieldDefinition } from '../core/definition/definition.ts';
import { labelOfControl } from '../core/definition/labels.ts';
import type { Markup, Page } from '../core/definition/markup.ts';
import { pageOf, type Tag } from '../core/definition/parsed-tree.ts';
import { getOrCreate } from '../core/maps.ts';
import { say } from '../core/messages.ts';
import type { FieldModel } from '../core/model/field-model.ts';
import { FormModel } from '../core/model/form-model.ts';
import { keyOf } from '../core/names.ts';
import type { Answer } from '../core/records/answer.ts';
import { CAPTCHA_NAME, Secrecy } from '../core/records/secrecy.ts';
import { keptAnswerOf, questionOf, textOfAnswer } from '../core/records/wording.ts';
import { writtenIdOf, type Layout } from './layout.ts';
import type { WrittenForm } from './read-form.ts';

export interface Question {
  /** A field in a repeat has the name that it has in the first row. */
  name: string;
  label: string;
  /** It takes an email address. */
  email: boolean;
  /** The form works it out. */
  computed: boolean;
  /** A lone checkbox has the values `true` and `false`. */
  choices?: { value: string; label: string }[];
}

/** What the answers need from a field's markup, beyond its definition. */
export interface Wording {
  secrecy: Secrecy;
  /** In the order of the field's choices. */
  labels: string[];
}

function labelOfChoice(choice: Markup, page: Page): string {
  if (choice.localName !== 'option') return labelOfControl(choice, page);
  return (choice.getAttribute('label') || choice.textContent || '').replace(/\s+/g, ' ').trim();
}

/** The root to search for a tag's label: the content of the `<template>` around it, or else the page. */
const holderOf = (tag: Tag): Tag => tag.nearest((each) => !each.parentElement || each.parentElement.content === each)!;

const takesEmail = ({ type, datatype = '', rules }: FieldDefinition): boolean =>
  [type, keyOf(datatype), ...rules.map(({ key }) => key)].includes('email');

const isHiddenInput = ({ definition }: FieldModel): boolean =>
  definition.type === 'hidden' && writtenTypeOf(definition) !== 'fixed';

export class AnswerReader {
  readonly #form: WrittenForm;
  readonly #wordings = new Map<string, Wording>();
  readonly #pages = new Map<Tag, Page>();

  constructor(form: WrittenForm) {
    this.#form = form;
  }

  /** `sample` has one row in each repeat. */
  questions(sample: Layout): Question[] {
    return this.#keptFields(new FormModel(sample.definition)).map((field) => ({
      name: field.name,
      label: this.#questionOf(field),
      email: takesEmail(field.definition),
      computed: field.definition.compute !== undefined,
      choices: this.#choicesOf(field),
    }));
  }

  answers(model: FormModel): Answer[] {
    return this.#keptFields(model).map((field) => {
      const text = textOfAnswer(field, () => this.#chosenLabels(field));
      const answer = keptAnswerOf(field, text, this.wordingOf(field).secrecy);
      if (field.definition.choices) answer.label = this.#questionOf(field);
      return answer;
    });
  }

  /** Whether a record may hold the field's answer. */
  isKept(field: FieldModel): boolean {
    const { name, type } = field.definition;
    const isToken = (type === 'hidden' && CAPTCHA_NAME.test(name)) || writtenTypeOf(field.definition) === 'trap';
    return !isToken && !this.wordingOf(field).secrecy.isNeverKept;
  }

  /** A group with no legend has its first choice's label, which would give "Yes: No". Its name is used then. */
  #questionOf(field: FieldModel): string {
    const { label, name } = field.definition;
    const { labels } = this.wordingOf(field);
    const isFirstChoiceLabel = field.definition.type !== 'select' && labels.length > 1 && label === labels[0];
    return questionOf(field, isFirstChoiceLabel ? name : label);
  }

  /** Hidden inputs come last, because an inbox uses the first answer as the entry's title. */
  #keptFields(model: FormModel): FieldModel[] {
    const kept = model.fields.filter((field) => model.hasValue(field) && this.isKept(field));
    return kept.sort((a, b) => Number(isHiddenInput(a)) - Number(isHiddenInput(b)));
  }

  #choicesOf(field: FieldModel): Question['choices'] {
    const { kind, locale, choices } = field.definition;
    if (kind === 'box') {
      return [
        { value: 'true', label: say('ui.yes', locale) },
        { value: 'false', label: say('ui.no', locale) },
      ];
    }
    const { labels } = this.wordingOf(field);
    return choices?.map(({ value }, at) => ({ value, label: labels[at] || value })).filter(({ value }) => value);
  }

  #chosenLabels(field: FieldModel): string[] {
    const { definition, reading } = field;
    const { labels } = this.wordingOf(field);
    const chosen = field.chosen.filter(({ value }) => value || definition.type !== 'select');
    // A script may have added options to a list whose checks are turned off.
    const unlisted = reading.input.entries.filter((entry) => entry && !chosen.some(({ value }) => value === entry));
    const listed = chosen.map((choice) => labels[definition.choices!.indexOf(choice)] || choice.value);
    return definition.unchecked ? [...listed, ...unlisted] : listed;
  }

  wordingOf({ definition }: FieldModel): Wording {
    const id = writtenIdOf(definition.id);
    return getOrCreate(this.#wordings, id, () => {
      const { controls } = this.#form.fields.get(id)!;
      const holder = holderOf(controls[0]!);
      const page = getOrCreate(this.#pages, holder, () => pageOf(holder));
      const secrecy = new Secrecy();
      secrecy.note(definition, controls);
      const choices = definition.choices ? choiceElementsOf(controls) : [];
      return { secrecy, labels: choices.map((choice) => labelOfChoice(choice, page)) };
    });
  }
}
