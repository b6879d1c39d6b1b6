// Runs in the browser. The build copies the text of these functions into the entry files, so each must stand alone.

/**
 * Runs an entry file's code, and gives its public exports.
 *
 * The code of an entry or a part is a function of `require` and `exports`. A part reaches the entry through `require`,
 * never by its address, so `fieldkeeper.js?ver=2` is not fetched a second time as `fieldkeeper.js`.
 *
 * `download(file)` fetches a file, named from the entry's folder, and gives the function of a part.
 */
export function runEntry(entryName, publicNames, download, entryCode) {
  // The entries that have run on this page. The keeper finds the page's copy of the forms here.
  const pageEntries = (self[Symbol.for('fieldkeeper.entries')] ??= {});
  // A page may load an entry twice, or as both kinds of script. Only the first copy runs.
  if (pageEntries[entryName]) return pageEntries[entryName];

  const codes = new Map([[entryName, entryCode]]);
  const downloads = new Map();
  const modules = new Map();

  const nameOf = (file) => file.replace(/^.*\/|(\.classic)?\.js$/g, '');

  function require(file) {
    const name = nameOf(file);
    if (!codes.has(name)) return pageEntries[name];
    if (!modules.has(name)) {
      modules.set(name, {});
      try {
        codes.get(name)(require, modules.get(name));
      } catch (error) {
        modules.delete(name);
        throw error;
      }
    }
    return modules.get(name);
  }

  async function fetchOnce(file) {
    const name = nameOf(file);
    if (codes.has(name) || pageEntries[name]) return;
    if (!downloads.has(name)) downloads.set(name, download(file));
    try {
      const code = await downloads.get(name);
      // Another entry gives no function: it runs by itself, and joins `pageEntries`.
      if (code) codes.set(name, code);
    } finally {
      downloads.delete(name);
    }
  }

  // Each `import()` calls this first, with its file and all that the file imports.
  require.download = (files) => Promise.all(files.map(fetchOnce));

  const exports = require(entryName);
  pageEntries[entryName] = Object.fromEntries(publicNames.map((name) => [name, exports[name]]));
  return pageEntries[entryName];
}

/** Makes the `download` of a module. */
export function moduleDownloader() {
  const failures = new Map();
  return async (file) => {
    // Firefox remembers that a module failed, and never asks for that address again.
    const query = failures.has(file) ? `?retry=${failures.get(file)}` : '';
    try {
      return (await import(`./${file}${query}`)).default;
    } catch (error) {
      failures.set(file, (failures.get(file) ?? 0) + 1);
      throw error;
    }
  };
}

/** Makes the `download` of a classic script. A part leaves its function on its own script element. */
export function classicDownloader() {
  const { src, nonce } = document.currentScript;
  return (file) =>
    new Promise((resolve, reject) => {
      // A page may allow each Trusted Types policy to be made only once, so every copy uses the first.
      const policy = (self[Symbol.for('fieldkeeper.script-policy')] ??= self.trustedTypes?.createPolicy('fieldkeeper', {
        createScriptURL: String,
      }));
      const address = new URL(file, src).href;
      const script = document.createElement('script');
      script.src = policy?.createScriptURL(address) ?? address;
      script.nonce = nonce;
      script.onload = () => resolve(script.fieldkeeperPart);
      script.onerror = () => reject(new TypeError(`Could not load ${address}`));
      document.head.append(script);
      script.remove();
    });
}
