// Turns a keeper's child tags into a config. A page reads them from the DOM, and the hub from text.
export interface ConfigTag {
  localName: string;
  attributes: Iterable<{ name: string; value: string }>;
  /** Its text and its elements, in order. */
  children(): (ConfigTag | string)[];
}

type Fields = Record<string, string>;

export const CONFIG_TAGS = [
  'pet-species',
  'pet-motion',
  'pet-item',
  'pet-animal',
  'pet-label',
  'pet-rules',
  'pet-need',
  'pet-action',
];
const LISTS: Record<string, string> = { 'pet-species': 'species', 'pet-item': 'items', 'pet-animal': 'animals' };
const MAPS: Record<string, string> = { 'pet-motion': 'motions', 'pet-label': 'labels' };
const GLOBAL_ATTRIBUTE = /^(id|class|style|hidden|slot|title|lang|dir|data-.*|aria-.*|_.*)$/;
/** The attributes of `<pet-rules>` that belong at the top of a config, and not under `rules`. */
const MONEY_SETTING = /^(start-?money|allowance|care-?pay|resale)$/;

/** An attribute's value, without the curly quotes that an editor put in the place of straight ones. */
export const unquoted = (value: string): string => value.replace(/^[“”„‘’″′]([^]*)[“”‘’″′]$/, '$1');

const isOpenQuote = (value: string) => /^[“”„‘’″]/.test(value) && unquoted(value) === value;

/** A tag's attributes. The parser splits a value in curly quotes into an attribute for each word, so this rejoins them. */
function fieldsOf(tag: ConfigTag, problems: string[]): Fields {
  const fields: Fields = {};
  const attributes = [...tag.attributes];
  while (attributes.length > 0) {
    const attribute = attributes.shift()!;
    let { value } = attribute;
    const wasSplit = isOpenQuote(value);
    while (isOpenQuote(value) && attributes[0]?.value === '') value += ` ${attributes.shift()!.name}`;
    // The parser drops repeated attributes, so moves that were split may have lost numbers.
    if (wasSplit && attribute.name === 'moves') problems.push(`<${tag.localName}>: put moves in straight quotes.`);
    else if (!GLOBAL_ATTRIBUTE.test(attribute.name)) fields[attribute.name] = unquoted(value);
  }
  return fields;
}

/** A tag's own text. A tag that was never closed holds the tags after it, whose text is their own. */
function textOf(parent: ConfigTag): string {
  let text = '';
  for (const child of parent.children()) {
    if (typeof child === 'string') text += child;
    else if (child.localName === 'br') text += ' ';
    else if (!child.localName.startsWith('pet-')) text += textOf(child);
  }
  return text;
}

/** The config that a keeper's child tags describe. */
export function configFromTags(tags: ConfigTag[], problems: string[]): Record<string, unknown> {
  const lists: Record<string, Fields[]> = {};
  const maps: Record<string, Fields> = {};
  const settings: Fields = {};
  const rules: Record<string, unknown> = {};
  const addRule = (group: string, name: string, fields: Fields) => {
    rules[group] ??= {};
    Object.assign(rules[group] as object, { [name]: fields });
  };

  for (const tag of tags) {
    const { localName } = tag;
    const fields = fieldsOf(tag, problems);
    const { name = '', ...others } = fields;
    const text = textOf(tag).replace(/\s+/g, ' ').trim();
    const list = LISTS[localName];
    const map = MAPS[localName];
    if (list) {
      lists[list] ??= [];
      lists[list].push(localName === 'pet-item' && text ? { ...fields, text } : fields);
    } else if (map) {
      maps[map] ??= {};
      maps[map][name] = others.moves ?? others.text ?? text;
    } else if (localName === 'pet-need') {
      addRule('needs', name, others);
    } else if (localName === 'pet-action') {
      addRule('actions', name, text ? { ...others, text } : others);
    } else {
      for (const [key, value] of Object.entries(fields)) {
        if (MONEY_SETTING.test(key)) settings[key] = value;
        else rules[key] = value;
      }
    }
  }

  const config = { ...settings, ...lists, ...maps };
  return Object.keys(rules).length > 0 ? { ...config, rules } : config;
}
