// Turns CommonJS chunks into plain scripts. Each part files itself in one table that all copies on the page share;
// an entry carries the parts that it needs at once, and a loader that adds a <script> for any other.
import path from 'node:path';
import { minifySync } from 'vite';

const TABLE = '(globalThis[Symbol.for("fieldkeeper.parts")]??={})';

/** The start of what `import()` of one of our own chunks becomes in CommonJS. */
const DYNAMIC_IMPORT = /Promise\.resolve\(\)\.then\((?=\(\)=>[\w$.(]*require\(([^)]+)\))/g;

/** Runs in the browser. `entry` is the entry's own module function. */
function start(parts, entry) {
  const folder = new URL('parts/', document.currentScript.src);
  const { nonce } = document.currentScript;
  const nameOf = (address) => address.split('/').pop();
  let policy;

  const fetchPart = (name) =>
    new Promise((resolve, reject) => {
      const script = document.createElement('script');
      policy ??= parts.policy ??= window.trustedTypes?.createPolicy('fieldkeeper', { createScriptURL: (url) => url });
      script.src = policy?.createScriptURL(folder + name) ?? folder + name;
      script.nonce = nonce;
      script.onload = script.onerror = () => {
        script.remove();
        if (parts[name]) resolve();
        else reject(new Error(`Could not load ${script.src}`));
      };
      document.head.append(script);
    });
  const fetchAll = async (name) => {
    if (!parts[name]) await fetchPart(name);
    await Promise.all(parts[name].needs.map((need) => parts[need] ?? fetchPart(need)));
  };
  const require = (address) => {
    const part = parts[nameOf(address)];
    if (!part.exports) part.run((part.exports = {}), require, load);
    return part.exports;
  };
  const load = (address) => fetchAll(nameOf(address)).then(() => require(address));

  const exports = {};
  entry(exports, require, load);
  return exports;
}

/** `globals` names the window property that gets an entry's exports. */
export const classicScripts = (globals) => ({
  name: 'classic-scripts',
  generateBundle(_, bundle) {
    const needsOf = (chunk, found = new Set()) => {
      for (const file of chunk.imports) if (!found.has(file)) needsOf(bundle[file], found.add(file));
      return [...found];
    };
    const moduleOf = (chunk) =>
      `function(exports,require,loadPart){${chunk.code.replace(DYNAMIC_IMPORT, 'loadPart($1).then(')}\n}`;
    const partOf = (chunk) => {
      const needs = JSON.stringify(needsOf(chunk).map((file) => path.basename(file)));
      return `${TABLE}["${path.basename(chunk.fileName)}"]??={needs:${needs},run:${moduleOf(chunk)}};`;
    };
    const entryOf = (chunk) => {
      const target = globals[chunk.name] ? `window.${globals[chunk.name]}=` : '';
      const run = minifySync('start.js', `${target}(${start})(${TABLE},${moduleOf(chunk)})`).code;
      return (
        needsOf(chunk)
          .map((file) => partOf(bundle[file]))
          .join('\n') + run
      );
    };
    const written = Object.values(bundle).map((chunk) => [chunk, chunk.isEntry ? entryOf(chunk) : partOf(chunk)]);
    // A classic script is read in the page's encoding unless it starts with a byte order mark.
    for (const [chunk, code] of written) chunk.code = `\uFEFF${code}`;
  },
});
