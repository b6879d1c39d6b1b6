import { isOmitted, setOmitted, tag, tagsIn, type Tag } from '../../markup/tree.ts';
import { isTrap } from './field.ts';
import { nameFrom } from './references.ts';
import { formOf } from './sending.ts';

const trapsIn = (design: Tag): Tag[] => tagsIn(formOf(design)).filter(isTrap);

export const trapOf = (design: Tag): Tag | undefined => trapsIn(design).find((trap) => !isOmitted(trap));

/** Its input is written out, as most robots run no script. The label is for a site that strips `hidden`. */
function makeTrap(name: string): Tag {
  const input = tag('input', { name, autocomplete: 'off' });
  return tag(
    'val-field',
    { type: 'trap' },
    tag('span', { hidden: true }, tag('label', {}, 'Leave this empty ', input)),
  );
}

/** A trap that is turned off comes back under its old name, which a server may expect. */
export function setTrap(design: Tag, on: boolean): void {
  const traps = trapsIn(design);
  for (const trap of traps) setOmitted(trap, !on);
  // Add it at the very end, where it cannot come between two fields that share a line.
  if (on && traps.length === 0) formOf(design).children.push(makeTrap(nameFrom(design, 'homepage')));
}
