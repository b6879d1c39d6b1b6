// Validating a post of 20 fields, beside Zod doing the same coercions and checks. The forms are read once, beforehand.
// It times the package as built: run `npm run build:package` first.
import assert from 'node:assert/strict';
import { z } from 'zod';
import { formFromHtml } from '../../dist/lib/server/index.js';

const ROUNDS = 15;
const CALLS = 2000;

const text = () => z.string().trim();
const optional = (schema) => text().pipe(z.union([z.literal(''), schema]));
const amount = (schema) => text().min(1).pipe(schema);
const box = () => z.literal('on').optional().transform(Boolean);

/** Each field's attributes, the same in Zod, a right value and a wrong one. */
const FIELDS = {
  first: ['required maxlength="40"', text().min(1).max(40), ' Jo ', ''],
  last: ['required maxlength="40"', text().min(1).max(40), 'Okafor'],
  user: ['required pattern="[a-z0-9_]{3,16}"', text().regex(/^[a-z0-9_]{3,16}$/), 'jo_okafor'],
  email: ['type="email" required', text().pipe(z.email()), 'jo@example.com', 'jo@'],
  backup: ['type="email"', optional(z.email()), 'jo.okafor@example.org'],
  password: ['type="password" rules="required|length:8,64"', z.string().min(8).max(64), 'correct horse'],
  again: ['type="password" rules="required|equal:password"', z.string().min(1), 'correct horse'],
  age: ['rules="required|integer|min:18|max:120"', amount(z.coerce.number().int().min(18).max(120)), '34', '17'],
  guests: ['type="number" required min="0" max="9"', amount(z.coerce.number().int().min(0).max(9)), '2'],
  height: ['rules="required|number|range:0.5,2.5"', amount(z.coerce.number().min(0.5).max(2.5)), '1.75'],
  street: ['required maxlength="80"', text().min(1).max(80), '12 Mill Lane'],
  city: ['required maxlength="40"', text().min(1).max(40), 'Hull'],
  zip: ['required pattern="\\d{5}"', text().regex(/^\d{5}$/), '02134', '2134'],
  country: ['options="US, GB, DE" required', z.enum(['US', 'GB', 'DE']), 'GB'],
  plan: ['type="radio" options="free, pro" required', z.enum(['free', 'pro']), 'pro', 'gold'],
  start: ['type="date" required', z.iso.date(), '2030-02-28'],
  site: ['type="url"', optional(z.url()), 'https://example.com/jo'],
  about: ['type="textarea" maxlength="500"', text().max(500), 'I grow beans and marigolds.'],
  news: ['type="checkbox"', box(), 'on'],
  terms: ['type="checkbox" required', z.literal('on').transform(Boolean), 'on'],
};

const column = (pick) => Object.fromEntries(Object.entries(FIELDS).map(([name, row]) => [name, pick(row)]));
const html = Object.entries(FIELDS).map(
  ([name, [attributes]]) => `<val-field name="${name}" label="${name}" ${attributes}></val-field>`,
);

const form = formFromHtml(html.join('\n'));
const schema = z
  .object(column((row) => row[1]))
  .refine(({ password, again }) => password === again, { path: ['again'] });

function formDataOf(object) {
  const data = new FormData();
  for (const [name, value] of Object.entries(object)) data.append(name, value);
  return data;
}

const SHAPES = {
  FormData: [formDataOf, Object.fromEntries],
  URLSearchParams: [(object) => new URLSearchParams(object), Object.fromEntries],
  'plain object': [(object) => JSON.parse(JSON.stringify(object)), (object) => object],
};
const POSTS = { right: column((row) => row[2]), '5 wrong': column((row) => row[3] ?? row[2]) };

/** Microseconds of processor time a call, which other programs disturb less. Both sides are awaited, as in a handler. */
async function timeOf(run) {
  const start = process.cpuUsage();
  for (let call = 0; call < CALLS; call++) await run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / CALLS;
}

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];

console.log(`Microseconds a post, the median of ${ROUNDS} alternating rounds, on Node ${process.versions.node}`);
for (const [kind, object] of Object.entries(POSTS)) {
  for (const [shape, [make, forZod]] of Object.entries(SHAPES)) {
    const data = make(object);
    const ours = () => form.validate(data);
    const theirs = () => {
      const result = schema.safeParse(forZod(data));
      // Zod words its errors only when they are read.
      return { values: result.data, issues: result.error?.issues ?? [] };
    };
    const [mine, zods] = [await ours(), theirs()];
    assert.deepEqual(
      mine.errors.map(({ field }) => field),
      zods.issues.map(({ path }) => path[0]),
    );
    if (mine.valid) assert.deepEqual(mine.values, zods.values);

    const times = [[], []];
    for (let round = -3; round < ROUNDS; round++) {
      for (const [side, run] of [ours, theirs].entries()) times[side][Math.max(round, 0)] = await timeOf(run);
    }
    const [a, b] = times.map(median);
    console.log(
      `${`${kind}, ${shape}`.padEnd(26)} fieldkeeper ${a.toFixed(1).padStart(6)}   Zod ${b.toFixed(1).padStart(6)}   ratio ${(a / b).toFixed(2)}`,
    );
  }
}
