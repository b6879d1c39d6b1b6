// Finds a keeper's config tags as the keeper itself does, so that the builder edits the ones that take effect.
import { find, isTag, replace, tagsIn, type Tag } from '../../markup/tree.ts';

/** The first keeper's config tags: all between its start tag and the next keeper, even where a CMS closed it early. */
export function configTagsIn(root: Tag, name?: string): Tag[] {
  const all = tagsIn(root).filter((each) => each.name.startsWith('pet-'));
  const following = all.slice(all.indexOf(keeperIn(root)) + 1);
  const end = following.findIndex((each) => each.name === 'pet-keeper');
  const own = end < 0 ? following : following.slice(0, end);
  return own.filter((each) => name === undefined || each.name === name);
}

export const keeperIn = (root: Tag): Tag => find(root, 'pet-keeper')!;

/** Of two tags with one name, the later wins. */
export function tagsByName(root: Tag, tagName: string): Map<string, Tag> {
  return new Map(configTagsIn(root, tagName).map((each) => [each.attributes.name ?? '', each]));
}

/** A tag that was never closed holds the tags after it, and its text does not include theirs. */
export const ownTextOf = (parent: Tag): string =>
  parent.children
    .map((child) => {
      if (!isTag(child)) return child;
      if (child.name.startsWith('pet-') || child.name === '#comment') return '';
      return child.name === 'br' ? ' ' : ownTextOf(child);
    })
    .join('');

/** Removes a config tag. If it was never closed, it holds the tags after it, and those stay. */
export function removeConfigTag(root: Tag, target: Tag): void {
  const held = target.children.filter(
    (child) => isTag(child) && tagsIn(child).some(({ name }) => name.startsWith('pet-')),
  );
  replace(root, target, ...held);
}

/** The starter pets of a species. One that names no species is of the first. */
export function animalsOf(root: Tag, species: string, firstSpecies: string): Tag[] {
  return configTagsIn(root, 'pet-animal').filter(({ attributes }) => (attributes.species ?? firstSpecies) === species);
}
