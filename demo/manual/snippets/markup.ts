// Makes a snippet's markup fit to run in a frame of the manual.
import { isTag, replace, tag, tagsIn, type Tag } from '../../../src/builder/markup/tree.ts';
import { isDemoFile, isOurs } from './obstacles.ts';

/** From a frame's page, in docs/live/, to the demo's root. */
export const TO_ROOT = '../..';

const FORM_PARTS = /^val-(field|repeat|step|help|review)$/;
const KEEPER_PARTS = /^pet-(action|animal|item|label|motion|need|rules|species)$/;
/** The tags of a whole page that the frame has its own of. */
const PAGE_TAGS = /^(title|meta|link|base)$/;

const holds = (body: Tag, names: RegExp): boolean => tagsIn(body).some(({ name }) => names.test(name));

const isSubmitButton = ({ name, attributes }: Tag): boolean =>
  attributes.type === 'submit' || (name === 'button' && !attributes.type);

/** Takes out scripts and styles, which a strict CSP allows only as files, and gives their code. */
export function takeInlineCode(body: Tag): { scripts: string[]; styles: string[] } {
  const scripts: string[] = [];
  const styles: string[] = [];
  for (const each of tagsIn(body)) {
    const { name, attributes, children } = each;
    const isScript = name === 'script' && /^(module|text\/javascript|)$/.test(attributes.type ?? '');
    if (isScript && !attributes.src) scripts.push(children.join(''));
    if (name === 'style') styles.push(children.join(''));
    if (isScript || name === 'style' || PAGE_TAGS.test(name)) replace(body, each);
    if (attributes.style) {
      attributes['data-style'] = String(styles.length);
      styles.push(`[data-style="${styles.length}"] { ${attributes.style} }`);
      delete attributes.style;
    }
  }
  return { scripts, styles };
}

/** Puts a form and a button around lone fields, and a keeper around its lone settings. */
export function complete(body: Tag): void {
  if (holds(body, FORM_PARTS) && !holds(body, /^(val-)?form$/)) {
    const button = tagsIn(body).some(isSubmitButton) ? [] : [tag('button', {}, 'Submit')];
    // Fields share a row only as the form's own children, so a snippet's outer <div> goes.
    const [only, second] = body.children.filter(isTag);
    const isWrapper = only?.name === 'div' && !second && Object.keys(only.attributes).length === 0;
    const fields = isWrapper ? only.children : body.children;
    body.children = [tag('val-form', {}, tag('form', { method: 'post' }, ...fields, ...button))];
  }
  if (holds(body, KEEPER_PARTS) && !holds(body, /^pet-keeper$/))
    body.children = [tag('pet-keeper', {}, ...body.children)];
}

/** Gives drafts, records and saves names that no other snippet or page has. */
export function separateStorage(body: Tag, id: string): void {
  for (const { name, attributes } of tagsIn(body).filter(isOurs)) {
    if (name === 'pet-keeper') attributes['save-key'] ??= 'default';
    for (const key of ['draft', 'collection', 'save-key', 'storage-key']) {
      const value = attributes[key];
      if (value !== undefined && !(key === 'save-key' && value === 'none')) attributes[key] = `manual-${id}-${value}`;
    }
  }
}

/** Has pictures come from the demo wherever that is hosted, and leaves the focus with the reader. */
export function fitToFrame(body: Tag): void {
  for (const { attributes } of tagsIn(body)) {
    delete attributes.autofocus;
    for (const [name, value] of Object.entries(attributes))
      if (name !== 'action' && isDemoFile(value)) attributes[name] = TO_ROOT + value;
  }
}

/** The files in dist/ that define the tags, without their extension. */
export function librariesFor(body: Tag): string[] {
  const libraryOf = ({ name }: Tag): string => {
    if (name === 'val-builder') return 'builder';
    if (name === 'pet-builder') return name;
    return name.startsWith('val-') ? 'fieldkeeper' : 'pet-keeper';
  };
  return [...new Set(tagsIn(body).filter(isOurs).map(libraryOf))];
}
