// Anyone can post, so no post may cost much more than its size. Nor may a page or a schema.
import { describe, it } from 'node:test';
import { htmlFromSchema } from '../../src/schema/index.ts';
import { formFromHtml } from '../../src/server/index.ts';
import { assertLinear } from '../core/growth.js';
import { formOf } from './support.js';

const listOf = (length, make) => Array.from({ length }, (_, at) => make(`n${at}`));
const objectOf = (length, make) => Object.fromEntries(listOf(length, (name) => [name, make(name)]));
const field = (name, attributes = '') => `<val-field name="${name}" label="${name}" ${attributes}></val-field>`;
const inRows = (attributes) =>
  `${field('note')}<val-repeat name="rows">${field('qty')}${field('it', attributes)}</val-repeat>`;
const rows = (count) => listOf(count, () => ({ qty: '2' }));
const select = (count, attributes) =>
  `<select name="pick" multiple>${listOf(count, (name) => `<option ${attributes}>${name}`).join('')}</select>`;

describe('a post takes time in step with', () => {
  /** The largest size to try, and the fields and the data of any size. */
  const POSTS = {
    'rows that each read every row': [
      1000,
      (size) => [inRows('compute="qty / sum(rows.qty) + max(rows.qty) - min(rows.qty)"'), { rows: rows(size) }],
    ],
    'rows that each count the rows': [1000, (size) => [inRows('compute="1 / count(rows)"'), { rows: rows(size) }]],
    'rows that each read one long text': [
      1000,
      (size) => [inRows(`show-if="note is qty or note has 'x'"`), { rows: rows(size), note: 'é1'.repeat(size * 400) }],
    ],
    'a run of accents': [
      100_000,
      (size) => [field('a') + field('b', `show-if="a has 'x'"`), { a: '\u0301\u0323'.repeat(size / 2) }],
    ],
    'a long name with many names inside': [
      16_000,
      (size) => [field('a'), { ['k'.repeat(size)]: objectOf(size, () => 1) }],
    ],
    'options that conditions withdraw': [
      4000,
      (size) => [field('a') + select(size, 'data-show-if="a"'), { pick: 'n1' }],
    ],
    'chosen options with prices': [
      8000,
      (size) => [
        select(size, 'data-price="1"') + field('a', 'compute="sum(pick.price)"'),
        { pick: listOf(size, String) },
      ],
    ],
    'two unchecked lists': [
      2000,
      (size) => [
        ['a', 'b'].map((name) => field(name, 'options="x" multiple novalidate')).join('') +
          field('c', 'show-if="a is b"'),
        { a: listOf(size, String), b: listOf(size, (name) => `${name}!`) },
      ],
    ],
  };
  for (const [what, [size, make]] of Object.entries(POSTS)) {
    it(what, () =>
      assertLinear(what, size, (length) => {
        const [fields, data] = make(length);
        const form = formOf(fields);
        return () => form.validate(data);
      }),
    );
  }
});

describe('reading takes time in step with', () => {
  const READINGS = {
    'the depth of a page, whatever the selector': [
      100,
      (size) =>
        formFromHtml(
          `${'<div>'.repeat(size)}<form></form>${'</div>'.repeat(size)}<main><div><div><div><div><form><input>`,
          { selector: 'main div div div div form' },
        ),
    ],
    'the parts of an allOf': [
      4000,
      (size) => htmlFromSchema({ allOf: listOf(size, (name) => ({ properties: { [name]: {} } })) }),
    ],
    'the anchors of a schema': [
      4000,
      (size) =>
        htmlFromSchema({
          properties: objectOf(size, (name) => ({ $ref: `#${name}` })),
          $defs: objectOf(size, ($anchor) => ({ $anchor })),
        }),
    ],
  };
  for (const [what, [size, read]] of Object.entries(READINGS))
    it(what, () => assertLinear(what, size, (length) => () => read(length)));
});
