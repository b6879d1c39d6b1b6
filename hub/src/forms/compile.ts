// One version of a form, ready to validate posts and to be shown.
import { formFromHtml, type ServerForm } from 'fieldkeeper/server';
import { publish, type Published } from '../../../src/core/publish/publish.ts';
import { formPage } from '../receive/pages.ts';
import { mistakesFrom } from '../../../src/core/publish/mistakes.ts';

export interface Compiled extends Published {
  /** As the owner wrote it. */
  html: string;
  version: number;
  /** Validates posts, and renders the form's own page. */
  serverForm: ServerForm;
}

export const pathOf = (name: string, version: number): string => `/forms/${name}?v=${version}`;

export interface Inspection {
  /** These keep the form from being saved. */
  mistakes: string[];
  /** The rules that the hub does not check. */
  skipped: string[];
  /** The fields whose answers it would not get. */
  nameless: string[];
}

/** Checks the HTML as the owner wrote it, so that the messages have the owner's line numbers. */
export function inspect(html: string): Inspection {
  try {
    if (html.includes('\0')) throw new Error('It is not text. Save it as UTF-8.');
    const { skipped } = formFromHtml(html, { skipBrowserRules: true });
    // A version that is saved must also be one that can be served.
    const { serverForm, namelessLines } = compile('form', 1, html);
    const nameless = namelessLines.map(
      (line) => `Line ${line}: this field has no name attribute, so its answer is not sent.`,
    );
    return { mistakes: serverForm.questions.length === 0 ? nameless : [], skipped, nameless };
  } catch (error) {
    return { mistakes: mistakesFrom(error), skipped: [], nameless: [] };
  }
}

export function compile(name: string, version: number, html: string): Compiled {
  const published = publish(html, pathOf(name, version));
  const serverForm = formFromHtml(formPage(name, published), { skipBrowserRules: true, answers: true });
  return { ...published, html, version, serverForm };
}

/** What an owner pastes into a site. The `<div>` keeps a CMS from adding paragraphs. */
export function snippetOf(origin: string, name: string, { html, version }: Compiled): string {
  const { markup, styles } = publish(html, origin + pathOf(name, version), { keepsScripts: true });
  const script = `<script type="module" src="${origin}/fieldkeeper/fieldkeeper.js"></script>`;
  return ['<div>', script, styles, markup, '</div>'].filter(Boolean).join('\n');
}
