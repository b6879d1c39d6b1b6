import path from 'node:path/posix';
import { parseSync } from 'vite';

/** Every node of the code's syntax tree, parents first. */
export function nodesOf(fileName, code) {
  const nodes = [];
  const visit = (node) => {
    if (node.type) nodes.push(node);
    for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child);
  };
  visit(parseSync(fileName, code).program);
  return nodes;
}

/** The file that the `source` of an import or export in `file` names. */
export const targetOf = (file, { value, quasis }) => path.join(path.dirname(file), value ?? quasis[0].value.cooked);

/** Applies `edits`, each `{ start, end, text }`, which do not overlap. */
export function edited(code, edits) {
  let from = 0;
  let result = '';
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += code.slice(from, start) + text;
    from = end;
  }
  return result + code.slice(from);
}
