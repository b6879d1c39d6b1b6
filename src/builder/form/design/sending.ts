import {
  find,
  has,
  isOmitted,
  isTag,
  set,
  setNote,
  setOmitted,
  tag,
  tagsIn,
  textOf,
  type Tag,
} from '../../markup/tree.ts';
import { reword } from '../../markup/wording.ts';
import { controlsIn, fieldsIn, typeOf } from './field.ts';
import { clearRefusals } from './refusals.ts';

/** A way of sending the answers: the value of `send`, or `post` for a form that has none. */
export type Way = 'inbox' | 'post' | 'fetch' | 'json' | 'mailto' | 'local';

export const hostOf = (design: Tag): Tag => find(design, 'val-form')!;

/** The `<form>`, or the `<val-form>` that stands in for one. */
export const formOf = (design: Tag): Tag => find(hostOf(design), 'form') ?? hostOf(design);

/** A `Way`, or whatever else a pasted form has in `send`. */
export const wayOf = (design: Tag): string => hostOf(design).attributes.send?.trim().toLowerCase() ?? 'post';

export const isWebWay = (way: string): boolean => way !== 'mailto' && way !== 'local';
export const canRedirect = (way: string): boolean => way !== 'post' && way !== 'mailto';
export const takesFiles = (way: string): boolean => isWebWay(way) && way !== 'json';

/** Where answers go: an address, an email address, or the name of a collection. */
export function destinationOf(design: Tag): string {
  const way = wayOf(design);
  const { action = '' } = formOf(design).attributes;
  if (way === 'local') return hostOf(design).attributes.collection ?? '';
  return way === 'mailto' ? action.replace(/^mailto:/i, '') : action;
}

/** The lists of this form's own records. */
const recordsIn = (design: Tag, collection: string): Tag[] =>
  tagsIn(design).filter(
    ({ name, attributes }) => name === 'val-records' && (attributes.collection ?? '') === collection,
  );

export function setDestination(design: Tag, destination: string): void {
  const way = wayOf(design);
  if (way === 'local') {
    for (const each of [...recordsIn(design, destinationOf(design)), hostOf(design)])
      set(each, { collection: destination });
  } else {
    set(formOf(design), { action: way === 'mailto' ? `mailto:${destination}` : destination });
  }
}

/** The attributes that one way of sending needs, and another has no use for. */
interface WaySettings {
  host: { collection?: string; 'reset-after'?: string };
  form: { action?: string; method?: string };
}

function settingsOf(design: Tag): WaySettings {
  const { collection, 'reset-after': resetAfter } = hostOf(design).attributes;
  const { action, method } = formOf(design).attributes;
  return { host: { collection, 'reset-after': resetAfter }, form: { action, method } };
}

function applySettings(design: Tag, { host, form }: WaySettings): void {
  const kept = (value: string | undefined) => value === '' || value;
  set(hostOf(design), { collection: kept(host.collection), 'reset-after': kept(host['reset-after']) });
  set(formOf(design), { action: kept(form.action), method: kept(form.method) });
}

/** The settings for a way of sending that this form has not used before. */
function firstSettings(design: Tag, way: Way, inbox: string): WaySettings {
  if (way === 'local') return { host: { collection: 'answers', 'reset-after': '' }, form: { method: 'post' } };
  const host = wayOf(design) === 'local' ? {} : settingsOf(design).host;
  const actions: Partial<Record<Way, string>> = { mailto: 'mailto:', inbox: inbox || undefined };
  return { host, form: { action: actions[way], method: 'post' } };
}

/** `post`, `fetch` and `json` all send to the owner's own server, so they share one address. */
const isOwnServer = (way: string): boolean => isWebWay(way) && way !== 'inbox';

function showRecords(design: Tag, shown: boolean): void {
  for (const records of recordsIn(design, destinationOf(design))) setOmitted(records, !shown);
}

/** Each way's settings are remembered, so that the user can try another and come back. `inbox` is the default address. */
export function setWay(design: Tag, way: Way, inbox = ''): void {
  const host = hostOf(design);
  const old = wayOf(design);
  setNote(host, `way ${old}`, JSON.stringify(settingsOf(design)));
  if (isOwnServer(old)) setNote(host, 'serverAddress', formOf(design).attributes.action);
  if (old === 'local') showRecords(design, false);

  const remembered = host.notes?.[`way ${way}`];
  const settings = remembered ? (JSON.parse(remembered) as WaySettings) : firstSettings(design, way, inbox);
  if (isOwnServer(way)) settings.form.action = host.notes?.serverAddress;
  applySettings(design, settings);
  set(host, { send: way !== 'post' && way });
  if (!canRedirect(way)) clearRefusals(host, 'redirect');

  if (way !== 'local') return;
  showRecords(design, true);
  const collection = destinationOf(design);
  if (remembered || recordsIn(design, collection).some((each) => !isOmitted(each))) return;
  // Rich-text editors drop a tag with nothing in it.
  design.children.push(tag('val-records', { collection }, 'Saved answers'));
}

export function sendToInbox(design: Tag, inbox: string): void {
  if (wayOf(design) !== 'inbox') setWay(design, 'inbox', inbox);
  setDestination(design, inbox);
}

export const thanksIn = (design: Tag): Tag | undefined =>
  hostOf(design)
    .children.filter(isTag)
    .find(({ attributes }) => attributes.slot === 'success');

export const thanksOf = (design: Tag): string => textOf(thanksIn(design));

export function setThanks(design: Tag, words: string): void {
  const thanks = thanksIn(design);
  if (!thanks) {
    // Without `hidden`, it would show to visitors without script.
    if (words) hostOf(design).children.push(tag('p', { slot: 'success', hidden: true }, words));
    return;
  }
  reword(thanks, words);
  // Omit it while it is empty, so that the default thank-you shows.
  setOmitted(thanks, !words && !find(thanks, 'img'));
}

export const hasControlOfType = (design: Tag, type: string): boolean =>
  [...controlsIn(design), ...fieldsIn(design)].some((control) => typeOf(control) === type);

function submits(each: Tag): boolean {
  if (has(each, 'formnovalidate')) return false;
  if (each.name === 'button') return /^(submit)?$/i.test(each.attributes.type ?? '');
  return each.name === 'input' && ['submit', 'image'].includes(typeOf(each));
}

export const submitButtonOf = (design: Tag): Tag | undefined => tagsIn(formOf(design)).findLast(submits);

export const isImageButton = (button: Tag): boolean => typeOf(button) === 'image';

export function buttonWordsOf(design: Tag): string {
  const button = submitButtonOf(design);
  if (button?.name !== 'input') return textOf(button);
  return button.attributes[isImageButton(button) ? 'alt' : 'value'] ?? '';
}

export function setButtonWords(design: Tag, words: string): void {
  const button = submitButtonOf(design);
  if (!button) formOf(design).children.push(tag('button', {}, words));
  else if (button.name === 'input') set(button, { [isImageButton(button) ? 'alt' : 'value']: words });
  else reword(button, words);
}
