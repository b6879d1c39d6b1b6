// A form's settings as the texts of a page's fields, and back. A field is named by its setting's path.
import { randomBytes } from 'node:crypto';
import { valueAt } from '../../../../src/core/names.ts';
import type { Settings } from '../../forms/settings.ts';
import { DEFAULT_DAILY_CONFIRMATIONS } from '../../receive/commit.ts';
import type { Field } from '../layout.ts';

export type Texts = Record<string, string>;

// prettier-ignore
export const GROUPS: Record<string, Field[]> = {
  'Mail to you': [
    { name: 'notify', label: 'Addresses', hint: 'Each entry is mailed to these. Put commas between them.', isCode: true },
  ],
  'Confirmation to the visitor': [
    { name: 'confirm.text', label: 'Text', type: 'textarea', hint: 'With these three empty, none is sent. It goes to one address at most once a day.' },
    { name: 'confirm.subject', label: 'Subject' },
    { name: 'confirm.dailyLimit', label: 'Most mails a day', hint: `${DEFAULT_DAILY_CONFIRMATIONS}, if you leave it empty.` },
  ],
  'After sending': [
    { name: 'redirect', label: 'Thank-you page', hint: 'An address on your site. Without it, the form thanks the visitor itself.', isCode: true },
    { name: 'webhook.url', label: 'Webhook address', hint: 'Each entry is posted to it as JSON.', isCode: true },
    { name: 'webhook.secret', label: 'Webhook secret', hint: 'It signs the posts. Leave it empty to have one made.', isCode: true },
  ],
  'Against spam': [
    { name: 'origins', label: 'Sites that may send it', hint: 'As in https://www.example.com. With none, any site may.', isCode: true },
    { name: 'proof', label: 'Ask for a proof of work', type: 'checkbox', hint: 'The browser does it unseen. It needs JavaScript and https.' },
  ],
  Limits: [
    { name: 'closes', label: 'Closing time', hint: 'As in 2027-03-04 17:00. A date alone closes when that day ends.' },
    { name: 'timeZone', label: 'Time zone', hint: 'For “today”, the closing time and downloads, as in Europe/Paris. Without it, the server’s.' },
    { name: 'maxEntries', label: 'Most entries', hint: 'Those in the bin count until you delete them. Spam does not count.' },
    { name: 'maxStorage', label: 'Most storage', hint: 'For entries and their files, as in 500 MB.' },
    { name: 'keepDays', label: 'Days to keep entries', hint: 'Older ones are deleted for good, with their files.' },
  ],
};

export const FIELDS = Object.values(GROUPS).flat();

export function textsOf(settings: Settings): Texts {
  const textOf = (value: unknown): string => (Array.isArray(value) ? value.join(', ') : String(value || ''));
  return Object.fromEntries(FIELDS.map(({ name }) => [name, textOf(valueAt(settings, name))]));
}

/** Converts the fields' texts to the shape of a settings file, for `readSettings` to check. */
export function settingsIn(texts: Texts): Record<string, unknown> {
  const text = (name: string): string | undefined => texts[name]?.trim() || undefined;
  const plain = FIELDS.filter(({ name }) => !name.includes('.')).map(({ name }) => [name, text(name)]);
  const secret = text('webhook.secret') ?? `whsec_${randomBytes(24).toString('base64')}`;
  const confirm = {
    text: text('confirm.text') ?? '',
    subject: text('confirm.subject'),
    dailyLimit: text('confirm.dailyLimit'),
  };
  return {
    ...Object.fromEntries(plain),
    proof: text('proof') ? true : undefined,
    confirm: Object.values(confirm).some(Boolean) ? confirm : undefined,
    webhook: text('webhook.url') && { url: text('webhook.url'), secret },
  };
}
