import highlighter from 'highlight.js/lib/common';
import http from 'highlight.js/lib/languages/http';
import nginx from 'highlight.js/lib/languages/nginx';

highlighter.registerLanguage('http', http);
highlighter.registerLanguage('nginx', nginx);
highlighter.registerAliases(['vue', 'svelte'], { languageName: 'xml' });

/** Code as coloured HTML. Our own tags stand out, as they do in the builders. */
export function highlight(code: string, language: string): string {
  const { value } = highlighter.highlight(code, { language: highlighter.getLanguage(language) ? language : 'text' });
  return value.replace(/"hljs-name"(?=>(val|pet)-)/g, '"own-tag"');
}
