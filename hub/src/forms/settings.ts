// A form's settings, as a file or the admin pages give them.
import * as v from 'valibot';
import { explain } from '../../../src/core/spelling.ts';
import { isMailAddress } from '../deliver/mail-address.ts';

const SIZE = /^(\d+(?:[.,]\d{1,2})?)\s*([kmg]?)i?b$/i;
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ]([01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
/** Standard Webhooks asks for 24 bytes or more. Shorter keys that a receiver already has are taken too. */
const SECRET = /^(?:whsec_)?(?:[\d+/a-z]{4}){2,}(?:[\d+/a-z]{2}==|[\d+/a-z]{3}=)?$/i;

const isWebAddress = (text: string): boolean => /^https?:\/\//i.test(text) && URL.canParse(text);

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

function isMoment(text: string): boolean {
  const [, day] = MOMENT.exec(text) ?? [];
  return day !== undefined && new Date(day).toJSON()?.startsWith(day) === true;
}

export function bytesIn(size: number | string): number {
  const [, amount, unit] = SIZE.exec(String(size)) ?? [];
  if (!amount) return Number(size);
  return Math.round(Number(amount.replace(',', '.')) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit!.toLowerCase()));
}

const must =
  (what: string) =>
  ({ received }: v.BaseIssue<unknown>): string =>
    `must be ${what}, but is ${received}`;

const text = (what: string, isRight: (text: string) => boolean) =>
  v.pipe(v.string(must(what)), v.trim(), v.check(isRight, must(what)));

const count = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value)),
  v.custom<number>((value) => Number.isSafeInteger(value) && Number(value) > 0, must('a whole number, 1 or more')),
);

/** A list may also be written as one text, with commas, spaces or lines between its items. */
const listOf = <Item extends v.GenericSchema<string>>(item: Item) =>
  v.pipe(
    v.unknown(),
    v.transform((value) => (typeof value === 'string' ? (value.match(/[^\s,;]+/g) ?? []) : value)),
    v.array(item, must('a list')),
  );

function settingsObject<Entries extends v.ObjectEntries>(entries: Entries) {
  return v.strictObject(entries, (issue) => {
    if (issue.expected === 'Object') return must(`an object with ${Object.keys(entries).join(', ')}`)(issue);
    if (issue.expected !== 'never') return 'is missing';
    return explain({ text: 'is not a setting.', wrong: String(issue.input), choices: Object.keys(entries) });
  });
}

const webAddress = text('an address that starts with https:// or http://', isWebAddress);

const confirm = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === 'string' ? { text: value } : value || undefined)),
  v.optional(
    settingsObject({
      subject: v.optional(text('one line', (line) => !/[\r\n]/.test(line))),
      text: text('the text of the mail', Boolean),
      dailyLimit: v.optional(count),
    }),
  ),
);

const origin = v.pipe(
  webAddress,
  v.transform((address) => (URL.canParse(address) ? new URL(address).origin : address)),
);

// The message leaves the secret out, since it goes to the log.
const SECRET_MESSAGE = 'must be “whsec_” and a key in base64, as Standard Webhooks has it';

const SCHEMA = settingsObject({
  notify: v.optional(listOf(text('an email address', isMailAddress))),
  confirm: v.optional(confirm),
  webhook: v.optional(
    settingsObject({
      url: webAddress,
      secret: v.pipe(v.string(SECRET_MESSAGE), v.trim(), v.regex(SECRET, SECRET_MESSAGE)),
    }),
  ),
  origins: v.optional(listOf(origin)),
  redirect: v.optional(webAddress),
  proof: v.optional(v.boolean(must('true or false'))),
  timeZone: v.optional(text('a time zone, as in “Europe/Paris”', isTimeZone)),
  closes: v.optional(text('a date or a time, as in “2027-03-04” or “2027-03-04 17:00”', isMoment)),
  maxEntries: v.optional(count),
  maxStorage: v.optional(
    v.custom<number | string>(
      (size) => (typeof size === 'number' || (typeof size === 'string' && SIZE.test(size))) && bytesIn(size) >= 1,
      must('a size with its unit, as in “500 MB”'),
    ),
  ),
  keepDays: v.optional(count),
});

export type Settings = v.InferOutput<typeof SCHEMA>;

export interface SettingMistake {
  /** Its path, as in `webhook.url`. */
  setting: string;
  /** The rest of a sentence that starts with the setting's name, as in "must be a list". */
  message: string;
}

export function readSettings(given: unknown): { settings: Settings } | { mistakes: SettingMistake[] } {
  const result = v.safeParse(SCHEMA, given);
  if (result.success) return { settings: result.output };
  const mistakes = result.issues.map((issue) => ({
    setting: v.getDotPath(issue)?.replace(/\.\d+$/, '') ?? '',
    message: issue.message.replace(/[.?]?$/, (end) => end || '.'),
  }));
  return { mistakes };
}
