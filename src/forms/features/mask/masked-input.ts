// Formats one control while the visitor edits it. Maskito follows the edits and keeps the undo history. Its own masks
// drop what does not fit, so it is given none, and edits.ts lays the text out.
import { Maskito, maskitoChangeEventPlugin, type MaskitoPostprocessor, type MaskitoPreprocessor } from '@maskito/core';
import { datatypeOptions } from '../../../core/datatype.ts';
import { maxLengthOf } from '../../../core/mask-mistakes.ts';
import { failureOfMask, maskOf } from '../../../core/mask.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { Control } from '../../controls.ts';
import { maskOfDatatype } from './datatype-masks.ts';
import { isWrongKey, layOut, rangeToDelete, withoutTrailingLiterals } from './edits.ts';
import { maskitoElementOf } from './maskito-element.ts';

const ANY_TEXT = /^[^]*$/;

export class MaskedInput {
  readonly control: Control;
  readonly #field: FieldController;
  readonly #abort = new AbortController();
  /** The text before the edit that is under way. */
  #before: string;
  #isDeleting = false;

  constructor(field: FieldController) {
    const control = field.controls[0]!;
    const { signal } = this.#abort;
    this.control = control;
    this.#field = field;
    this.#before = control.value;
    field.form.signal.addEventListener('abort', () => this.stop(), { signal });

    const noteText = (): void => {
      this.#before = control.value;
    };
    control.addEventListener('compositionstart', noteText, { signal });
    control.addEventListener('beforeinput', ({ isComposing }) => isComposing || noteText(), { signal });
    new Maskito(maskitoElementOf(field, signal), {
      mask: ANY_TEXT,
      preprocessors: [this.#beforeEdit],
      postprocessors: [this.#afterEdit],
      // A browser may send no `change` for text that a script has touched.
      plugins: [maskitoChangeEventPlugin()],
    });
    control.addEventListener('input', () => field.isComposing || noteText(), { signal });
  }

  stop(): void {
    this.#abort.abort();
  }

  #maskFor(text: string): string | undefined {
    const { definition, model } = this.#field;
    const { attributes, datatype = '' } = definition;
    const mask = maskOf(definition) ?? maskOfDatatype(datatype.toLowerCase(), text, datatypeOptions(definition, model));
    // A `maxlength` that was counted without separators would stop the visitor before the end.
    return mask && (attributes.mask?.trim() || mask.length <= maxLengthOf(definition)) ? mask : undefined;
  }

  readonly #beforeEdit: MaskitoPreprocessor = ({ elementState, data }, action) => {
    const { value, selection } = elementState;
    const head = value.slice(0, selection[0]);
    const mask = this.#maskFor(action === 'insert' ? head + data : value);
    this.#isDeleting = action.startsWith('delete');
    if (mask && this.#isDeleting && this.control.selectionStart === this.control.selectionEnd) {
      return { elementState: { value, selection: rangeToDelete(value, selection, action === 'deleteForward', mask) } };
    }
    if (!mask || !isWrongKey(head, data, mask)) return { elementState, data };

    const { form, model } = this.#field;
    form.announce(model.errorOf(failureOfMask(mask)).message);
    return { elementState, data: '' };
  };

  readonly #afterEdit: MaskitoPostprocessor = ({ value, selection }) => {
    const mask = this.#maskFor(value);
    if (!mask) return { value, selection };
    const laidOut = layOut({ text: value, caret: selection[1] }, mask, this.#before, this.#maskFor(this.#before));
    const { text, caret } = this.#isDeleting ? withoutTrailingLiterals(laidOut, mask) : laidOut;
    // Codes such as an IBAN are written in capitals. The author's own mask says nothing of case.
    const isCode = !maskOf(this.#field.definition);
    const shown = isCode ? text.replace(/[a-z]/g, (letter) => letter.toUpperCase()) : text;
    return { value: shown, selection: text === value ? selection : [caret, caret] };
  };
}
