// A pasted form may hold anything. The preview keeps only the tags and attributes listed here,
// which cannot run, load or send anything.
import { isHiddenFromVisitors, isTrap } from './field.ts';
import { rulesOf, setRules } from './rule-list.ts';
import { themeStyleOf } from './theme.ts';
import { isOmitted, isTag, set, tag, type Child, type Tag } from '../../markup/tree.ts';

// prettier-ignore
const TAGS = new Set([
  'div', 'span', 'p', 'br', 'hr', 'b', 'i', 'u', 'em', 'strong', 'small', 'sub', 'sup', 'abbr', 'code', 'pre',
  'blockquote', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'ul', 'ol', 'li', 'dl', 'dt', 'dd', 'table', 'caption', 'thead',
  'tbody', 'tfoot', 'tr', 'td', 'th', 'details', 'summary', 'form', 'fieldset', 'legend', 'label', 'input', 'select',
  'optgroup', 'option', 'datalist', 'textarea', 'button', 'output', 'val-form', 'val-field', 'val-step', 'val-repeat',
  'val-review', 'val-help',
]);

/** These are dropped with their content. Any other tag that is not in `TAGS` is replaced by its content. */
// prettier-ignore
const LEFT_OUT = new Set([
  '#comment', 'script', 'style', 'title', 'template', 'noscript', 'iframe', 'object', 'svg', 'math', 'video', 'audio',
  'canvas', 'noembed', 'noframes', 'xmp', 'val-records', 'val-inbox',
]);

// prettier-ignore
const ATTRIBUTES = new Set([
  'id', 'for', 'name', 'type', 'value', 'label', 'placeholder', 'title', 'lang', 'dir', 'slot', 'hidden', 'open',
  'colspan', 'rowspan', 'scope', 'required', 'checked', 'selected', 'disabled', 'readonly', 'multiple', 'min', 'max',
  'step', 'minlength', 'maxlength', 'pattern', 'size', 'rows', 'cols', 'accept', 'list', 'inputmode', 'role', 'rules',
  'warn', 'hint', 'options', 'order', 'datatype', 'currency', 'country', 'scale', 'signed', 'allow', 'advance',
  'compute', 'show-if', 'required-if', 'validate-on', 'show-errors', 'summary', 'gate', 'mark-changes', 'validates',
  'formnovalidate', 'data-price', 'data-part', 'data-show-if', 'mask', 'searchable', 'options-from',
  'data-val-listed', 'appearance', 'low-label', 'high-label', 'show-prices', 'counter', 'reveal', 'suggest', 'width',
  'add-label', 'remove-label', 'next-label', 'back-label', 'data-val-row', 'layout',
]);

const isHarmless = (attribute: string) =>
  ATTRIBUTES.has(attribute) || /^(aria-[a-z]+|message(-[a-z-]+)?)$/.test(attribute);

/** Rule names ignore letter case and dashes. */
const mentionsRemote = (rules: string): boolean => /remote/i.test(rules.replaceAll('-', ''));

/** A repeat's row may be written in a `<template>`. */
function shownChildrenOf({ name, children }: Tag): Child[] {
  const template = children.filter(isTag).find((child) => child.name === 'template');
  return name === 'val-repeat' && template ? template.children : children;
}

/** A copy of a piece of a design that is safe to show. */
export function harmless(child: Child): Child[] {
  if (!isTag(child)) return [child];
  if (LEFT_OUT.has(child.name) || isOmitted(child) || isTrap(child)) return [];
  const children = shownChildrenOf(child).flatMap(harmless);
  // A link becomes underlined text, so that it cannot be followed.
  if (child.name === 'a') return [tag('u', { title: child.attributes.href }, ...children)];
  if (!TAGS.has(child.name)) return child.name === 'img' ? [child.attributes.alt ?? ''] : children;

  const attributes = Object.fromEntries(Object.entries(child.attributes).filter(([name]) => isHarmless(name)));
  const copy = { name: child.name, attributes, children };
  // Only the owner's server can answer a remote rule.
  const localRules = rulesOf(copy).filter(({ name }) => !mentionsRemote(name));
  setRules(copy, localRules);
  if (mentionsRemote(attributes.warn ?? '')) set(copy, { warn: false });
  set(copy, { hidden: isHiddenFromVisitors(child) });
  if (child.name === 'val-form') set(copy, { style: themeStyleOf(child) });
  if (/^image$/i.test(attributes.type ?? '')) set(copy, { type: 'submit', value: child.attributes.alt });
  return [copy];
}
