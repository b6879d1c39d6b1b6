// `options-from`: fills a select with countries, currencies or languages.
import { isKnownEverywhere } from '../../core/conventions.ts';
import { isDisabledOption } from '../../core/definition/disabled.ts';
import { LISTED, type Option } from '../../core/definition/options.ts';
import { listMistakesIn, optionsToAdd, startingCodes } from '../../core/option-lists.ts';
import { differsFromMarkup } from '../controllers/early-typing.ts';
import type { FieldController } from '../controllers/field-controller.ts';
import type { FormController } from '../controllers/form-controller.ts';
import { chosenByScript, inputOf, type Control } from '../controls.ts';
import { make, setText } from '../dom.ts';
import type { FormFeature } from './feature.ts';

/**
 * What each select was last filled with, as JSON. Its options cannot be compared, because the browser may have
 * translated them.
 */
const fillings = new WeakMap<Element, string>();

const isListed = (option: Element): boolean => option.hasAttribute(LISTED);

function endsWith(select: Control, wanted: Option[]): boolean {
  const options = [...select.options];
  const last = options.slice(options.findIndex(isListed));
  if (options.filter(isListed).length !== wanted.length) return false;
  return wanted.every(({ value }, index) => last[index]!.value === value);
}

/** Whether the server has written these very codes, in a language whose names this browser may lack. */
function keepsServerOptions(select: Control, wanted: Option[], locale: string): boolean {
  if (fillings.has(select) || isKnownEverywhere(locale)) return false;
  const written = new Set([...select.options].filter(isListed).map(({ value }) => value));
  return written.size === wanted.length && wanted.every(({ value }) => written.has(value));
}

/** Reuses the options that are there, so that one which the server has marked as `selected` stays the default. */
function drawOptions(select: Control, wanted: Option[], startingValues: string[] | undefined): void {
  const old = [...select.options].filter(isListed);
  const byValue = new Map(old.map((option) => [option.value, option]));
  for (const option of old) option.remove();
  const options = wanted.map(({ value, label }) => {
    const option = byValue.get(value) ?? make('option', { value, [LISTED]: '' });
    setText(option, label);
    if (startingValues) option.toggleAttribute('selected', startingValues.includes(value));
    return option;
  });
  select.append(...options);
}

/** The options that a reset would choose. */
function defaultsOf(select: Control): HTMLOptionElement[] {
  const options = [...select.options];
  const marked = options.filter(({ defaultSelected }) => defaultSelected);
  if (marked.length > 0 || select.multiple || select.size > 1) return marked;
  return options.filter((option) => !isDisabledOption(option)).slice(0, 1);
}

function choose(select: Control, chosen: HTMLOptionElement[]): void {
  select.selectedIndex = -1;
  for (const option of chosen) option.selected = true;
}

/** What a script chose before the options were there. A select that lacks the option is left with none chosen. */
function earlyValuesOf(select: Control): string[] {
  const values = select.multiple || select.selectedIndex < 0 ? chosenByScript.get(select) : undefined;
  return fillings.has(select) ? [] : (values ?? []);
}

/** Adding and moving options changes which are chosen, so the answer is put back afterwards. */
function fill(field: FieldController, wanted: Option[], startingValues: string[] | undefined): void {
  const { controls, definition } = field;
  const select = controls[0]!;
  const before = [...select.selectedOptions];
  const wasUntouched = !differsFromMarkup(select);
  const earlyValues = earlyValuesOf(select);
  drawOptions(select, wanted, startingValues);

  choose(select, defaultsOf(select));
  if (wasUntouched || earlyValues.length > 0) field.start = inputOf(controls, definition);
  const early = [...select.options].filter((option) => isListed(option) && earlyValues.includes(option.value));
  const kept = [...before.filter((option) => select.contains(option)), ...early];
  const hasLostAnswer = before.length > 0 && kept.length === 0;
  if (early.length > 0 || !(wasUntouched || hasLostAnswer)) choose(select, kept);
}

export default class OptionsFromFeature implements FormFeature {
  readonly #form: FormController;

  constructor(form: FormController) {
    this.#form = form;
  }

  fieldRead(field: FieldController): void {
    const { definition, controls, ownsControls } = field;
    const { attributes, locale, type } = definition;
    const select = controls[0]!;
    const list = attributes['options-from'];
    this.#form.diagnostics.set(field.element, 'options-from', listMistakesIn(definition));
    if (type !== 'select' || (list === undefined && !fillings.has(select))) return;

    const own = [...select.options].filter((option) => !isListed(option));
    const wanted = optionsToAdd(select, list ?? '', locale, own);
    const startingValues = ownsControls ? startingCodes(select, attributes.value) : undefined;
    const filling = JSON.stringify([wanted, startingValues]);
    if (fillings.get(select) === filling && endsWith(select, wanted)) return;
    if (keepsServerOptions(select, wanted, locale)) return;

    this.#form.quietly(() => field.withoutNoticing(() => fill(field, wanted, startingValues)));
    fillings.set(select, filling);
    // The model has yet to learn of the new choices.
    this.#form.requestScan([field]);
  }
}
