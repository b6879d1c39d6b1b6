// The two kinds of browser file. Both hold the bundler's CommonJS output in a function, which part-loader.js runs.
import { minifySync } from 'vite';
import { classicDownloader, moduleDownloader, runEntry } from './part-loader.js';

// The opening parenthesis hints that the function is about to run, so the browser parses it only once.
const OPEN_CODE = '(function(require,exports){"use strict";';
const CLOSE_CODE = '})';

// Has Chromium compile the file's functions while it downloads, and not each on the main thread at its first call.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

// A classic script is read in the page's encoding unless it starts with a byte order mark.
const BYTE_ORDER_MARK = '\uFEFF';

function minified(browserFunction) {
  const { code } = minifySync('loader.js', `${COMPILE_HINT}export default (${browserFunction})`, { mangle: true });
  return code.replace(/^export default ?|;\s*$/g, '');
}

/** A call of `runEntry`, up to where the entry's code starts. */
const openEntry = ({ name, publicNames }, downloader) =>
  `(${minified(runEntry)})("${name}",${JSON.stringify(publicNames)},(${minified(downloader)})(),${OPEN_CODE}`;

/** Each kind's file extension, and the text before and after the code of an entry and of a part. */
export const SCRIPT_KINDS = [
  {
    extension: '.js',
    aroundEntry: (entry) => [
      `${COMPILE_HINT}export const{${entry.publicNames}}=${openEntry(entry, moduleDownloader)}`,
      `${CLOSE_CODE});`,
    ],
    aroundPart: [`${COMPILE_HINT}export default${OPEN_CODE}`, `${CLOSE_CODE};`],
  },
  {
    extension: '.classic.js',
    aroundEntry: (entry) => [
      `${BYTE_ORDER_MARK}${COMPILE_HINT}${entry.global ? `self.${entry.global}=` : ';'}${openEntry(entry, classicDownloader)}`,
      `${CLOSE_CODE});`,
    ],
    aroundPart: [
      `${BYTE_ORDER_MARK}${COMPILE_HINT}document.currentScript.fieldkeeperPart=${OPEN_CODE}`,
      `${CLOSE_CODE};`,
    ],
  },
];
