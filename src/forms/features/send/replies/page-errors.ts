// Finds the messages on a form that a server has drawn again, and the field that each belongs to.
import type { ExternalError } from '../../../../core/external-errors.ts';
import { named, type Tag } from '../../../../core/definition/parsed-tree.ts';
import type { ControlInReply } from './page-form.ts';
import { hasWord, withSingleSpaces, type NewText } from './page-text.ts';

const ERROR_WORDS = /^(?:errors?|errorlist|invalid)$/;
const isControl = named('input', 'select', 'textarea');

const isOurs = (tag: Tag): boolean => /\bval-(?:message|summary)\b/.test(tag.getAttribute('class') ?? '');

/** Outside a form, Bootstrap's `text-danger` is only a colour. */
const isDanger = (tag: Tag): boolean =>
  hasWord(tag, /^danger$/) && (hasWord(tag, /^alert$/) || tag.nearest(named('form')) !== undefined);

/** A wrapper such as `.has-error` holds the control too, and is no message. */
const isErrorBox = (tag: Tag): boolean =>
  (hasWord(tag, ERROR_WORDS) || isDanger(tag) || isOurs(tag)) && tag.all(isControl).length === 0;

const isInside = (tag: Tag, around: Tag): boolean => tag.nearest((each) => each === around) !== undefined;

function controlDescribedBy(box: Tag, controls: ControlInReply[]): ControlInReply | undefined {
  const id = box.getAttribute('id');
  const idsOn = (tag: Tag): string[] =>
    ['aria-describedby', 'aria-errormessage'].flatMap((name) => tag.getAttribute(name)?.split(/\s+/) ?? []);
  // ASP.NET names the field in `data-valmsg-for`.
  const forName = box.nearest((tag) => tag.attributes.has('data-valmsg-for'))?.getAttribute('data-valmsg-for');
  return controls.find(({ tag, name }) => name === forName || (id !== null && idsOn(tag).includes(id)));
}

function nameFor(box: Tag, controls: ControlInReply[]): string | undefined {
  const described = controlDescribedBy(box, controls);
  if (described) return described.name;
  const wrapper = box.nearest((each) => controls.some(({ tag }) => isInside(tag, each)));
  const inWrapper = controls.filter(({ tag }) => wrapper && isInside(tag, wrapper));
  if (!wrapper || hasWord(box, /^(?:nonfield|summary)$/)) return undefined;

  // Django puts a field's list just before the paragraph or row that has its control.
  if (hasWord(box, /^errorlist$/)) {
    const isAfterBox = ({ tag }: ControlInReply): boolean =>
      (tag.location?.startOffset ?? 0) > (box.location?.startOffset ?? 0);
    return (inWrapper.find(isAfterBox) ?? inWrapper.at(-1))?.name;
  }
  const isOfOneField = !wrapper.all(named('form')).length && wrapper.localName !== 'form';
  return isOfOneField && inWrapper.every(({ name }) => name === inWrapper[0]!.name) ? inWrapper[0]?.name : undefined;
}

/** Only new text counts, since many forms always hold their messages and hide them by CSS. */
export function errorsOnPage(controls: ControlInReply[], newTexts: NewText[]): ExternalError[] {
  const errors = new Map<Tag, ExternalError>();
  for (const { parent } of newTexts) {
    const box = parent.nearest(isErrorBox);
    if (!box) continue;
    // In a box with a list, the rest is a heading such as "2 errors".
    const items = box.all(named('li'));
    const line = items.length > 0 ? items.find((item) => isInside(parent, item)) : box;
    if (line) errors.set(line, { field: nameFor(box, controls), message: withSingleSpaces(line.textContent) });
  }
  const all = [...errors.values()];
  // A summary repeats the fields' messages.
  const isRepeat = ({ field, message }: ExternalError): boolean =>
    !field && all.some((other) => other.field && message.includes(other.message));
  return all.filter((error) => !isRepeat(error));
}
