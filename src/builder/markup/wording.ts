// Changes the words of a label or a paragraph as if they were plain text, and keeps the tags among them.
import { contains, isTag, isWordless, replace, tag, tagsIn, textOf, type Tag } from './tree.ts';

/** One text node. An edit replaces items of `characters` and never adds or removes one, so offsets stay valid. */
interface Run {
  parent: Tag;
  index: number;
  /** The tags around it, below the one that is being reworded. */
  wrappers: Tag[];
  characters: string[];
}

interface Place {
  run: Run;
  offset: number;
}

/** One character of the text as it is shown. A space may stand for several. */
interface Cell extends Place {
  character: string;
  collapsed: Place[];
}

function runsIn(parent: Tag, wrappers: Tag[] = []): Run[] {
  return parent.children.flatMap((child, index) => {
    if (!isTag(child)) return [{ parent, index, wrappers, characters: [...child] }];
    return isWordless(child) ? [] : runsIn(child, [...wrappers, child]);
  });
}

/** One cell for each character of the tag's `textOf`. */
function cellsOf(runs: Run[]): Cell[] {
  const cells: Cell[] = [];
  for (const run of runs) {
    for (const [offset, character] of run.characters.entries()) {
      const last = cells.at(-1);
      if (/\S/.test(character)) cells.push({ run, offset, character, collapsed: [] });
      else if (last?.character === ' ') last.collapsed.push({ run, offset });
      else if (last) cells.push({ run, offset, character: ' ', collapsed: [] });
    }
  }
  if (cells.at(-1)?.character === ' ') cells.pop();
  return cells;
}

const linkAround = (cell: Cell | undefined): Tag | undefined => cell?.run.wrappers.find(({ name }) => name === 'a');

const spell = (cells: Cell[]): string => cells.map(({ character }) => character).join('');

/** Text that is typed at the edge of a link goes beside the link. These are put in last, as they move text nodes. */
type Neighbour = { link: Tag; side: 'before' | 'after'; text: string };

class Rewording {
  readonly neighbours: Neighbour[] = [];
  readonly #cells: Cell[];

  constructor(cells: Cell[]) {
    this.#cells = cells;
  }

  /** Makes the cells from `start` up to `end` say `text`, and changes as few as it can. */
  change(start: number, end: number, text: string): void {
    const cells = this.#cells;
    while (start < end && text.startsWith(cells[start]!.character)) {
      text = text.slice(cells[start]!.character.length);
      start++;
    }
    while (start < end && text.endsWith(cells[end - 1]!.character)) {
      text = text.slice(0, -cells[end - 1]!.character.length);
      end--;
    }
    const kept = this.#markedWordsKept(start, end, text);
    if (kept) {
      const at = text.indexOf(spell(kept));
      const first = cells.indexOf(kept[0]!);
      this.change(start, first, text.slice(0, at));
      this.change(first + kept.length, end, text.slice(at + spell(kept).length));
      return;
    }
    for (const cell of cells.slice(start, end)) {
      for (const { run, offset } of [cell, ...cell.collapsed]) run.characters[offset] = '';
    }
    if (text) this.#insert(start, end, text);
  }

  /** The first words in the range that have a tag of their own and are in the new text too. */
  #markedWordsKept(start: number, end: number, text: string): Cell[] | undefined {
    const range = this.#cells.slice(start, end);
    const wrappers = new Set(range.flatMap(({ run }) => run.wrappers));
    return [...wrappers]
      .map((wrapper) => range.filter(({ run }) => run.wrappers.includes(wrapper)))
      .find((cells) => cells.length > 1 && text.includes(spell(cells)));
  }

  #insert(start: number, end: number, text: string): void {
    const replaced = this.#cells.slice(start, end);
    const [before, after] = [this.#cells[start - 1], this.#cells[end]];
    const taken = replaced.find((cell) => !linkAround(cell)) ?? replaced[0];
    const link = linkAround(before ?? after);
    if (taken) {
      taken.run.characters[taken.offset] = text;
    } else if (link && linkAround(before) !== linkAround(after)) {
      this.neighbours.push({ link, side: before ? 'after' : 'before', text });
    } else if (before) {
      const { run, offset } = before.collapsed.at(-1) ?? before;
      run.characters[offset] += text;
    } else {
      after!.run.characters[after!.offset] = text + after!.run.characters[after!.offset];
    }
  }
}

/** Words for a tag that has none go where its last words were, or else on the usual side of its control. */
function giveFirstWords(target: Tag, words: string): void {
  const inside = tagsIn(target).slice(1);
  const emptied = runsIn(target).find(({ characters }) => characters.length === 0);
  if (emptied) emptied.parent.children[emptied.index] = words;
  else if (inside.some(({ attributes }) => /^(radio|checkbox)$/i.test(attributes.type ?? '')))
    target.children.push(` ${words}`);
  else target.children.unshift(inside.length > 0 ? `${words} ` : words);
}

/** Leaves an empty text node where the words began, for `giveFirstWords`. */
function markWhereWordsWere(cells: Cell[]): void {
  const first = cells.find((cell) => !linkAround(cell));
  if (!first) return;
  const { parent, index, characters } = first.run;
  const before = characters.slice(0, first.offset).join('');
  const after = characters.slice(first.offset).join('');
  parent.children.splice(index, 1, ...(before ? [before] : []), '', ...(after ? [after] : []));
}

export function reword(target: Tag, words: string): void {
  const runs = runsIn(target);
  const cells = cellsOf(runs);
  if (cells.length === 0) {
    if (words) giveFirstWords(target, words);
    return;
  }
  const rewording = new Rewording(cells);
  rewording.change(0, cells.length, words);
  for (const { parent, index, characters } of runs) parent.children[index] = characters.join('');
  if (!words) markWhereWordsWere(cells);
  for (const { link, side, text } of rewording.neighbours) {
    replace(target, link, ...(side === 'before' ? [text, link] : [link, text]));
  }

  // A tag that has lost all its words goes too. With no words left at all, only links go, as the user is retyping.
  const wrappers = new Set(cells.flatMap(({ run }) => run.wrappers.toReversed()));
  for (const wrapper of wrappers) {
    const isEmpty = !textOf(wrapper) && !wrapper.children.some(isTag);
    if (!isEmpty || !contains(target, wrapper)) continue;
    if (words || wrapper.name === 'a') replace(target, wrapper, ...wrapper.children.filter(Boolean));
  }
  if (words) for (const each of tagsIn(target)) each.children = each.children.filter((child) => child !== '');
}

export const linksIn = (target: Tag): Tag[] => tagsIn(target).filter(({ name }) => name === 'a');

/**
 * Links the characters from `start` up to `end` of the tag's text. If they are not all in one unlinked text node, the
 * link is added after the text. It opens a new tab, so that the visitor keeps what they have filled in.
 */
export function addLink(target: Tag, start = 0, end = 0): Tag {
  const link = tag('a', { href: true, target: '_blank' });
  const cells = cellsOf(runsIn(target));
  const countCells = (offset: number) => [...spell(cells).slice(0, offset)].length;
  const chosen = cells.slice(countCells(start), countCells(end)).filter(({ character }) => character !== ' ');
  const [first, last] = [chosen[0], chosen.at(-1)];
  if (first && last && first.run === last.run && !linkAround(first)) {
    const { parent, index, characters } = first.run;
    const part = (from: number, to?: number) => characters.slice(from, to).join('');
    link.children = [part(first.offset, last.offset + 1)];
    parent.children.splice(index, 1, ...[part(0, first.offset), link, part(last.offset + 1)].filter(Boolean));
    return link;
  }
  const sample = 'link';
  const words = `${spell(cells)} ${sample}`.trim();
  reword(target, words);
  return addLink(target, words.length - sample.length, words.length);
}

/** Removes a link, and keeps its text. */
export const removeLink = (target: Tag, link: Tag): void => replace(target, link, ...link.children);
