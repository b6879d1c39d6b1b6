// Reads a keeper's markup into a design. The markup is kept as `source`, so that what the builder cannot edit survives.
import { parseMoves } from '../../../keeper/core/index.ts';
import { readHtml } from '../../markup/read.ts';
import { find, inOneDiv, type Tag } from '../../markup/tree.ts';
import { builtInSpecies, DEFAULTS, firstDesign, OWN_SPECIES_DEFAULTS, RULE_ATTRIBUTES } from './design.ts';
import type { KeeperDesign, Motion, Picture, SpeciesDesign } from './design.ts';
import { animalsOf, configTagsIn, keeperIn, ownTextOf, tagsByName } from './keeper-markup.ts';
import { stopsOf } from './paths.ts';

/** Pictures may be inside the markup. */
const MAX_CHARACTERS = 5_000_000;

function numberFrom(text: string | undefined, fallback: number): number {
  return text?.trim() && Number.isFinite(Number(text)) ? Number(text) : fallback;
}

function pictureFrom({ src = '', height, facing }: Tag['attributes']): Picture {
  const embedded = src.startsWith('data:');
  return {
    address: embedded ? '' : src,
    data: embedded ? src : '',
    embedded,
    height: numberFrom(height, 0) || undefined,
    facing: facing === 'left' ? 'left' : 'right',
  };
}

function speciesFrom(name: string, { attributes }: Tag): SpeciesDesign {
  const isBuiltIn = !attributes.src && DEFAULTS.species.some((each) => each.name === name);
  const usual = isBuiltIn ? builtInSpecies(name) : OWN_SPECIES_DEFAULTS;
  return {
    name,
    price: numberFrom(attributes.price, usual.price),
    lifespanYears: numberFrom(attributes['lifespan-years'], usual.lifespanYears),
    motion: attributes.motion ?? usual.motion,
    picture: isBuiltIn ? undefined : pictureFrom(attributes),
  };
}

function speciesIn(source: Tag): SpeciesDesign[] {
  const own = [...tagsByName(source, 'pet-species')]
    .filter(([name]) => name)
    .map(([name, each]) => speciesFrom(name, each));
  const all = own.length > 0 ? own : DEFAULTS.species.map(({ name }) => builtInSpecies(name));
  return all.map((species) => {
    const [animal] = animalsOf(source, species.name, all[0]!.name);
    return { ...species, sourceName: species.name, starter: animal && (animal.attributes.name ?? '') };
  });
}

/** The motions that the drawing pad can show. */
function motionsIn(source: Tag): Motion[] {
  return [...tagsByName(source, 'pet-motion')].flatMap(([name, each]) => {
    try {
      const stops = stopsOf(parseMoves(each.attributes.moves ?? ownTextOf(each)));
      return name && stops ? [{ name, sourceName: name, stops }] : [];
    } catch {
      // The preview's keeper explains what is wrong with the moves.
      return [];
    }
  });
}

function careIn(source: Tag): KeeperDesign['care'] {
  const needs = tagsByName(source, 'pet-need');
  const actions = tagsByName(source, 'pet-action');
  return firstDesign().care.map((usual) => {
    const care = { ...usual, happiness: numberFrom(actions.get(usual.name)?.attributes.happiness, usual.happiness) };
    if (needs.size === 0) return care;
    const need = needs.get(usual.name)?.attributes;
    if (!need) return { ...care, needed: false };
    return { ...care, needed: true, everyDays: numberFrom(need['every-days'], 1), decay: numberFrom(need.decay, 1) };
  });
}

/** What is on sale, at the prices that it had before any edit. */
export function itemsOf({ source }: KeeperDesign): { name: string; price: number }[] {
  const own = source ? [...tagsByName(source, 'pet-item')] : [];
  if (own.length === 0) return DEFAULTS.items;
  return own.map(([name, { attributes }]) => {
    const usual = DEFAULTS.items.find((item) => item.name === name);
    return { name, price: numberFrom(attributes.price, usual?.price ?? 5) };
  });
}

/** An item's price after any edit. */
export const priceOf = ({ itemPrices }: KeeperDesign, name: string, unedited: number): number =>
  Object.hasOwn(itemPrices, name) ? itemPrices[name]! : unedited;

export function designFromSource(source: Tag): KeeperDesign {
  const { attributes } = keeperIn(source);
  const design: KeeperDesign = {
    ...firstDesign(),
    source,
    species: speciesIn(source),
    motions: motionsIn(source),
    care: careIn(source),
    background: attributes.background ?? '',
    saveKey: attributes['save-key'],
    death: attributes.death !== 'off',
  };
  for (const rules of configTagsIn(source, 'pet-rules')) {
    for (const [key, attribute] of RULE_ATTRIBUTES) design[key] = numberFrom(rules.attributes[attribute], design[key]);
  }
  return design;
}

/** Throws an error that says why the markup cannot be read. */
export function designFromMarkup(markup: string): KeeperDesign {
  if (markup.length > MAX_CHARACTERS) throw new RangeError('A keeper’s markup may have 5,000,000 characters at most.');
  const body = readHtml(markup);
  if (!find(body, 'pet-keeper')) throw new TypeError('That has no <pet-keeper> tag.');
  return designFromSource(inOneDiv(body.children));
}
