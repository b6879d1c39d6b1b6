import { nodesOf } from './syntax-tree.js';

/** Takes the spacing and comments out of css`…` and the indentation out of html`…` and svg`…`, which minifiers leave. */
export const compactTemplates = () => ({
  name: 'compact-templates',
  transform(code, id) {
    if (id.includes('node_modules') || !/\b(css|html|svg)`/.test(code)) return null;
    const cuts = [];
    for (const node of nodesOf(id, code)) {
      const compact = node.type === 'TaggedTemplateExpression' && COMPACT.get(node.tag.name);
      if (compact) cuts.push(...node.quasi.quasis.map(({ start, value }) => ({ start, text: value.raw, compact })));
    }
    for (const { start, text, compact } of cuts.sort((a, b) => b.start - a.start)) {
      const from = code.indexOf(text, start);
      code = code.slice(0, from) + compact(text) + code.slice(from + text.length);
    }
    return { code, map: null };
  },
});

const unindent = (text) => text.replace(/\n\s+/g, '\n');

const compactCss = (text) =>
  text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?/g, '$1')
    .replace(/([:,]) /g, '$1')
    .replace(/ ?([>~]) /g, '$1')
    .replace(/=['"]([a-z][a-z-]*)['"]\]/g, '=$1]')
    .replace(/(?<![\w.#])0\./g, '.')
    .replaceAll(';}', '}');

const COMPACT = new Map([
  ['css', compactCss],
  ['html', unindent],
  ['svg', unindent],
]);
