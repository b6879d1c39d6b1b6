/** An element as plain data, so that it can be stored, copied and written out with no DOM. */
export interface Tag {
  name: string;
  attributes: Record<string, string>;
  children: Child[];
  /** What the builder remembers about the tag. Notes are stored and undone with it, and never written out. */
  notes?: Record<string, string>;
}

export type Child = Tag | string;

/** `true` is an attribute with no value. `false`, `undefined` and empty text leave the attribute out. */
export type Setting = string | number | boolean | undefined;

export const isTag = (child: Child | undefined): child is Tag => typeof child === 'object';

export function set(target: Tag, settings: Record<string, Setting>): void {
  for (const [name, value] of Object.entries(settings)) {
    if (value === undefined || value === false || value === '') Reflect.deleteProperty(target.attributes, name);
    else target.attributes[name] = value === true ? '' : String(value);
  }
}

export function tag(name: string, settings: Record<string, Setting> = {}, ...children: Child[]): Tag {
  const made = { name, attributes: {}, children };
  set(made, settings);
  return made;
}

export const has = (target: Tag, attribute: string): boolean => Object.hasOwn(target.attributes, attribute);

export function setNote(target: Tag, name: string, text: string | undefined): void {
  const notes = { ...target.notes };
  if (text === undefined) Reflect.deleteProperty(notes, name);
  else notes[name] = text;
  if (Object.keys(notes).length > 0) target.notes = notes;
  else delete target.notes;
}

/** An omitted tag is not written out. It keeps its place and content for when a setting is turned on again. */
export const isOmitted = (child: Child): boolean => isTag(child) && child.notes?.omitted !== undefined;

export const setOmitted = (target: Tag, omitted: boolean): void => setNote(target, 'omitted', omitted ? '' : undefined);

/** A tag and all the tags in it, in document order. */
export function tagsIn(root: Tag): Tag[] {
  const found: Tag[] = [];
  const visit = (each: Tag) => {
    found.push(each);
    for (const child of each.children) if (isTag(child)) visit(child);
  };
  visit(root);
  return found;
}

export function find(root: Tag, name: string): Tag | undefined {
  if (root.name === name) return root;
  for (const child of root.children) {
    const found = isTag(child) ? find(child, name) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** The tags from the root down to the target, both included. Empty if the target is elsewhere. */
export function pathTo(root: Tag, target: Tag): Tag[] {
  const path: Tag[] = [];
  const leadsThere = (each: Child): boolean => {
    if (!isTag(each) || (each !== target && !each.children.some(leadsThere))) return false;
    path.unshift(each);
    return true;
  };
  leadsThere(root);
  return path;
}

export const parentOf = (root: Tag, target: Tag): Tag => pathTo(root, target).at(-2)!;

export const contains = (root: Tag, target: Tag): boolean => pathTo(root, target).length > 0;

/** Puts `replacements` where the target is. The target may be among them, or inside one. */
export function replace(root: Tag, target: Tag, ...replacements: Child[]): void {
  const siblings = parentOf(root, target).children;
  siblings.splice(siblings.indexOf(target), 1, ...replacements);
}

/** The content as one `<div>`: the one that it consists of already, or else a new one around it. */
export function inOneDiv(content: Child[]): Tag {
  const [only, ...others] = content.filter((child) => isTag(child) || child.trim());
  return isTag(only) && only.name === 'div' && others.length === 0 ? only : tag('div', {}, ...content);
}

const WORDLESS = ['select', 'datalist', 'textarea', 'script', 'style', 'svg', 'val-help', '#comment'];

/** Whether a tag's text is no part of the sentence around it, as with a `<select>` in a label. */
export const isWordless = ({ name }: Tag): boolean => WORDLESS.includes(name);

/** The words that a tag shows, without those of any control in it. */
export function wordsIn(child: Child): string {
  if (!isTag(child)) return child;
  return isWordless(child) ? '' : child.children.map(wordsIn).join('');
}

export const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The words of a tag, as a text box shows them. */
export const textOf = (child: Child | undefined): string => collapseSpaces(wordsIn(child ?? ''));
