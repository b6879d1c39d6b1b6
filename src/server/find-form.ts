import { isNativeControl } from '../core/markup/controls.ts';
import { testFor } from './selector.ts';
import { named, type Tag } from './tree.ts';

/** The form that a page's HTML was read for. */
export interface Found {
  /** Its `<val-form>`, if it has one. */
  host?: Tag;
  /** What holds its fields: a `<form>`, a `<val-form>` with no form of its own, or a whole fragment. */
  region: Tag;
  /** Whether a field, control or button belongs to it. */
  owns(tag: Tag): boolean;
}

const isHost = named('val-form');
const isForm = named('form');
const holdsFields = (tag: Tag): boolean =>
  tag.all((each) => named('val-field')(each) || isNativeControl(each)).length > 0;

function pick(root: Tag, selector?: string): Tag {
  if (selector) {
    const [tag] = root.all(testFor(selector));
    if (!tag) throw new Error(`Nothing in the HTML matches the selector “${selector}”.`);
    return tag.nearest(isHost) ?? (isForm(tag) && !tag.all(isHost).length ? tag : pick(tag));
  }
  const forms = root.all(isForm);
  const kinds = [root.all(isHost), forms.filter((form) => form.all(named('val-field')).length), forms];
  const candidates = kinds.find(({ length }) => length) ?? [root.all(named('body'))[0] ?? root];
  if (candidates.length > 1)
    throw new Error(`The HTML has ${candidates.length} forms. Say which with the selector option.`);
  return candidates[0]!;
}

export function findForm(root: Tag, selector?: string): Found {
  const picked = pick(root, selector);
  // A CMS may have closed a <val-form> early, and left it empty just before its form.
  const order = root.all(named('val-form', 'form'));
  const adopts = (host?: Tag, form?: Tag) => host && form && isHost(host) && isForm(form) && !holdsFields(host);
  const [before, after] = [-1, 1].map((step) => order[order.indexOf(picked) + step]);
  const host = isHost(picked) ? picked : adopts(before, picked) ? before : undefined;
  const region = isHost(picked) ? (picked.all(isForm)[0] ?? (adopts(picked, after) ? after! : picked)) : picked;

  const id = isForm(region) ? region.getAttribute('id') : null;
  const owns = (tag: Tag) => {
    const form = isForm(region) ? tag.getAttribute('form') : null;
    return form === null ? !!tag.nearest((around) => around === region) : form === id;
  };
  return { host, region, owns };
}
