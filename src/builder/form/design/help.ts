import { find, setOmitted, tag, tagsIn, textOf, type Tag } from '../../markup/tree.ts';
import { reword } from '../../markup/wording.ts';
import { isControl, nameOf, repeatAround } from './field.ts';

/** The popup in a field, or one elsewhere that names it. */
export function helpOf(design: Tag, field: Tag): Tag | undefined {
  const isOwn = (each: Tag) =>
    each.name === 'val-help' &&
    each.attributes.for === nameOf(field) &&
    repeatAround(design, each) === repeatAround(design, field);
  return find(field, 'val-help') ?? tagsIn(design).find(isOwn);
}

/** `textOf` and `reword` skip a `<val-help>`, so they are given its content as a `<div>`. */
const asProse = (help: Tag): Tag => ({ ...help, name: 'div' });

export const helpWordsOf = (help: Tag | undefined): string => textOf(help && asProse(help));

/** Whether a popup has buttons or controls that fill the field in. The builder does not edit such a popup. */
export const fillsField = (help: Tag): boolean =>
  tagsIn(help).some((each) => each.name === 'button' || isControl(each));

export function setHelp(design: Tag, field: Tag, words: string): void {
  const help = helpOf(design, field);
  if (!help) {
    if (words) field.children.push(tag('val-help', {}, words));
    return;
  }
  const prose = asProse(help);
  reword(prose, words);
  help.children = prose.children;
  setOmitted(help, !words && !find(help, 'img'));
}
