// Finds and fills the author's templates for a layout or a message.
import type { FindById } from '../../../core/message-places.ts';
import { fillAttribute, fillText, holdsCode, type Placeholders } from '../../../core/placeholders.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { setAttribute } from '../../dom.ts';

/** Looks in the form's own tree, and then in the document. */
export function idFinderFor({ root }: FormController): FindById<HTMLElement> {
  return (id) => root.getElementById(id) ?? document.getElementById(id);
}

/** Editors drop `<template>`, so a hidden element will do too. */
export const contentOf = (template: Element): ParentNode =>
  template instanceof HTMLTemplateElement ? template.content : template;

function fillChildren(parent: Node, placeholders: Placeholders<Node>): void {
  for (const node of [...parent.childNodes]) {
    if (node instanceof Text) {
      const pieces = fillText(node.data, placeholders);
      if (pieces.length > 1) node.replaceWith(...pieces);
    } else if (node instanceof Element && !holdsCode(node)) {
      for (const { name, value } of [...node.attributes]) {
        setAttribute(node, name, fillAttribute(name, value, placeholders));
      }
      fillChildren(node, placeholders);
    }
  }
}

/** Copies what a template holds, with the placeholders in its text and attributes replaced. */
export function filledCopy(template: Element, placeholders: Placeholders<Node>): DocumentFragment {
  const copy = new DocumentFragment();
  for (const node of contentOf(template).childNodes) copy.append(document.importNode(node, true));
  fillChildren(copy, placeholders);
  return copy;
}
