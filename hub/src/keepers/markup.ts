// Reads a keeper's config from the markup that the builder writes.
import { parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { CONFIG_TAGS, configFromTags, unquoted, type ConfigTag } from '../../../src/keeper/core/config-tags.ts';
import { attributeOf, elementsIn, type Element } from '../../../src/core/publish/tree.ts';

/** The attributes of `<pet-keeper>` that are settings of a config too. */
const SETTINGS = {
  death: 'death',
  simulation: 'simulation',
  scoring: 'scoring',
  'max-pets': 'maxPets',
  'keep-defaults': 'keepDefaults',
};

function childOf(node: Parsed.ChildNode): ConfigTag | string {
  if ('tagName' in node) return tagOf(node);
  return 'value' in node ? node.value : '';
}

function tagOf({ tagName, attrs, childNodes }: Element): ConfigTag {
  return { localName: tagName, attributes: attrs, children: () => childNodes.map(childOf) };
}

function problemsWith(markup: string, keepers: Element[]): string[] {
  if (markup.includes('\0')) return ['It is not text. Save it as UTF-8.'];
  if (keepers.length !== 1) return [`It must have one <pet-keeper>, but has ${keepers.length}.`];
  const hasFile = attributeOf(keepers[0]!, 'config-src') !== undefined;
  return hasFile ? ['The hub does not fetch config-src. Put that file in the keepers/ folder of --config.'] : [];
}

export function configInMarkup(markup: string): { input: Record<string, unknown>; problems: string[] } {
  const root = parseFragment(markup);
  const keepers = elementsIn(root, 'pet-keeper');
  const problems = problemsWith(markup, keepers);
  const input = configFromTags(elementsIn(root, ...CONFIG_TAGS).map(tagOf), problems);
  for (const [attribute, setting] of Object.entries(SETTINGS)) {
    const value = keepers[0] && attributeOf(keepers[0], attribute);
    if (value !== undefined) input[setting] = unquoted(value);
  }
  return { input, problems };
}

/** The `background` attribute is not part of a config, so the snippets have to carry it. */
export function backgroundIn(markup: string): string | undefined {
  const [keeper] = elementsIn(parseFragment(markup), 'pet-keeper');
  return keeper && attributeOf(keeper, 'background');
}
