import type { Tag } from './tree.ts';

const STEP =
  /^(?:([\w-]+)|#([\w:-]+)|\.([\w-]+)|\[\s*([\w:-]+)\s*(?:=\s*(?:"([^"]*)"|'([^']*)'|([^\]\s]*))\s*)?\]|(\s*>\s*|\s+))/;

type Test = (tag: Tag) => boolean;

/** Reads a CSS selector made of tags, ids, classes and attributes, with spaces or `>` between them. */
export function testFor(selector: string): Test {
  let test: Test = () => true;
  for (let rest = selector.trim(); rest;) {
    const match = STEP.exec(rest);
    if (!match) throw new SyntaxError(`The selector “${selector}” may use only tags, #ids, .classes and [attributes].`);
    const [whole, name, id, className, attribute, double, single, bare, combinator] = match;
    const value = double ?? single ?? bare;
    const soFar = test;
    const fits: Test = (tag) => {
      if (name) return tag.localName === name.toLowerCase();
      if (id) return tag.getAttribute('id') === id;
      if (className) return !!tag.getAttribute('class')?.split(/\s+/).includes(className);
      const found = tag.getAttribute(attribute!.toLowerCase());
      return found !== null && found === (value ?? found);
    };
    if (!combinator) test = (tag) => fits(tag) && soFar(tag);
    else
      test = ({ parentElement: parent }) => !!parent && (combinator.trim() ? soFar(parent) : !!parent.nearest(soFar));
    rest = rest.slice(whole.length);
  }
  return test;
}
