import { readFileSync } from 'node:fs';

export default {
  /** One snippet of the manual, as a file: `?page=forms&language=js&at=0`. With no `at`, how many there are. */
  '/manual-snippet'(context) {
    const { page, language, at } = context.query;
    const text = readFileSync(new URL(`../../docs/${page === 'styling' ? page : 'forms'}.md`, import.meta.url), 'utf8');
    const snippets = [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)].filter((match) => match[1] === language);
    context.type = language === 'html' ? 'text' : language;
    context.body = at ? snippets[at][2] : `${snippets.length}`;
  },
};
