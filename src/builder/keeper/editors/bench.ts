import { readConfig } from '../../../keeper/core/index.ts';
import { capitalised } from '../../../keeper/core/wording.ts';
import { firstDesign, freshSaveKey, isTaken, KEEPER_DESIGN, type KeeperDesign } from '../design/design.ts';
import { tagsByName } from '../design/keeper-markup.ts';
import { designFromMarkup } from '../design/read.ts';
import { keeperTags } from '../design/snippet.ts';
import { writeHtml } from '../../markup/write.ts';
import { numberBox, type Bounds } from '../../widgets/number-box.ts';
import type { Format, Workbench } from '../../widgets/workbench.ts';

export type Bench = Workbench<KeeperDesign>;

export const KEEPER_FORMAT: Format<KeeperDesign> = {
  shape: KEEPER_DESIGN,
  first: () => ({ ...firstDesign(), saveKey: freshSaveKey() }),
  read: designFromMarkup,
  write: (design) => writeHtml(keeperTags(design)),
};

/** In the order of the builder's menu. */
export const BUILT_IN_MOTIONS = ['wander', 'hop', 'bounce', 'circle', 'line', 'follow', 'still'];

/** Every motion that a species can take. That includes those of the source that the drawing pad cannot show. */
export function motionNames(design: KeeperDesign): string[] {
  const own = tagsByName(keeperTags(design), 'pet-motion').keys();
  return [...new Set([...own, ...BUILT_IN_MOTIONS])];
}

/** A box for one of an object's numbers. */
export const numberOf = <Key extends string>(
  bench: Bench,
  label: string,
  owner: Record<NoInfer<Key>, number>,
  key: Key,
  bounds?: Bounds,
): unknown => numberBox(label, owner[key], (value) => bench.edit(() => (owner[key] = value)), bounds);

/** What is wrong with a name for a species, a pet or a motion, as the keeper's config reader finds it. */
export function problemWithName(name: string, taken: string[]): string | undefined {
  if (!name) return 'Enter a name';
  if (isTaken(name, taken)) return 'That name is taken';
  const [problem] = readConfig({ species: [{ name, src: 'a.png' }] }).problems;
  return problem && capitalised(problem.slice(problem.lastIndexOf('.name: ') + '.name: '.length));
}
