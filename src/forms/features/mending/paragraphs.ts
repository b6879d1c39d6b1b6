// WordPress puts each run of lines between two blocks in a paragraph, and a <br> after each line. When one of our tags
// holds a block, the parser then ends the tag with the paragraph, or never ends it. Either way it drops the end tag,
// whose place still shows as a line with nothing on it.

const CONTAINERS = 'val-field,val-step,val-repeat,val-help';
const CONTROLS = 'input,select,textarea';

/** For each empty paragraph, the tags that should be reopened there, outermost first. */
type Cuts = Map<Node, Element[]>;

const isBlank = (node: Node): boolean => node instanceof Text && !node.data.trim();

const isBreak = (node: Node | undefined): boolean => node instanceof HTMLBRElement;

const isOurs = (node: Node): boolean =>
  node instanceof Element && node.matches('[data-val-made],.val-diagnostic,.val-message');

const holdsControl = (node: Node): boolean =>
  node instanceof Element && (node.matches(CONTROLS) || node.querySelector(CONTROLS) !== null);

const contentOf = (node: Node): ChildNode[] =>
  [...node.childNodes].filter((child) => !isBlank(child) && !isOurs(child));

/** WordPress writes a line end after each of its paragraphs, and a framework does not. */
const isAddedParagraph = (node: Node): node is HTMLParagraphElement =>
  node instanceof HTMLParagraphElement && !node.hasAttributes() && (node.nextSibling?.nodeValue ?? '\n') === '\n';

/**
 * A tag that the parser never closed has an empty paragraph before its first block. This closes the tag there, so that
 * `refill` can treat it like one that closed early.
 */
function cutAtBlock(container: Element, cuts: Cuts): void {
  const parent = container.parentElement!;
  const isEndedByOwnDiv = parent.localName === 'div' && contentOf(parent).length === 1;
  if (isEndedByOwnDiv) return;
  const children = [...container.childNodes];
  const paragraph = children.find((child) => isAddedParagraph(child) && !child.firstChild && child.nextElementSibling);
  if (!paragraph) return;
  cuts.set(paragraph, [container, ...(cuts.get(paragraph) ?? [])]);
  container.after(...children.slice(children.indexOf(paragraph)).filter((child) => !isOurs(child)));
}

/** A field that reached its own end tag has a control, and any other tag has a break before its end. */
function wasEndedEarly(container: Element): boolean {
  const content = contentOf(container);
  if (container.localName === 'val-field') return !container.hasAttribute('data-name') && !content.some(holdsControl);
  return content.length === 0 || (isBreak(content[0]) && !isBreak(content.at(-1)));
}

/** The tags that the end of `parent` closed too early, outermost first. */
function tagsEndedBy(parent: Node): Element[] {
  const last = contentOf(parent).at(-1);
  if (!(last instanceof Element) || !last.matches(CONTAINERS) || !wasEndedEarly(last)) return [];
  return [last, ...tagsEndedBy(last)];
}

function linesOf(paragraph: Node): ChildNode[][] {
  const lines: ChildNode[][] = [[]];
  for (const node of contentOf(paragraph)) {
    lines.at(-1)!.push(node);
    if (isBreak(node)) lines.push([]);
  }
  return lines;
}

/** Moves each line into the innermost open tag. An empty line stands for that tag's end. */
function moveLines(paragraph: Node, openTags: Element[]): void {
  for (const line of linesOf(paragraph)) {
    const innermost = openTags.at(-1);
    if (!innermost) return;
    if (line.every(isBreak)) {
      openTags.pop();
      line[0]?.remove();
    } else {
      innermost.append(...line);
    }
  }
}

/** Moves the children of `parent` into the tags that should have held them. */
function refill(parent: Element, cuts: Cuts): void {
  const openTags: Element[] = [];
  for (const child of contentOf(parent)) {
    const cutTags = cuts.get(child);
    if (cutTags) {
      openTags.push(...cutTags);
      child.remove();
    } else if (isAddedParagraph(child)) {
      const endedTags = child.nextElementSibling ? tagsEndedBy(child) : [];
      moveLines(child, openTags);
      if (contentOf(child).length === 0) child.replaceChildren();
      openTags.push(...endedTags);
    } else {
      openTags.at(-1)?.append(child);
    }
  }
}

export function reopenTags(region: Element): void {
  const cuts: Cuts = new Map();
  const innermostFirst = [...region.querySelectorAll(CONTAINERS)].reverse();
  for (const container of innermostFirst) cutAtBlock(container, cuts);
  const paragraphs = [...region.querySelectorAll('p')].filter(isAddedParagraph);
  for (const parent of new Set(paragraphs.map(({ parentElement }) => parentElement!))) refill(parent, cuts);
}
