import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fillIn, say, summaryLine } from '../../src/core/messages.ts';
import { defineMessages, supplyMessages } from '../../src/core/registry.ts';

describe('the words of a message', () => {
  it('fall back from a region to its language to English', () => {
    defineMessages('eo', { required: 'Plenigu', integer: 'Entjero' });
    defineMessages('EO_br', { required: 'Plenigu ĝin' });
    const said = ['required', 'integer', 'invalid'].map((key) => say(key, 'eo-BR'));
    assert.deepEqual(said, ['Plenigu ĝin', 'Entjero', 'Check this entry']);
  });

  it('are the site’s, even when our catalogue arrives later', () => {
    defineMessages('fi', { 'min-length': 'Sivuston' });
    supplyMessages('fi', { minLength: 'Meidän' });
    assert.equal(say('minLength', 'fi'), 'Sivuston');
  });

  it('take the plural form of their language', () => {
    defineMessages('cs', { minLength: { one: '{min} znak', few: '{min} znaky', other: '{min} znaků' } });
    assert.deepEqual(
      [1, 3, 5].map((min) => say('minLength', 'cs', { min })),
      ['1 znak', '3 znaky', '5 znaků'],
    );
  });

  it('are filled in once, with numbers as the language writes them', () => {
    const params = { a: '{b}', b: 12345.5, year: 2026 };
    assert.equal(fillIn('{a} {{ b }} {year} {toString}', params, 'de'), '{b} 12.345,5 2026 {toString}');
  });

  it('name their field once in the summary', () => {
    assert.equal(summaryLine('Age', 'Age is missing', 'en'), 'Age is missing');
    assert.equal(summaryLine('Age', 'Agents only', 'en'), 'Age: Agents only');
  });
});
