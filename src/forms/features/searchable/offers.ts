// Reads what a select offers, and what is chosen in it.
import { optionsIn } from '../../../core/definition/choices.ts';
import { isDisabledOption } from '../../../core/definition/disabled.ts';
import { isConcealed } from '../../../core/definition/widgets.ts';
import { fold, matchesExactly } from './matching.ts';
import { OTHER_NAMES_OF_COUNTRIES } from './other-names.ts';

/** An option that the list may show. */
export interface Offer {
  option: HTMLOptionElement;
  label: string;
  /** The label as a search compares it. */
  folded: string;
  /** Other names that a search matches, in folded form. */
  otherNames: readonly string[] | undefined;
  group: HTMLOptGroupElement | undefined;
  isDisabled: boolean;
}

/** Firefox gives an empty `label` attribute as it is, where the text is what shows. */
export const labelOf = (option: HTMLOptionElement): string => option.label || option.text;

/** The first option, if it only asks for a choice. */
export function promptOf(select: HTMLSelectElement): HTMLOptionElement | undefined {
  const first = select.options[0];
  return first && (first.value === '' || (first.defaultSelected && isDisabledOption(first))) ? first : undefined;
}

export function chosenIn(select: HTMLSelectElement): HTMLOptionElement[] {
  const prompt = promptOf(select);
  return [...select.selectedOptions].filter((option) => option !== prompt && !isDisabledOption(option));
}

export function offersIn(select: HTMLSelectElement, listsCountries: boolean): Offer[] {
  const prompt = promptOf(select);
  const offers: Offer[] = [];
  for (const option of optionsIn(select) as HTMLOptionElement[]) {
    const group = option.parentElement instanceof HTMLOptGroupElement ? option.parentElement : undefined;
    const label = labelOf(option);
    if (option === prompt || !label || isConcealed(option) || (group && isConcealed(group))) continue;
    const otherNames = listsCountries ? OTHER_NAMES_OF_COUNTRIES.get(option.value) : undefined;
    offers.push({ option, label, folded: fold(label), otherNames, group, isDisabled: isDisabledOption(option) });
  }
  return offers;
}

/** The one option whose label is `text`. Case and accents count only where they tell two options apart. */
export function exactMatchIn(offers: readonly Offer[], text: string): Offer | undefined {
  const wanted = fold(text);
  const alike = offers.filter((offer) => matchesExactly(offer, wanted) && !offer.isDisabled);
  const found = alike.length > 1 ? alike.filter(({ label }) => label === text.trim()) : alike;
  return found.length === 1 ? found[0] : undefined;
}
