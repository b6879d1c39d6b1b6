// What a block of JavaScript needs in order to run.
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import globals from 'globals';

export type ScriptVerdict =
  /** It needs only the page and Fieldkeeper. */
  | { kind: 'runs' }
  /** It is for a server, or for another page. */
  | { kind: 'unrelated' }
  /** The markup can be tried without it. */
  | { kind: 'left out' }
  /** It uses something that is defined elsewhere, such as another library. */
  | { kind: 'lacks'; name: string };

const OUR_MODULES = /^fieldkeeper(\/(core|keeper|keeper\/core|compat|schema|locales\/\w+))?$/;
/** The address of one of the files for a script tag, on any site. */
export const BROWSER_FILE = /(?:^|\/)(fieldkeeper|pet-keeper|builder|pet-builder)(?:\.classic)?\.js(?:\?.*)?$/;
const SERVER_MODULES = /^(node:|fieldkeeper\/server$|fieldkeeper-hub|express$|hono|\.)/;
const SERVER_GLOBALS = ['process', 'require', 'Buffer', 'module'];
/** These would reach beyond the frame, to the network, the site's storage or the reader. */
const REACHING_GLOBALS =
  /^(fetch|XMLHttpRequest|WebSocket|EventSource|(local|session)Storage|indexedDB|location|history|open|alert)$/;
const REFUSED_BY_CSP = /\b(innerHTML|outerHTML|insertAdjacentHTML|eval)\b/;
const KNOWN_GLOBALS = new Set([...Object.keys({ ...globals.builtin, ...globals.browser }), 'Fieldkeeper']);

function read(code: string): { imports: string[]; freeNames: string[] } | undefined {
  try {
    const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
    const { globalScope } = analyze(program as Parameters<typeof analyze>[0], {
      ecmaVersion: 2022,
      sourceType: 'module',
    });
    return {
      imports: program.body.flatMap((node) => (node.type === 'ImportDeclaration' ? String(node.source.value) : [])),
      freeNames: globalScope!.through.map(({ identifier }) => identifier.name),
    };
  } catch {
    return undefined;
  }
}

/** Whether each word of each selector in the code is in the markup. */
function findsItsElements(code: string, html: string): boolean {
  const words = new Set(html.match(/[\w-]+/g));
  return [...code.matchAll(/document\.(?:querySelector|getElementById)\((['"`])(.*?)\1\)/g)]
    .flatMap((match) => match[2]!.match(/[\w-]+/g) ?? [])
    .every((word) => words.has(word));
}

/** `html` is the markup that the script would run with. */
export function examineScript(code: string, html: string): ScriptVerdict {
  const script = read(code);
  if (!script) return { kind: 'unrelated' };
  const foreign = script.imports.filter((name) => !OUR_MODULES.test(name) && !BROWSER_FILE.test(name));
  const unknown = script.freeNames.filter((name) => !KNOWN_GLOBALS.has(name));
  const isForServer =
    foreign.some((name) => SERVER_MODULES.test(name)) || unknown.some((name) => SERVER_GLOBALS.includes(name));
  if (isForServer || !findsItsElements(code, html)) return { kind: 'unrelated' };
  const [name] = [...foreign, ...unknown];
  if (name) return { kind: 'lacks', name };
  const isUnsound = script.freeNames.some((each) => REACHING_GLOBALS.test(each)) || REFUSED_BY_CSP.test(code);
  return { kind: isUnsound ? 'left out' : 'runs' };
}
