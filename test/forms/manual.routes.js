import { snippetsOf } from '../support/manual.js';

export default {
  /** One snippet of the manual, as a file: `?page=forms&language=js&at=0`. With no `at`, how many there are. */
  '/manual-snippet'(context) {
    const { page, language, at } = context.query;
    const snippets = snippetsOf(page === 'styling' ? 'docs/styling.md' : 'docs/forms.md', language);
    context.type = language === 'html' ? 'text' : language;
    context.body = at ? snippets[at] : `${snippets.length}`;
  },
};
