// Writes a design as tags. It starts from the design's source, or from an empty keeper, and changes only what differs.
import { set, tag, type Tag } from '../../markup/tree.ts';
import { actionTags, animalTag, itemTag, keeperTag, motionTag, needTags, speciesTag } from './config-tags.ts';
import type { SrcOf } from './config-tags.ts';
import { RULE_ATTRIBUTES, type KeeperDesign } from './design.ts';
import { animalsOf, configTagsIn, keeperIn, removeConfigTag, tagsByName } from './keeper-markup.ts';
import { designFromSource, itemsOf, priceOf } from './read.ts';

/** The name that a tag had in the source, and the tag as it should be. */
type Entry = [sourceName: string | undefined, wanted: Tag];

const publishedSrc: SrcOf = ({ embedded, data, address }) => (embedded ? data : address);

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const byOwnName = (tags: Tag[]): Entry[] => tags.map((each) => [each.attributes.name, each]);

/** Gives `target` the attributes in which `after` differs from `before`. */
function copyChanges(target: Tag, before: Tag, after: Tag): void {
  for (const name of Object.keys({ ...before.attributes, ...after.attributes })) {
    if (before.attributes[name] !== after.attributes[name]) set(target, { [name]: after.attributes[name] });
  }
}

/** `replacesDefaults` is for lists where one tag hides all the built-in entries, so the first edit writes them all. */
function updateList(root: Tag, tagName: string, before: Entry[], after: Entry[], replacesDefaults = false): void {
  if (isSame(before, after)) return;
  const existing = tagsByName(root, tagName);
  const old = new Map(before);
  const removed = configTagsIn(root, tagName).filter(
    ({ attributes: { name = '' } }) => old.has(name) && !after.some(([sourceName]) => sourceName === name),
  );
  for (const [sourceName, wanted] of after) {
    const was = old.get(sourceName);
    const own = sourceName === undefined ? undefined : existing.get(sourceName);
    if (own && was) copyChanges(own, was, wanted);
    else if (!isSame(was, wanted) || (replacesDefaults && existing.size === 0)) keeperIn(root).children.push(wanted);
  }
  for (const each of removed) removeConfigTag(root, each);
}

function updateAnimals(root: Tag, before: KeeperDesign, after: KeeperDesign): void {
  // Find them all first, as one species may have taken the name of another.
  const groups = before.species.map((was) => ({ was, animals: animalsOf(root, was.name, before.species[0]!.name) }));
  for (const { was, animals } of groups) {
    const species = after.species.find(({ sourceName }) => sourceName === was.name);
    for (const animal of animals) {
      if (species?.starter === undefined) removeConfigTag(root, animal);
      else if (animal === animals[0]) copyChanges(animal, animalTag(was), animalTag(species));
      else if (species.name !== was.name) set(animal, { species: species.name });
    }
  }
  for (const species of after.species) {
    const was = before.species.find(({ name }) => name === species.sourceName);
    if (species.starter !== undefined && was?.starter === undefined) keeperIn(root).children.push(animalTag(species));
  }
}

/** A pet with a motion of its own follows a motion that is renamed, and loses one that is removed. */
function updateAnimalMotions(root: Tag, before: KeeperDesign, after: KeeperDesign): void {
  for (const animal of configTagsIn(root, 'pet-animal')) {
    const { motion } = animal.attributes;
    if (!before.motions.some(({ name }) => name === motion)) continue;
    set(animal, { motion: after.motions.find(({ sourceName }) => sourceName === motion)?.name });
  }
}

function updateRules(root: Tag, before: KeeperDesign, after: KeeperDesign): void {
  for (const [key, attribute] of RULE_ATTRIBUTES) {
    if (before[key] === after[key]) continue;
    const all = configTagsIn(root, 'pet-rules');
    const rules = all.findLast(({ attributes }) => attribute in attributes) ?? all[0];
    if (rules) set(rules, { [attribute]: after[key] });
    else keeperIn(root).children.push(tag('pet-rules', { [attribute]: after[key] }, 'rules'));
  }
}

/** The snippet's tags. */
export function keeperTags(design: KeeperDesign, srcOf = publishedSrc): Tag {
  const root = structuredClone(design.source) ?? tag('div', {}, tag('pet-keeper'));
  const before = designFromSource(root);
  const update = (tagName: string, entriesOf: (each: KeeperDesign) => Entry[], replacesDefaults = false) =>
    updateList(root, tagName, entriesOf(before), entriesOf(design), replacesDefaults);
  const items = itemsOf(design);
  const itemTags = (each: KeeperDesign) => items.map(({ name, price }) => itemTag(name, priceOf(each, name, price)));

  copyChanges(keeperIn(root), keeperTag(before), keeperTag(design));
  update('pet-species', ({ species }) => species.map((each) => [each.sourceName, speciesTag(each, srcOf)]), true);
  update('pet-motion', ({ motions }) => motions.map((each) => [each.sourceName, motionTag(each)]));
  updateAnimals(root, before, design);
  updateAnimalMotions(root, before, design);
  updateRules(root, before, design);
  update('pet-need', (each) => byOwnName(needTags(each)), true);
  update('pet-action', (each) => byOwnName(actionTags(each)));
  update('pet-item', (each) => byOwnName(itemTags(each)), true);
  return root;
}
