// Spreads a whole value over the segments of a split field, when it is pasted, dictated or autofilled into one of them.
import { splitOver } from '../../../core/definition/segments.ts';
import { plainDigits } from '../../../core/numbers.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { setNativeValue, dispatchEditEvents, type Control } from '../../controls.ts';
import { controlAt, hasSizedSegments, SEPARATORS, sizeOf } from './segments.ts';

const NORTH_AMERICAN_PREFIX = /^(?:\+|00)?1(?=\d{10}$)/;

/** Cuts `text` for the segments from `first` on. What is too long stays in the last one, where its message says so. */
function cutBySize(text: string, sizes: number[], first: number): (string | undefined)[] {
  let rest = text;
  return sizes.map((size, index) => {
    if (index < first) return undefined;
    const piece = index === sizes.length - 1 ? rest : rest.slice(0, size);
    rest = rest.slice(piece.length);
    return piece || undefined;
  });
}

/** The new text of each segment that `text` reaches, or nothing if it is meant for `control` alone. */
function piecesOf(field: FieldController, control: Control, text: string): (string | undefined)[] | undefined {
  const { controls, definition } = field;
  const groups = plainDigits(text).split(SEPARATORS).filter(Boolean);
  if (groups.length === 0 || text.trim().length <= sizeOf(field, control)) return undefined;

  if (definition.kind === 'date' && groups.length === 3) {
    // A date that starts with its year goes on with the month, whatever the order of the segments.
    return /^\d{4}$/.test(groups[0]!) ? splitOver(definition, groups.join('-')) : groups;
  }
  const sizes = controls.map((each) => sizeOf(field, each));
  if (groups.length === sizes.length && groups.every((group, index) => group.length <= sizes[index]!)) return groups;

  const totalSize = sizes.reduce((sum, size) => sum + size);
  const joined = groups.join('');
  const characters = totalSize === 10 ? joined.replace(NORTH_AMERICAN_PREFIX, '') : joined;
  const isWholeValue = characters.length >= totalSize;
  return cutBySize(characters, sizes, isWholeValue ? 0 : controls.indexOf(control));
}

export class Spreader {
  readonly #form: FormController;

  constructor(form: FormController) {
    this.#form = form;
    form.listen('paste', (event) => this.#takeOver(event, event.clipboardData?.getData('text/plain')));
    form.listen('beforeinput', (event) => this.#takeOver(event, event.data));
  }

  /** Autofill may put the whole value into the first segment, past its `maxlength`. */
  fieldEdited(field: FieldController, { target }: Event): void {
    const [first, ...others] = field.controls;
    if (!field.definition.segments || target !== first || others.some(({ value }) => value)) return;
    const { value, maxLength } = first;
    if (maxLength > 0 && value.split(SEPARATORS).join('').length > maxLength) this.#spread(field, first, value);
  }

  #takeOver(event: Event, text: string | null | undefined): void {
    const field = this.#form.fieldAt(event.target);
    const control = field && controlAt(field, event.target);
    if (control && text && event.cancelable && this.#spread(field, control, text)) event.preventDefault();
  }

  /** Tells whether it took the text. */
  #spread(field: FieldController, control: Control, text: string): boolean {
    if (!hasSizedSegments(field) || control.readOnly) return false;
    const pieces = piecesOf(field, control, text);
    if (!pieces) return false;

    const filled: Control[] = [];
    for (const [index, segment] of field.controls.entries()) {
      const piece = pieces[index];
      if (piece === undefined) continue;
      setNativeValue(segment, piece);
      // A select may offer `3` for `03`.
      if (segment.value !== piece) setNativeValue(segment, String(Number(piece)));
      filled.push(segment);
    }
    if (this.#form.root.activeElement === control) filled.at(-1)?.focus();
    dispatchEditEvents(filled);
    return true;
  }
}
