import { isNativeControl } from '../core/definition/controls.ts';
import { named, type Tag } from '../core/definition/parsed-tree.ts';
import { testFor } from './selector.ts';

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
const isValField = named('val-field');
const isField = (tag: Tag): boolean => isValField(tag) || isNativeControl(tag);

/** The `<val-form>`s, or else the forms with a `<val-field>`, or else all forms, or else the whole fragment. */
function candidatesIn(root: Tag): Tag[] {
  const hosts = root.all(isHost);
  if (hosts.length > 0) return hosts;

  const forms = root.all(isForm);
  const formsWithFields = forms.filter((form) => form.all(isValField).length > 0);
  if (formsWithFields.length > 0) return formsWithFields;
  if (forms.length > 0) return forms;
  return [root.all(named('body'))[0] ?? root];
}

function onlyFormIn(root: Tag): Tag {
  const candidates = candidatesIn(root);
  if (candidates.length > 1) {
    throw new Error(`The HTML has ${candidates.length} forms. Say which with the selector option.`);
  }
  return candidates[0]!;
}

function selectForm(root: Tag, selector: string): Tag {
  const [selected] = root.all(testFor(selector));
  if (!selected) throw new Error(`Nothing in the HTML matches the selector “${selector}”.`);

  const hostAround = selected.nearest(isHost);
  if (hostAround) return hostAround;
  if (isForm(selected) && selected.all(isHost).length === 0) return selected;
  return onlyFormIn(selected);
}

/** A CMS may have closed a `<val-form>` early, and left it empty just before its form. */
const isClosedEarly = (host: Tag, next: Tag): boolean => isHost(host) && isForm(next) && host.all(isField).length === 0;

/** Finds the form that goes with a `<val-form>`, or the `<val-form>` that goes with a form. */
function pairHostAndRegion(root: Tag, picked: Tag): Pick<Found, 'host' | 'region'> {
  const hostsAndForms = root.all(named('val-form', 'form'));
  const index = hostsAndForms.indexOf(picked);
  if (!isHost(picked)) {
    const previous = hostsAndForms[index - 1];
    return { host: previous && isClosedEarly(previous, picked) ? previous : undefined, region: picked };
  }

  const [formInside] = picked.all(isForm);
  if (formInside) return { host: picked, region: formInside };
  const next = hostsAndForms[index + 1];
  return { host: picked, region: next && isClosedEarly(picked, next) ? next : picked };
}

/** A `form` attribute decides, when the region is a real form. Otherwise the element's place does. */
function belongsTo(tag: Tag, region: Tag): boolean {
  const formId = tag.getAttribute('form');
  if (formId !== null && isForm(region)) return formId === region.getAttribute('id');
  return tag.nearest((around) => around === region) !== undefined;
}

export function findForm(root: Tag, selector?: string): Found {
  const picked = selector ? selectForm(root, selector) : onlyFormIn(root);
  const { host, region } = pairHostAndRegion(root, picked);
  return { host, region, owns: (tag) => belongsTo(tag, region) };
}
