// What the catalogues have in common.
import type { Catalogue, Message } from '../core/messages.ts';
import { supplyMessages, tellForms } from '../core/registry.ts';

type PluralForms = Exclude<Message, string>;

/** From a noun's plural forms, makes those of any sentence around it. `start` ends with the number. */
export const counted =
  (nouns: PluralForms) =>
  (start: string, end = ''): PluralForms =>
    Object.fromEntries(Object.entries(nouns).map(([form, noun]) => [form, `${start} ${noun}${end}`])) as PluralForms;

/** `counted` for the Romance languages, in which a round million takes a preposition: “un millón de archivos”. */
export const countedWith =
  (preposition: string) =>
  (one: string, other: string, many = `${preposition} ${other}`) =>
    counted({ one, many, other });

/** Makes a language known, and has the forms on the page speak it. */
export function supplyLanguage(language: string, messages: Catalogue): void {
  supplyMessages(language, messages);
  tellForms('messages');
}
