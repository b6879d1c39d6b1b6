import { isPlainName, nameFrom, ownNameOf, rename } from '../design/references.ts';
import { tagsIn, type Tag } from '../../markup/tree.ts';
import { settingBox, type Reading } from './setting-box.ts';
import type { Bench, FormWork } from './work.ts';

/** Renames a field after its new label, if its name was made from the old label and no server may expect that name. */
export function followLabel({ design, keptNames }: FormWork, source: Tag, old: string, label: string): void {
  const name = ownNameOf(source);
  if (keptNames.includes(name) || name !== nameFrom(design, old, source)) return;
  rename(design, source, nameFrom(design, label, source));
}

export function nameBox(bench: Bench, source: Tag): unknown {
  const { design } = bench.work;
  const read = (name: string): Reading => {
    if (name === ownNameOf(source)) return name;
    const named = tagsIn(design).filter(
      (each) => /^val-(field|repeat)$/.test(each.name) || each.attributes.type === 'hidden',
    );
    const isTaken = named.some((other) => ownNameOf(other) === name);
    if (isTaken) return { problem: 'Another field has that name' };
    if (isPlainName(name)) return name;
    return { problem: `Use one word that starts with a letter, such as ${nameFrom(design, name, source)}` };
  };
  const apply = (name: string) => rename(design, source, name);
  return settingBox(bench, {
    owner: source,
    key: 'name',
    label: 'Name in the answers',
    value: ownNameOf(source),
    read,
    apply,
  });
}
