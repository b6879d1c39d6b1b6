// Turns the built modules into plain scripts. Each part files itself in one table that all copies on the page share;
// an entry carries the parts that it needs at once, and a loader that adds a <script> for any other.
import { Script } from 'node:vm';
import { minifySync } from 'vite';
import { edited, nodesOf, targetOf } from './syntax-tree.js';

/** Quoted as the minifier quotes, so that gzip finds the repeats. */
const quoted = (name) => `\`${name}\``;

const TABLE = `(self[Symbol.for(${quoted('fieldkeeper.parts')})]??={})`;

/** Runs in the browser. A part is `[function, ...the parts that it needs]`. */
function start(parts, entry) {
  const { src, nonce } = document.currentScript;
  const get = (name) => (parts[name].done ??= parts[name][0](get, load));
  const fetchPart = (name) =>
    parts[name] ??
    new Promise((onload, onerror) => {
      // Trusted Types asks for a policy, and a page may allow each name only once.
      parts.policy ??= self.trustedTypes?.createPolicy('fieldkeeper', { createScriptURL: String });
      const address = new URL(`${name}.classic.js`, src);
      const script = { src: parts.policy?.createScriptURL(address) ?? address, nonce, onload, onerror };
      document.head.appendChild(Object.assign(document.createElement('script'), script)).remove();
    });
  const load = async (name) => {
    await fetchPart(name);
    await Promise.all(parts[name].slice(1).map(fetchPart));
    return get(name);
  };
  return get(entry);
}

const pairOf = (key, value) => (key === value ? key : `${key}:${value}`);

/** A module's code as a function, and the modules that it imports. Exports are handed over once, by value. */
function asFunction(fileName, code) {
  const nameOf = (source) => targetOf(fileName, source).replace(/\.js$/, '');
  const imports = [];
  const edits = [];
  const exported = [];
  for (const node of nodesOf(fileName, code)) {
    const { type, start, end, source, specifiers } = node;
    if (type === 'ImportExpression') edits.push({ start, end, text: `$L(${quoted(nameOf(source))})` });
    if (type === 'ImportDeclaration') {
      const names = specifiers.map(({ imported, local }) => pairOf(imported.name, local.name));
      imports.push(nameOf(source));
      edits.push({ start, end, text: `var{${names}}=$G(${quoted(nameOf(source))});` });
    }
    if (type === 'ExportNamedDeclaration' && !node.declaration) {
      const from = source ? `$F${imports.push(nameOf(source))}` : '';
      exported.push(...specifiers.map((each) => pairOf(each.exported.name, `${from && `${from}.`}${each.local.name}`)));
      edits.push({ start, end, text: from && `var ${from}=$G(${quoted(nameOf(source))});` });
    }
  }
  const text = `function($G,$L){"use strict";${edited(code, edits)}\nreturn{${exported}}}`;
  // Anything of a module that is left, such as import.meta, is a syntax error here.
  new Script(`(${text})`, { filename: fileName });
  return { text, imports };
}

/** Gives a `.classic.js` file for each of `modules`. `globals` names the window property that gets an entry's exports. */
export function classicScripts(modules, globals) {
  const functions = new Map([...modules].map(([file, code]) => [file.replace(/\.js$/, ''), asFunction(file, code)]));
  const needsOf = (name, above = []) => {
    if (above.includes(name))
      throw new Error(`Classic scripts cannot import in a circle: ${[...above, name].join(' → ')}`);
    return [...new Set(functions.get(name).imports.flatMap((need) => [...needsOf(need, [...above, name]), need]))];
  };
  const partOf = (name) => `${TABLE}[${quoted(name)}]??=[${[functions.get(name).text, ...needsOf(name).map(quoted)]}];`;
  const entryOf = (name) => {
    const target = globals[`${name}.js`] ? `self.${globals[`${name}.js`]}=` : '';
    return (
      [...needsOf(name), name].map(partOf).join('') +
      minifySync('start.js', `${target}(${start})(${TABLE},"${name}")`).code
    );
  };
  // A classic script is read in the page's encoding unless it starts with a byte order mark.
  return [...functions.keys()].map((name) => [
    `${name}.classic.js`,
    `\uFEFF${name.includes('/') ? partOf(name) : entryOf(name)}`,
  ]);
}
