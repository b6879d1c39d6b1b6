import { unquoted } from './quotes.ts';

type Fields = Record<string, string>;

const LISTS: Record<string, string> = { 'pet-species': 'species', 'pet-item': 'items', 'pet-animal': 'animals' };
const MAPS: Record<string, string> = { 'pet-motion': 'motions', 'pet-label': 'labels' };
const NOT_OURS = /^(id|class|style|hidden|slot|title|lang|dir|data-.*|aria-.*|_.*)$/;
const isOpenQuote = (value: string) => /^[“”„‘’″]/.test(value) && unquoted(value) === value;

/** A value in curly quotes ends at its first space, and the parser takes each further word for an attribute. */
function fieldsOf(tag: Element, problems: string[]): Fields {
  const fields: Fields = {};
  const attributes = [...tag.attributes];
  for (let attribute; (attribute = attributes.shift());) {
    let { value } = attribute;
    const split = isOpenQuote(value);
    while (isOpenQuote(value) && attributes[0]?.value === '') value += ` ${attributes.shift()!.name}`;
    // The parser has dropped every number that came twice, so these moves cannot be trusted.
    if (split && attribute.name === 'moves') problems.push(`<${tag.localName}>: put moves in straight quotes.`);
    else if (!NOT_OURS.test(attribute.name)) fields[attribute.name] = unquoted(value);
  }
  return fields;
}

/** A tag's own text. A tag that was never closed holds the tags after it, whose text is their own. */
const textOf = (node: Node): string =>
  [...node.childNodes]
    .map((child) => {
      if (!(child instanceof Element)) return child instanceof Text ? child.data : '';
      return child.localName.startsWith('pet-') ? '' : child.localName === 'br' ? ' ' : textOf(child);
    })
    .join('');

/** The config that a keeper's child tags spell. */
export function readTags(tags: Element[], problems: string[]): Record<string, unknown> {
  const lists: Record<string, Fields[]> = {};
  const maps: Record<string, Fields> = {};
  const settings: Fields = {};
  const rules: Record<string, string | Record<string, Fields>> = {};
  for (const tag of tags) {
    const { localName } = tag;
    const fields = fieldsOf(tag, problems);
    const { name = '', ...others } = fields;
    const text = textOf(tag).replace(/\s+/g, ' ').trim();
    const worded = text ? { text } : undefined;
    if (localName in LISTS)
      (lists[LISTS[localName]!] ??= []).push({ ...fields, ...(localName === 'pet-item' && worded) });
    else if (localName in MAPS) (maps[MAPS[localName]!] ??= {})[name] = others.moves ?? others.text ?? text;
    else if (localName === 'pet-need') Object.assign((rules.needs ??= {}), { [name]: others });
    else if (localName === 'pet-action') Object.assign((rules.actions ??= {}), { [name]: { ...others, ...worded } });
    else {
      for (const [key, value] of Object.entries(fields)) {
        (/^(start-?money|allowance|care-?pay|resale)$/.test(key) ? settings : rules)[key] = value;
      }
    }
  }
  return { ...settings, ...lists, ...maps, ...(Object.keys(rules).length && { rules }) };
}
