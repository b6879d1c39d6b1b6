// Finds and fills the markup that an author lends to a layout or a message.
import type { Mistake } from '../../core/mistakes.ts';
import type { Field } from '../field/field.ts';

const RUNS_AS_CODE = /^(?:on|srcdoc$|style$)/;
const ADDRESS = /^(?:href|src|srcset|action|formaction|data|poster|xlink:href)$/;

/** What stands at an id in the field's own tree, or else in the document. */
export const byId = ({ live }: Field, id: string | undefined): HTMLElement | null =>
  id?.trim() ? (live.root.getElementById(id.trim().replace(/^#/, '')) ?? document.getElementById(id.trim())) : null;

/** The mistake, if `attribute` names an id that nothing has. `words` are what else it may be. */
export function missingId(field: Field, attribute: string, id: string | undefined, words: string[] = []): Mistake[] {
  if (!id?.trim() || words.includes(id.trim().toLowerCase()) || byId(field, id)) return [];
  const ids = [...field.live.root.querySelectorAll('[id]:not([id^=val-])')].map((each) => each.getAttribute('id')!);
  const text = `Its ${attribute} is “${id}”, but nothing on the page has that id.`;
  return [{ text, wrong: id, choices: [...words, ...ids], early: true }];
}

/**
 * Copies what a template holds, with each `placeholder` in its text and attributes replaced. A replacement stays
 * text: it is encoded in an address, and kept out of code. Editors drop `<template>`, so a hidden element will do too.
 */
export function filledCopy(
  template: Element,
  placeholder: RegExp,
  replacement: (name: string) => string | Node,
): DocumentFragment {
  const copy = new DocumentFragment();
  const source = template instanceof HTMLTemplateElement ? template.content : template;
  copy.append(...[...source.childNodes].map((node) => document.importNode(node, true)));

  for (const element of [copy, ...copy.querySelectorAll('*:not(script,style)')]) {
    for (const { name, value } of element instanceof Element ? [...element.attributes] : []) {
      const filled = value.replace(placeholder, (_, key: string) => {
        const text = replacement(key);
        if (typeof text !== 'string') return '';
        return ADDRESS.test(name) ? encodeURIComponent(text.replace(/\p{Cs}/gu, '')) : text;
      });
      if (filled !== value && !RUNS_AS_CODE.test(name)) (element as Element).setAttribute(name, filled);
    }
    for (const node of [...element.childNodes]) {
      if (!(node instanceof Text)) continue;
      const pieces = node.data.split(placeholder);
      if (pieces.length > 1) node.replaceWith(...pieces.map((piece, at) => (at % 2 ? replacement(piece) : piece)));
    }
  }
  return copy;
}
