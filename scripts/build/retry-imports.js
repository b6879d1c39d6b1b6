// Firefox remembers that a module failed to load, and never asks for that address again. So a part that fails is asked
// for under a new query. If that fails too, a part that it imports may be the one remembered, so it is asked for in
// another spelling of its folder, such as %70arts/, which gives every part that it imports a new address as well.
import path from 'node:path/posix';
import { minifySync } from 'vite';
import { edited, nodesOf, targetOf } from './syntax-tree.js';

const loaderFor = (base) =>
  minifySync(
    'loader.js',
    `var $try = 1, $part = (name) => import("${base}parts/" + name).catch(async () => (await import("${base}parts/retry.js?" + $try)).default(name, $try))
      .catch((error) => { $try++; throw error; });`,
  ).code;

const RETRY = minifySync(
  'retry.js',
  `export default (name, tries) =>
    import("./" + name + "?" + tries).catch(() =>
      import("../" + "parts".replace(/./g, (letter, at) => tries >> at & 1 ? "%" + letter.charCodeAt().toString(16) : letter) + "/" + name));`,
).code;

/** Gives `modules` again, with every `import()` of a part able to recover. */
export function withRetries(modules) {
  const nodes = new Map([...modules].map(([file, code]) => [file, nodesOf(file, code).filter(({ source }) => source)]));
  const atStart = new Set([...modules.keys()].filter((file) => !file.includes('/')));
  for (const file of atStart) {
    for (const { type, source } of nodes.get(file))
      if (type !== 'ImportExpression') atStart.add(targetOf(file, source));
  }

  const rewritten = [...modules].map(([file, code]) => {
    const edits = [];
    let loader = '';
    for (const { type, source, start, end } of nodes.get(file)) {
      const target = targetOf(file, source);
      if (type === 'ImportExpression' && !atStart.has(target)) {
        loader = loaderFor(file.includes('/') ? '../' : './');
        edits.push({ start, end, text: `$part("${path.basename(target)}")` });
      } else if (atStart.has(target) && !atStart.has(file)) {
        // What the page has run already must keep its address, or it would run twice.
        edits.push({ start: source.start, end: source.end, text: `"../${target}"` });
      }
    }
    return [file, loader + edited(code, edits)];
  });
  return [...rewritten, ['parts/retry.js', RETRY]];
}
