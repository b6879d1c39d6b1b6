// What the hub makes of the same posts, in the shape of PHP's verdicts.
import { compile } from '../../../../../hub/src/forms/compile.ts';
import { judge } from '../../../../../hub/src/receive/judge.ts';

function readPost({ body, json, files }) {
  if (!files) return { data: json ?? new URLSearchParams(body), uploads: [] };
  const data = new FormData();
  for (const [name, value] of new URLSearchParams(body)) data.append(name, value);
  const uploads = files.map(({ field, name, type, size }) => ({
    field,
    file: new File([new Uint8Array(size)], name, { type }),
  }));
  for (const { field, file } of uploads) data.append(field, file);
  return { data, uploads };
}

/** Only what both sides have. A file's field is named as it was posted by one, and as it is written by the other. */
export const comparable = ({ errors, is_spam, answers, uploads, ignored }) => ({
  errors: errors.map(({ field, rule, message }) => ({ field, rule, message })),
  is_spam,
  answers: JSON.parse(JSON.stringify(answers)),
  uploads: uploads.map(({ field, name, size }) => ({ field: field.replace(/\[\]$/, ''), name, size })),
  ignored: ignored.map((name) => name.replace(/\[\]$/, '')).sort(),
});

export async function modelVerdicts(markup, posts, timeZone) {
  const compiled = compile('form', 1, markup);
  const verdicts = [];
  for (const post of posts) {
    const { errors, isSpam, record } = await judge({ settings: { timeZone } }, compiled, readPost(post));
    verdicts.push(comparable({ ...record, errors, is_spam: isSpam, uploads: record.files }));
  }
  return verdicts;
}
