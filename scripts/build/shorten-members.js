// Minifiers leave member names alone, and those of the inner classes cost up to a fiftieth of a budget.
import { transform } from 'esbuild';

/**
 * Names that mean something only inside src/forms. Never list one that a page, a message, a stored format or a library
 * sees, nor one that rules see: copies of the library share their rules, and the package entries are not shortened.
 */
export const FORM_MEMBERS =
  `live hooks feedback loader painter guard graph quietly rescan enqueue enqueueDependants eachDependant settle
settled drain later checkAll fieldAt listen afterLoading afterPress retitle loosen reveal lineFor findControls findForm
sketchMissing outlastsReset ownsControls outdated skipped composing outside internals resetting overfull pageWide touched
edited loose forget busy pressed labelFor byId stopper hurry debounceMs uncover refuse veto disown
attempt scan paint useParts fieldsFor shown region under view hold failed leave watch failures warnings formRules
computed waiting entriesOf passwordName own edit report bound empty drop request`.split(/\s+/);

/** The same for src/keeper. The key of a label is no such name either. */
export const KEEPER_MEMBERS =
  `sprites scene waiting purse hold blocked mover failures trouble journal setup menuOpen settle paused herald refuse
perform popup outbox setAside refused loadActions notices playable reduced loading inStep changed notify started
allowsCodes reactions spriteAt refresh gallery settled stopped crowded refit greeting walks loopFrom putDown guessing
offersCode turnsWhole problems loaded home depth chance missing panel review attempt listen`.split(/\s+/);

/** Lit has members named C, l and o. The other missing letters are members in src, and a test keeps the rest free. */
const LETTERS = [...'etnirsauhfpgvbwkjqzETNIRSOALUHDFPMGVYBWXKJQZ'];
export const SHORT = ['', '$', '_'].flatMap((mark) => LETTERS.map((letter) => mark + letter));

export function shortenMembers(names) {
  const usesOne = new RegExp(`\\b(?:${names.join('|')})\\b`);
  const options = {
    loader: 'ts',
    mangleProps: new RegExp(`^(?:${names.join('|')})$`),
    mangleCache: Object.fromEntries(names.map((name, at) => [name, SHORT[at]])),
  };
  return {
    name: 'shorten-members',
    transform: async (code, id) =>
      id.endsWith('.ts') && usesOne.test(code) ? (await transform(code, options)).code : null,
  };
}
