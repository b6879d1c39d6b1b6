// Given markup may hold anything. The preview has only the keeper's tags, with attributes that save and fetch nothing.
import { tag, type Tag } from '../../markup/tree.ts';
import { BACKGROUND_NAMES } from './design.ts';
import { configTagsIn, keeperIn, ownTextOf } from './keeper-markup.ts';

const KEEPER_ATTRIBUTES = /^(keep-defaults|controls|alive|simulation|death|scoring|lock-background|max-size|max-pets)$/;
const CONFIG_TAG = /^pet-(species|motion|item|animal|label|rules|need|action)$/;
/** The config tags are only data, so a name is safe unless HTML itself gives it a meaning. */
const DATA_ATTRIBUTE = /^(?!on|src|style$|id$|class$|slot$|is$|autofocus$|tabindex$|popover$)[a-z][a-z-]*$/;

/** Gives the address at which this page can show a picture, if there is one. */
type AddressOf = (src: string) => string | undefined;

const attributesMatching = (pattern: RegExp, { attributes }: Tag): Tag['attributes'] =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => pattern.test(name)));

/** A copy of the keeper that is safe to show. `lacksPictures` says that some pets are drawn as paw prints. */
export function harmlessKeeper(root: Tag, addressOf: AddressOf): { keeper: Tag; lacksPictures: boolean } {
  const original = keeperIn(root);
  const background = BACKGROUND_NAMES.find((name) => name === original.attributes.background);
  const keeper = tag('pet-keeper', { 'save-key': 'none', background });
  Object.assign(keeper.attributes, attributesMatching(KEEPER_ATTRIBUTES, original));
  let lacksPictures = false;
  for (const each of configTagsIn(root).filter(({ name }) => CONFIG_TAG.test(name))) {
    const attributes = attributesMatching(DATA_ATTRIBUTE, each);
    const address = each.attributes.src && addressOf(each.attributes.src);
    if (address) attributes.src = address;
    else if (each.attributes.src && each.name === 'pet-species') lacksPictures = true;
    keeper.children.push({ name: each.name, attributes, children: [ownTextOf(each)] });
  }
  return { keeper, lacksPictures };
}
