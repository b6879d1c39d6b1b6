// What the hub's mails say. They are plain text, so nothing that a visitor wrote is markup.
import type { Entry } from '../../../src/core/records/entry.ts';
import type { Settings } from '../forms/settings.ts';
import { say } from '../receive/words/say.ts';

interface Letter {
  subject: string;
  text: string;
}

/** Indents the later lines of an answer, so that a visitor cannot fake another answer or the hub's own link. */
const indented = (text: string): string =>
  text.replace(/\r\n|[\n\r\v\f\x85\u2028\u2029]/g, '\n    ').replaceAll('\0', '');

/** `origin` is where the owner reaches the hub, if that is known. */
export function notificationOf(
  form: string,
  { id, answers, files, ignored }: Entry,
  origin: string | undefined,
): Letter {
  const given = answers.filter(({ text }) => text).map(({ label, text }) => `${label}: ${indented(text)}`);
  const notes = [
    ignored.length > 0 && `Also posted, but not in the form and not kept: ${indented(ignored.join(', '))}`,
    files.length > 0 && `${files.length === 1 ? 'Its file is' : 'Its files are'} in the inbox.`,
    origin && `${origin}/admin/forms/${form}/?entry=${id}`,
  ].filter(Boolean);
  const text = [given.join('\n') || 'Nothing was filled in.', notes.join('\n')].filter(Boolean).join('\n\n');
  return { subject: `New entry in ${form}`, text: `${text}\n` };
}

/**
 * The confirmation omits the visitor's answers. Otherwise anyone could use the hub to mail their own text to a
 * stranger.
 */
export const confirmationOf = ({ subject, text }: NonNullable<Settings['confirm']>, lang: string): Letter => ({
  subject: subject || say('thanks', lang),
  text,
});
