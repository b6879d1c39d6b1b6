// Holds each of the keeper's catalogues to the English.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { BUILT_IN_BACKGROUNDS, DEFAULT_CONFIG } from '../../src/keeper/core/config.ts';
import { BUILT_IN_MOTIONS } from '../../src/keeper/core/motions.ts';
import { FIRST_PET } from '../../src/keeper/core/save.ts';
import { SENTENCES } from '../../src/keeper/core/sentences.ts';
import { ALIVE_LABELS } from '../../src/keeper/field/alive-labels.ts';
import { loadLabels } from '../../src/keeper/languages/index.ts';
import { VIEW_LABELS } from '../../src/keeper/views/labels.ts';

const titles = (kind, names) => Object.fromEntries(names.map((name) => [`${kind}.${name}`, name]));
const namesOf = (entries) => entries.map(({ name }) => name);

const ENGLISH = {
  ...FIRST_PET,
  ...VIEW_LABELS,
  ...SENTENCES,
  ...ALIVE_LABELS,
  ...titles('species', namesOf(DEFAULT_CONFIG.species)),
  ...titles('item', namesOf(DEFAULT_CONFIG.items)),
  ...titles('motion', BUILT_IN_MOTIONS),
  ...titles('background', BUILT_IN_BACKGROUNDS),
};

const TOKEN = /\{\w+\}/g;
const PRONOUN = /^\{(they|them|their)\}$/i;

const filesIn = (folder) => readdirSync(new URL(`../../src/${folder}`, import.meta.url));
const languagesIn = (folder, pattern) => filesIn(folder).flatMap((file) => pattern.exec(file)?.[1] ?? []);
const LANGUAGES = languagesIn('keeper/languages', /^keeper-(\w+)\.ts$/);

const tokensOf = (text) => [...new Set(text.match(TOKEN))].sort();
const wordsOf = (text) => text.replace(TOKEN, '').match(/\p{L}+/gu) ?? [];

/** Every three words in a row. Languages share single words, such as “Options”, but not so many together. */
function phrasesOf(text) {
  const words = wordsOf(text.toLowerCase().replace(/https?|data:image/g, ''));
  return words.slice(2).map((_, start) => words.slice(start, start + 3).join(' '));
}

it('the keeper speaks the same languages as the forms', () => {
  assert.deepEqual([...LANGUAGES, 'en'].sort(), languagesIn('locales/languages', /^(\w+)\.ts$/).sort());
});

for (const language of LANGUAGES) {
  const { default: labels } = await import(`../../src/keeper/languages/keeper-${language}.ts`);
  const entries = Object.entries(labels);

  describe(language, () => {
    it('is the catalogue that its lang loads', async () => {
      assert.deepEqual(await loadLabels(language), new Map(entries));
    });

    it('has exactly the English keys and the built-in names', () => {
      assert.deepEqual(Object.keys(labels).sort(), Object.keys(ENGLISH).sort());
    });

    it('has the English tokens, though it may drop a pronoun', () => {
      for (const [key, text] of entries) {
        const expected = tokensOf(ENGLISH[key]).filter((token) => !PRONOUN.test(token) || text.includes(token));
        assert.deepEqual(tokensOf(text), expected, key);
        assert.doesNotMatch(text.replace(TOKEN, ''), /[{}]/, key);
      }
    });

    it('leaves nothing empty, and nothing long in English', () => {
      for (const [key, text] of entries) {
        assert.notEqual(text.trim(), '', key);
        if (wordsOf(text).length > 1) assert.notEqual(text, ENGLISH[key], key);
        const untranslated = phrasesOf(ENGLISH[key]).filter((phrase) => phrasesOf(text).includes(phrase));
        assert.deepEqual(untranslated, [], key);
      }
    });

    it('gives three pronouns for each sex', () => {
      for (const sex of ['female', 'male', 'none']) assert.match(labels[`pronouns.${sex}`], /^\S+ \S+ \S+$/);
    });

    it('suggests as many different names as English does', () => {
      const namesIn = (catalogue) => new Set([catalogue.firstName, ...catalogue['shop.names'].split(/\s*,\s*/)]);
      assert.equal(namesIn(labels).size, namesIn(ENGLISH).size);
    });

    it('keeps the prefixes of codes', () => {
      assert.match(labels.notSaveCode, /SAVE\./);
      assert.match(labels.notGiftCode, /GIFT\./);
    });
  });
}
