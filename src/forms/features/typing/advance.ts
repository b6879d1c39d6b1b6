// `advance`: moves the focus on when the visitor has filled a segment or a field.
import { fitToMask, maskOf } from '../../../core/mask.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import type { Control } from '../../controls.ts';
import { controlAt, hasSizedSegments, SEPARATORS, sizeOf } from './segments.ts';

/** Datatypes of which no valid value is the start of another. */
const SELF_ENDING_DATATYPES = ['ssn', 'cpf', 'cnpj', 'iban'];

/** Rules whose last parameter is the greatest length. */
const LENGTH_RULES = ['length', 'maxlength', 'digits'];

const advances = (field: FieldController): boolean => field.setting('advance') !== undefined;

/** Whether there is nothing more to type in the control, provided that its text is right. */
function isFull(field: FieldController, control: Control): boolean {
  if (control.value.length >= sizeOf(field, control)) return true;
  const mask = maskOf(field.definition);
  if (mask) return fitToMask(control.value, mask).state === 'full';
  const { text } = field.model.reading;
  const datatype = field.definition.datatype?.toLowerCase() ?? '';
  if (SELF_ENDING_DATATYPES.includes(datatype)) return true;
  if (datatype === 'phone' && /^\d{10}$/.test(text)) return true;
  return field.definition.rules
    .filter(({ key, native, written }) => !native && LENGTH_RULES.includes(key) && written[0])
    .some(({ written }) => [...text].length >= Number(written.at(-1)));
}

/** The field as a whole cannot be validated yet, but a segment's own `pattern` can. */
function isSegmentRight({ definition }: FieldController, control: Control): boolean {
  if (control.validity.patternMismatch) return false;
  const takesOnlyDigits = definition.kind === 'date' || control.inputMode === 'numeric';
  return !takesOnlyDigits || /^\p{Nd}+$/u.test(control.value);
}

const isCaretAtEnd = ({ selectionEnd, value }: Control): boolean => (selectionEnd ?? Infinity) >= value.length;

const isTabStop = (control: Control): boolean =>
  control.tabIndex >= 0 && !control.matches(':disabled,val-help *') && control.getClientRects().length > 0;

export class FocusAdvancer {
  readonly #form: FormController;

  constructor(form: FormController) {
    this.#form = form;
    form.listen('beforeinput', (event) => this.#takeSeparator(event));
  }

  fieldEdited(field: FieldController, event: Event): void {
    const control = controlAt(field, event.target);
    if (!control || !advances(field)) return;
    const { root, signal } = this.#form;
    const advance = (): void => void this.#advanceIfDone(field, control);
    // The page's own listeners must have the event before the control loses the focus.
    if (event.type === 'compositionend') {
      queueMicrotask(advance);
    } else if (event instanceof InputEvent && event.inputType.startsWith('insert')) {
      root.addEventListener('input', advance, { once: true, signal });
    }
  }

  async #advanceIfDone(field: FieldController, control: Control): Promise<void> {
    const { root } = this.#form;
    if (root.activeElement !== control || !isFull(field, control) || !isCaretAtEnd(control)) return;
    if (control !== field.controls.at(-1)) {
      if (isSegmentRight(field, control)) this.#focusAfter(control);
      return;
    }
    const { model } = field;
    const typed = model.input;
    if (model.pending) await field.settled();
    if (model.input === typed && model.valid && root.activeElement === control) this.#focusAfter(control);
  }

  /** People type the separators too. One ends a segment that has begun, and is otherwise passed over. */
  #takeSeparator(event: InputEvent): void {
    const { target, data } = event;
    const field = this.#form.fieldAt(target);
    const control = field && controlAt(field, target);
    if (!control || !advances(field) || !hasSizedSegments(field)) return;
    if (data?.length !== 1 || !SEPARATORS.test(data)) return;

    const hasBegun = control.value !== '' && control.selectionStart !== 0;
    if (hasBegun && control === field.controls.at(-1)) return;
    event.preventDefault();
    if (hasBegun) this.#focusAfter(control);
  }

  #focusAfter(control: Control): void {
    const all = [...this.#form.region.querySelectorAll<Control>('input,select,textarea,button')];
    const next = all.slice(all.indexOf(control) + 1).find(isTabStop);
    if (!next) return;
    const chosenRadio =
      next.type === 'radio' ? all.find(({ name, checked }) => checked && name === next.name) : undefined;
    (chosenRadio ?? next).focus();
    if (next instanceof HTMLInputElement) next.select();
  }
}
