// Finds the question that a stored answer belongs to.
import type { Answer, Question, ServerForm } from 'fieldkeeper/server';
import { getOrCreate } from '../../../src/core/maps.ts';
import { isMailAddress } from '../deliver/mail-address.ts';

/** A form lists a repeat's questions once, as they are in its first row. */
export const inFirstRow = (name: string): string => (name.includes('[') ? name.replace(/\[\d+\]/g, '[0]') : name);

const indexes = new WeakMap<ServerForm, Map<string, Question>>();

export function questionFor(serverForm: ServerForm, name: string): Question | undefined {
  const index = getOrCreate(indexes, serverForm, () => new Map(serverForm.questions.map((each) => [each.name, each])));
  return index.get(name) ?? index.get(inFirstRow(name));
}

/** The first email address among the answers. */
export function visitorAddressIn(serverForm: ServerForm, answers: Answer[]): string | undefined {
  const isAddress = ({ name, text }: Answer): boolean =>
    Boolean(questionFor(serverForm, name)?.email) && isMailAddress(text);
  return answers.find(isAddress)?.text;
}
