// Minifiers leave member names alone, and those of the form's inner classes cost a fiftieth of its budget.
import { transform } from 'esbuild';

/**
 * Names that mean something only inside src/forms. Never list one that a page, a message, a stored format or a library
 * sees, nor one that rules see: copies of the library share their rules, and the package entries are not shortened.
 */
const INNER =
  `live hooks feedback loader painter guard graph quietly rescan enqueue enqueueDependants eachDependant settle
settled drain later checkAll fieldAt listen afterLoading afterPress retitle loosen reveal lineFor findControls findForm
sketchMissing outlastsReset ownsControls outdated skipped composing outside internals resetting overfull pageWide touched
edited loose forget busy pressed labelFor byId stopper hurry debounceMs uncover refuse veto disown
attempt scan paint useParts fieldsFor shown region under view hold failed leave watch failures warnings`.split(/\s+/);

const LETTERS = [...'etnirsoalcuhdfpmgvybwxk'];
const SHORT = ['$', '_', '$$', '__'].flatMap((mark) => LETTERS.map((letter) => mark + letter));
const USES_ONE = new RegExp(`\\b(?:${INNER.join('|')})\\b`);
const options = {
  loader: 'ts',
  mangleProps: new RegExp(`^(?:${INNER.join('|')})$`),
  mangleCache: Object.fromEntries(INNER.map((name, at) => [name, SHORT[at]])),
};

export const shortenMembers = () => ({
  name: 'shorten-members',
  transform: async (code, id) =>
    id.endsWith('.ts') && USES_ONE.test(code) ? (await transform(code, options)).code : null,
});
