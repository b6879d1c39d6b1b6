import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as v from 'valibot';
import { z } from 'zod';
import { createValidator, defineMessages, defineRule } from '../../src/core/index.ts';

const linesOf = ({ errors }) => errors.map(({ field, message }) => `${field}: ${message}`);

describe('createValidator', () => {
  it('gives typed values and errors', async () => {
    const validator = createValidator({
      age: 'required|integer|min:18',
      price: { datatype: 'currency', label: 'Price' },
    });
    assert.deepEqual(await validator.validate({ age: '17', price: '$1,200', other: 1 }), {
      valid: false,
      values: { age: 17, price: 1200 },
      errors: [{ field: 'age', rule: 'min', params: { min: 18 }, message: 'Enter 18 or more' }],
      warnings: [],
    });
  });

  it('takes one answer only for a field whose type is text, password or number', async () => {
    for (const type of ['text', 'password', 'number']) {
      const validator = createValidator({ answer: { type, rules: 'required' } });
      for (const answer of [['1', '2', '3'], ['1'], true, false, { a: 1 }, new File(['1'], '1')]) {
        const { errors } = await validator.validate({ answer });
        assert.deepEqual([errors.length, errors[0].rule], [1, 'invalid'], `${type}: ${answer}`);
      }
      assert.equal((await validator.validate(new URLSearchParams('answer=1&answer=2'))).valid, false);
      assert.equal((await validator.validate({})).errors[0].rule, 'required');
      for (const answer of [12.5, '12.5']) {
        assert.equal((await validator.validate({ answer })).values.answer, '12.5');
      }
    }
    const tags = createValidator({ 'tags[]': { type: 'text' } });
    assert.deepEqual((await tags.validate({ tags: ['a', 'b'] })).values, { tags: ['a', 'b'] });
    const price = createValidator({ price: { type: 'text', datatype: 'currency' } }, { locale: 'de' });
    assert.deepEqual((await price.validate({ price: 1.25 })).values, { price: 1.25 });
  });

  it('takes numbers, booleans, lists and nested names as they are, in any locale', async () => {
    const fields = {
      'a.size': 'number',
      'a.price': { datatype: 'decimal' },
      terms: 'required',
      tags: 'checked:2|oneOf:x,y',
    };
    const data = { a: { size: 1.234, price: 1.234 }, terms: true, tags: ['x', 'y'] };
    const validator = createValidator(fields, { locale: 'de' });
    assert.deepEqual(await validator.validate(data), { valid: true, values: data, errors: [], warnings: [] });
    const { errors } = await validator.validate({ a: { size: {} }, terms: false, tags: ['x', 'z'] });
    assert.deepEqual(
      errors.map(({ rule }) => rule),
      ['invalid', 'required', 'oneOf'],
    );
  });

  it('does not read a number’s dot as a thousands separator', async () => {
    const { valid, values } = await createValidator({ a: 'numeric:c', b: 'numeric:c' }).validate({ a: 1.234, b: 1.5 });
    assert.deepEqual([valid, values], [true, { a: 1.234, b: 1.5 }]);
  });

  it('fails when its check gives messages that name no field', async () => {
    for (const answer of ['Closed', ['Closed'], [{ message: 'Closed' }]])
      assert.deepEqual(linesOf(await createValidator({}, { check: () => answer }).validate({})), [': Closed']);
  });

  it('takes a post', async () => {
    const { values } = await createValidator({ n: 'integer', 'tags[]': '' }).validate(
      new URLSearchParams('n=4&tags[]=x'),
    );
    assert.deepEqual(values, { n: 4, tags: ['x'] });
  });

  it('warns without failing, and shows every error when asked', async () => {
    const fields = { a: { warn: 'max:5' }, b: 'digits|minLength:3' };
    const warned = await createValidator(fields).validate({ a: '6' });
    assert.deepEqual([warned.valid, warned.warnings[0].message], [true, 'Enter 5 or less']);
    assert.equal((await createValidator(fields, { showErrors: 'all' }).validate({ b: 'x' })).errors.length, 2);
  });

  it('throws on a mistake, with the nearest spelling', async () => {
    await assert.rejects(createValidator({ a: 'requird' }).validate({}), /“a”.*Did you mean “required”/);
    await assert.rejects(createValidator({ a: 'equal:c', b: '' }).validate({}), /names the field “c”/);
    await assert.rejects(createValidator({ a: { datatype: 'decimal', scale: 99 } }).validate({}), /scale from 0 to 20/);
  });

  it('uses a site’s messages, with plurals', async () => {
    defineMessages('cy', { minLength: { two: 'Dau: {min}', other: '{field}: {min}' } });
    const fields = {
      a: 'minLength:2',
      b: { rules: 'minLength:9', label: 'B' },
      c: { rules: 'email', messages: { email: '{value}?' } },
    };
    const result = await createValidator(fields, { locale: 'cy-GB' }).validate({ a: 'x', b: 'x', c: 'x' });
    assert.deepEqual(linesOf(result), ['a: Dau: 2', 'b: B: 9', 'c: x?']);
  });

  it('runs custom rules with the other fields’ typed values', async () => {
    defineRule('belowCap', {
      async: true,
      depends: ['integer'],
      validate: async (text, { values }) => +text < values.cap || 'Too many',
    });
    const validator = createValidator({ count: 'belowCap', cap: { datatype: 'integer' } });
    assert.deepEqual(linesOf(await validator.validate({ count: '2,000', cap: '1,000' })), ['count: Too many']);
    assert.deepEqual(linesOf(await validator.validate({ count: 'x', cap: '1' })), ['count: Enter a whole number']);
    assert.throws(() => defineRule('iban', () => true), /override/);
  });

  it('lets the caller answer remote rules, with no network', async (t) => {
    const fetch = t.mock.method(globalThis, 'fetch', () => Promise.reject(new Error('offline')));
    const remote = ({ url, field, value }) => value !== 'admin' || `${url} ${field} ${value}`;
    const validator = createValidator({ name: 'remote:/check?a=1,2' }, { remote });
    assert.deepEqual(linesOf(await validator.validate({ name: 'admin' })), ['name: /check?a=1,2 name admin']);
    assert.ok((await validator.validate({ name: 'ada' })).valid);
    assert.equal(fetch.mock.callCount(), 0);
  });
});

describe('Standard Schema', () => {
  it('is implemented by a validator', async () => {
    const { version, vendor, validate } = createValidator({ 'rows[0][qty]': 'integer' })['~standard'];
    assert.deepEqual([version, vendor], [1, 'fieldkeeper']);
    assert.deepEqual(await validate({ rows: [{ qty: '2' }] }), { value: { rows: [{ qty: 2 }] } });
    assert.deepEqual(await validate({ rows: [{ qty: 'x' }] }), {
      issues: [{ message: 'Enter a whole number', path: ['rows', 0, 'qty'] }],
    });
    assert.equal((await validate(null)).issues.length, 1);
  });

  const schemas = {
    Zod: z.object({ a: z.object({ n: z.number().min(5, 'Too few') }), tags: z.array(z.string().min(2, 'Too short')) }),
    Valibot: v.object({
      a: v.object({ n: v.pipe(v.number(), v.minValue(5, 'Too few')) }),
      tags: v.array(v.pipe(v.string(), v.minLength(2, 'Too short'))),
    }),
  };
  for (const [library, schema] of Object.entries(schemas)) {
    it(`lets ${library} judge the typed values`, async () => {
      const validator = createValidator(
        { 'a[n]': 'integer', tags: '' },
        { schema, check: () => ({ '': 'Closed today' }) },
      );
      const result = await validator.validate({ a: { n: '4' }, tags: ['ok', 'x'] });
      assert.deepEqual(linesOf(result), ['a[n]: Too few', 'tags: Too short', ': Closed today']);
    });
  }
});
