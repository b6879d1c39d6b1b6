import { edited, nodesOf } from './syntax-tree.js';

/** Takes the spacing and comments out of css`…` and the indentation out of html`…` and svg`…`, which minifiers leave. */
export const compactTemplates = () => ({
  name: 'compact-templates',
  transform(code, id) {
    if (id.includes('node_modules') || !/\b(css|html|svg)`/.test(code)) return null;
    const edits = nodesOf(id, code).flatMap((node) => {
      const compact = node.type === 'TaggedTemplateExpression' && COMPACT.get(node.tag.name);
      if (!compact) return [];
      return node.quasi.quasis.map(({ start: near, value: { raw } }) => {
        const start = code.indexOf(raw, near);
        return { start, end: start + raw.length, text: compact(raw) };
      });
    });
    return { code: edited(code, edits), map: null };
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
