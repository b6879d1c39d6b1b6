// Points an owner's markup at its inbox, for the builder. Unlike `publish`, this leaves the rest of the text as it is.
import { parse, serializeOuter } from 'parse5';
import { elementsIn, setAttribute, type Element } from '../../../src/core/publish/tree.ts';

export const isWholePage = (html: string): boolean => /<(?:html|head|body)[\s>]/i.test(html);

function startTagOf(element: Element): string {
  return serializeOuter({ ...element, childNodes: [] }).slice(0, -`</${element.tagName}>`.length);
}

export function withInbox(html: string, action: string): string {
  const page = parse(html, { sourceCodeLocationInfo: true });
  const [host] = elementsIn(page, 'val-form');
  const [form = host] = elementsIn(host ?? page, 'form');
  if (!form) return html;
  if (host) setAttribute(host, 'send', 'inbox');
  setAttribute(form, 'action', action);
  setAttribute(form, 'method', 'post');

  // The inner tag goes first, so that the place of the outer one stays right.
  let edited = html;
  for (const element of new Set([form, host ?? form])) {
    const place = element.sourceCodeLocation?.startTag;
    if (place) edited = edited.slice(0, place.startOffset) + startTagOf(element) + edited.slice(place.endOffset);
  }
  return edited;
}
