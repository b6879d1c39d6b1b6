// The small part of CSS selectors that the server understands.
import type { Tag, TagTest } from '../core/definition/parsed-tree.ts';
import { getOrCreate } from '../core/maps.ts';

const ATTRIBUTE_VALUE = /"(?<doubleQuoted>[^"]*)"|'(?<singleQuoted>[^']*)'|(?<unquoted>[^\]\s]*)/.source;
const TOKEN_PATTERNS = [
  String.raw`(?<tagName>[\w-]+)`,
  String.raw`#(?<id>[\w:-]+)`,
  String.raw`\.(?<className>[\w-]+)`,
  String.raw`\[\s*(?<attribute>[\w:-]+)\s*(?:=\s*(?!\s)(?:${ATTRIBUTE_VALUE})\s*)?\]`,
  String.raw`(?<combinator>\s*>\s*|\s+)`,
];
const FIRST_TOKEN = new RegExp(`^(?:${TOKEN_PATTERNS.join('|')})`);

/** The named groups of `FIRST_TOKEN`. */
type Token = Record<string, string | undefined>;

function hasClass(tag: Tag, className: string): boolean {
  const classes = tag.getAttribute('class')?.split(/\s+/) ?? [];
  return classes.includes(className);
}

/** The test for one tag name, id, class or attribute. */
function simpleTestFor(token: Token): TagTest {
  const { tagName, id, className } = token;
  if (tagName) return (tag) => tag.localName === tagName.toLowerCase();
  if (id) return (tag) => tag.getAttribute('id') === id;
  if (className) return (tag) => hasClass(tag, className);

  const attribute = token.attribute!.toLowerCase();
  const value = token.doubleQuoted ?? token.singleQuoted ?? token.unquoted;
  if (value === undefined) return (tag) => tag.attributes.has(attribute);
  return (tag) => tag.getAttribute(attribute) === value;
}

function childOf(matches: TagTest): TagTest {
  return ({ parentElement }) => parentElement !== null && matches(parentElement);
}

/** It remembers its answers, or each space in a selector would multiply the time by the depth of the page. */
function descendantOf(matches: TagTest): TagTest {
  const answers = new Map<Tag, boolean>();
  const isDescendant: TagTest = ({ parentElement: parent }) =>
    parent !== null && getOrCreate(answers, parent, () => matches(parent) || isDescendant(parent));
  return isDescendant;
}

/** Extends the test for a selector's start by its next token. */
function extendTest(matchesStart: TagTest, token: Token): TagTest {
  if (token.combinator?.includes('>')) return childOf(matchesStart);
  if (token.combinator) return descendantOf(matchesStart);
  const matchesToken = simpleTestFor(token);
  return (tag) => matchesToken(tag) && matchesStart(tag);
}

/** Reads a CSS selector made of tags, ids, classes and attributes, with spaces or `>` between them. */
export function testFor(selector: string): TagTest {
  let test: TagTest = () => true;
  let rest = selector.trim();
  while (rest !== '') {
    const match = FIRST_TOKEN.exec(rest);
    if (!match) throw new SyntaxError(`The selector “${selector}” may use only tags, #ids, .classes and [attributes].`);
    test = extendTest(test, match.groups!);
    rest = rest.slice(match[0].length);
  }
  return test;
}
