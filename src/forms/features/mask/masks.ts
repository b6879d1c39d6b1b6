// `mask`: formats text while it is typed. The model validates it, by core/mask.ts.
import { css } from 'lit';
import { maskMistakesIn } from '../../../core/mask-mistakes.ts';
import { fitToMask, maskOf, stepsOfMask } from '../../../core/mask.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { isControlledByReact, replaceText } from '../../controllers/replace-text.ts';
import type { Control } from '../../controls.ts';
import { setAttribute } from '../../dom.ts';
import { adoptLooks } from '../../looks.ts';
import type { FormFeature } from '../feature.ts';
import { MaskedInput } from './masked-input.ts';

/** On a masked control. Its value is the `inputmode` that we gave the control, if any. */
const MARK = 'data-val-masked';

/** Right-to-left text would reverse the groups. The text stays on the side where its label is. */
const looks = css`
  @layer fieldkeeper {
    [data-val-masked]:not([dir]) {
      direction: ltr;
      &:dir(rtl) {
        text-align: right;
      }
    }
  }
`;

/** A datatype, or the type `tel`, brings its own keyboard. */
function needsNumberPad({ definition }: FieldController): boolean {
  const mask = maskOf(definition);
  if (!mask || definition.datatype || definition.type === 'tel') return false;
  return stepsOfMask(mask).every(({ slot }) => !slot?.accepts.test('a'));
}

function unmark(control: Control): void {
  if (control.inputMode && control.getAttribute(MARK) === control.inputMode) control.removeAttribute('inputmode');
  control.removeAttribute(MARK);
}

function mark(field: FieldController): void {
  const control = field.controls[0]!;
  const isAuthors = control.inputMode !== '' && control.inputMode !== control.getAttribute(MARK);
  const inputmode = !isAuthors && needsNumberPad(field) ? 'numeric' : '';
  if (!isAuthors) setAttribute(control, 'inputmode', inputmode || null);
  setAttribute(control, MARK, inputmode);
}

export default class MaskFeature implements FormFeature {
  readonly #form: FormController;
  readonly #inputs = new WeakMap<FieldController, MaskedInput>();
  /** The fields whose text has come from the markup, a script or a draft, and is yet to be laid out. */
  readonly #written = new WeakSet<FieldController>();

  constructor(form: FormController) {
    this.#form = form;
    adoptLooks(form.root, looks);
  }

  fieldRead(field: FieldController): void {
    const { definition, controls } = field;
    const control = controls[0]!;
    const mistakes = maskMistakesIn(definition);
    this.#form.diagnostics.set(field.element, 'mask', mistakes);
    const isMasked = definition.attributes.mask !== undefined && mistakes.length === 0;
    // Maskito's undo would change even a read-only control.
    const isEditable = isMasked && !control.readOnly && !definition.compute;
    if (!isEditable || this.#inputs.get(field)?.control !== control) this.#stop(field);
    if (isEditable && !this.#inputs.has(field)) this.#inputs.set(field, new MaskedInput(field));

    if (isMasked) this.#form.quietly(() => mark(field));
    else if (control.hasAttribute(MARK)) this.#form.quietly(() => unmark(control));
    this.#layOutSoon(field);
  }

  fieldChanged(field: FieldController): void {
    this.#layOutSoon(field);
  }

  fieldEdited(field: FieldController): void {
    this.#written.delete(field);
  }

  fieldWritten(field: FieldController): void {
    this.#forgetEdits(field);
  }

  fieldRemoved(field: FieldController): void {
    this.#stop(field);
  }

  formReset(): void {
    for (const field of this.#form.fields) {
      this.#forgetEdits(field);
      this.#layOutSoon(field);
    }
  }

  #stop(field: FieldController): void {
    this.#inputs.get(field)?.stop();
    this.#inputs.delete(field);
  }

  /** As in any control, undo does not go back past a reset or a script's value. */
  #forgetEdits(field: FieldController): void {
    if (!this.#inputs.has(field)) return;
    this.#stop(field);
    this.#inputs.set(field, new MaskedInput(field));
  }

  /**
   * It waits a microtask, because only the `fieldEdited` call that follows shows whether the visitor made the change.
   */
  #layOutSoon(field: FieldController): void {
    const { definition } = field;
    // The `typing` feature writes a datatype's values.
    if (definition.datatype || definition.compute || !maskOf(definition)) return;
    this.#written.add(field);
    queueMicrotask(() => {
      if (this.#written.delete(field) && this.#form.includes(field)) this.#layOut(field);
    });
  }

  #layOut(field: FieldController): void {
    const control = field.controls[0]!;
    const mask = maskOf(field.definition);
    if (!mask || field.isComposing || isControlledByReact(control)) return;
    const { state, text } = fitToMask(control.value, mask);
    if (state !== 'full' || text === control.value) return;
    field.readControls();
    this.#form.update();
    if (this.#form.includes(field)) replaceText(field, text, false);
  }
}
