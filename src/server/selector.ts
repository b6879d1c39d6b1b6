import type { Tag } from './tree.ts';

const STEP =
  /^(?:([\w-]+)|#([\w:-]+)|\.([\w-]+)|\[\s*([\w:-]+)\s*(?:=\s*(?!\s)(?:"([^"]*)"|'([^']*)'|([^\]\s]*))\s*)?\]|(\s*>\s*|\s+))/;

type Test = (tag: Tag) => boolean;

/** It remembers its answers, or each space in a selector would multiply the time by the depth of the page. */
function insideOneThat(fits: Test): Test {
  const answers = new Map<Tag, boolean>();
  const isInside: Test = ({ parentElement: parent }) => {
    if (!parent) return false;
    if (!answers.has(parent)) answers.set(parent, fits(parent) || isInside(parent));
    return answers.get(parent)!;
  };
  return isInside;
}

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
    else if (combinator.trim()) test = ({ parentElement }) => !!parentElement && soFar(parentElement);
    else test = insideOneThat(soFar);
    rest = rest.slice(whole.length);
  }
  return test;
}
