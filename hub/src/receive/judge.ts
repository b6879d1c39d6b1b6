// Validates a post against its form, and builds the record to store.
import { hash } from 'node:crypto';
import type { Answer, PostResult } from 'fieldkeeper/server';
import type { Compiled } from '../forms/compile.ts';
import type { Form } from '../forms/library.ts';
import { questionFor } from '../forms/questions.ts';
import type { StoredRecord } from '../store/entries.ts';
import type { ReadPost, Upload } from './uploads.ts';

export interface Verdict {
  errors: PostResult['errors'];
  isSpam: boolean;
  record: StoredRecord;
  /** The uploads that belong to a field, in the order of the record's `files`. */
  uploads: Upload[];
  fingerprint: string;
}

const MAX_IGNORED = 20;
const MAX_IGNORED_LENGTH = 100;

function filesIn(value: unknown): unknown[] {
  if (value instanceof Blob) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(filesIn) : [];
}

/** Where a form has several named buttons, such as "Get a quote" and "Book", which was pressed is an answer. */
function pressedButtonIn(extra: PostResult['extra'], { buttons }: Compiled): Answer[] {
  const pressed = buttons.length > 1 ? buttons.find(({ name, value }) => extra[name] === value) : undefined;
  return pressed ? [{ name: pressed.name, label: pressed.name, text: pressed.label, value: pressed.value }] : [];
}

export async function judge({ settings }: Form, compiled: Compiled, post: ReadPost): Promise<Verdict> {
  if (post.failure) throw post.failure;
  const { timeZone } = settings;
  const result = await compiled.serverForm.validate(post.data, timeZone ? { timeZone } : undefined);
  const { errors, values, extra } = result;
  const answers = [...result.answers!, ...pressedButtonIn(extra, compiled)];
  const answered = post.uploads.length > 0 ? filesIn(values) : [];
  const uploads = post.uploads.filter(({ file }) => answered.includes(file));
  const files = uploads.map(({ field, file: { name, size } }) => ({ field, name, size }));
  const ignored = Object.keys(extra)
    .filter((name) => !compiled.buttons.some((button) => button.name === name.replace(/\.[xy]$/, '')))
    .slice(0, MAX_IGNORED)
    .map((name) => name.slice(0, MAX_IGNORED_LENGTH));

  // The fingerprint covers only stored answers, so it cannot leak a password. Computed fields are left out, since they
  // may depend on the date.
  const given = answers.filter(({ name }) => !questionFor(compiled.serverForm, name)?.computed);
  const content = [given.map(({ name, value }) => [name, value]), uploads.map((upload) => upload.hash)];
  return {
    errors,
    isSpam: errors.some(({ rule }) => rule === 'trap'),
    record: { version: 1, answers, files, ignored },
    uploads,
    fingerprint: hash('sha256', JSON.stringify(content), 'base64url'),
  };
}
