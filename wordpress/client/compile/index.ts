// Compiles a form's markup into the design that the plugin stores. It runs in the editor's browser, and in Node.
import { mistakesFrom } from '../../../src/core/publish/mistakes.ts';
import type { FormDefinition } from '../../../src/core/definition/definition.ts';
import { localeOf, validLocaleOf } from '../../../src/core/locale.ts';
import { FormModel } from '../../../src/core/model/form-model.ts';
import { publish } from '../../../src/core/publish/publish.ts';
import { supplyMessages } from '../../../src/core/registry.ts';
import '../../../src/locales/everything.ts';
import { AnswerReader } from '../../../src/server/answers.ts';
import { skipBrowserRules } from '../../../src/server/browser-rules.ts';
import english from '../../../src/server/english.ts';
import { Layout, writtenIdOf } from '../../../src/server/layout.ts';
import { throwMistakes } from '../../../src/server/mistakes.ts';
import { readForm } from '../../../src/server/read-form.ts';
import { Coverage } from './coverage.ts';
import { DESIGN_VERSION, type Design } from './design.ts';
import { planField } from './fields.ts';
import { languagesOf } from './languages.ts';
import { nameMistakesIn, namesForPhp } from './names.ts';
import { piecesOf } from './page.ts';

export type { Design } from './design.ts';

export type Compiled = { design: Design } | { mistakes: string[] };

declare global {
  interface Window {
    /** Set by the script `compiler.js`. */
    fieldkeeperCompileForm: typeof compileForm;
  }
}

supplyMessages('en', english);

/** Some of WordPress's locales, such as `pt_PT_ao90`, end in what is no part of a language tag. */
const tagOf = (lang: string): string => validLocaleOf(lang) ?? localeOf(lang.split(/[-_]/, 2).join('-'));

/** Reads the markup as written, so that a mistake has the editor's line numbers. */
function mistakesIn(markup: string, locale: string): string[] {
  const written = readForm(markup, { locale });
  skipBrowserRules(written);
  throwMistakes(written, new Layout(written.definition));
  return nameMistakesIn(written);
}

function compile(markup: string, defaultLang: string): Compiled {
  const mistakes = mistakesIn(markup, defaultLang);
  if (mistakes.length > 0) return { mistakes };

  const published = publish(markup, '', { defaultLang });
  const written = readForm(published.markup, {});
  const sample = new Layout(written.definition);
  const reader = new AnswerReader(written);
  const questions = reader.questions(sample);
  if (questions.length === 0) return { mistakes: ['No field has a name attribute, so no answer would be sent.'] };

  const model = new FormModel(sample.definition);
  const coverage = new Coverage(model);
  const fields = Object.fromEntries(
    model.fields.map((field) => [writtenIdOf(field.definition.id), planField(field, coverage, reader)]),
  );
  const definition: FormDefinition = coverage.withoutBrowserFormulas(written.definition);
  const design: Design = {
    version: DESIGN_VERSION,
    markup,
    definition,
    fields,
    languages: languagesOf(model, Object.values(fields)),
    page: piecesOf(written, published.styles, namesForPhp(written)),
    thanks: published.thanks,
    redirect: written.attributes.redirect?.trim() || undefined,
    questions,
    buttons: published.buttons,
    prices: published.prices,
    browserOnly: coverage.notes,
  };
  // This drops what is undefined, so that the design is the same before and after it is stored.
  return { design: JSON.parse(JSON.stringify(design)) as Design };
}

/** `lang` is the site's language, for markup that names none. */
export async function compileForm(markup: string, { lang }: { lang: string }): Promise<Compiled> {
  try {
    return compile(markup, tagOf(lang));
  } catch (error) {
    return { mistakes: mistakesFrom(error) };
  }
}
