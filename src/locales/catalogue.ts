// What the catalogues have in common.
import type { Catalogue, Message } from '../core/messages.ts';
import { supplyMessages, notifyForms } from '../core/registry.ts';

type PluralForms = Exclude<Message, string>;

/** Makes the plural forms of a sentence around a noun. `start` ends with the number, and `end` follows the noun. */
type CountedSentence = (start: string, end?: string) => PluralForms;

/** Takes the plural forms of a noun, for use in any number of sentences. */
export function counted(nouns: PluralForms): CountedSentence {
  return (start, end = '') => {
    const sentences = Object.entries(nouns).map(([form, noun]) => [form, `${start} ${noun}${end}`]);
    return Object.fromEntries(sentences) as PluralForms;
  };
}

/** `counted` for the Romance languages, in which a round million takes a preposition: “un millón de archivos”. */
export function countedWith(preposition: string) {
  return (one: string, other: string, many = `${preposition} ${other}`): CountedSentence =>
    counted({ one, many, other });
}

/** Registers a language, and tells the forms on the page to update their messages. */
export function supplyLanguage(language: string, messages: Catalogue): void {
  supplyMessages(language, messages);
  notifyForms('messages');
}
