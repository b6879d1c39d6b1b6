// Keeps a field in step with another library's widget that stands in for its control.
import { isConcealed, isPicker } from '../../../core/definition/widgets.ts';
import { haveSameEntries } from '../../../core/reading.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { isWidgetToken } from '../../controllers/secrets.ts';
import { edit, leave } from '../../controllers/visitor.ts';
import { inputOf } from '../../controls.ts';
import { emit, setAttribute, toggleToken, tokensOf } from '../../dom.ts';
import { adoptLooks } from '../../looks.ts';
import type { FormFeature } from '../feature.ts';
import { mayBeWidgetCopy } from '../index.ts';
import { bridgeTo, type Bridge } from './bridges.ts';
import { looks } from './looks.ts';
import { frameOf, isEditedElsewhere, looksEmpty, standInOf, surfaceOf } from './stand-in.ts';

/** htmx sends a form from a `submit` listener of its own, even if the submit is cancelled afterwards. */
const SENT_BY_HTMX = ['boost', 'boost\\:inherited', 'get', 'post', 'put', 'patch', 'delete']
  .map((name) => `[hx-${name}],[data-hx-${name}]`)
  .join();

export default class WidgetsFeature implements FormFeature {
  readonly #form: FormController;
  /** The ids that we have added to each stand-in's `aria-describedby`. */
  readonly #descriptionIds = new WeakMap<Element, string[]>();
  /** The element of each field's widget that has the error border. */
  readonly #frames = new WeakMap<FieldController, Element | undefined>();
  /** The hidden inputs that a widget may fill as the form is submitted. */
  readonly #copies = new WeakSet<FieldController>();
  /** What each control held at first. A hidden input has no default value that a reset could bring back. */
  readonly #firstTexts = new WeakMap<FieldController, string>();
  readonly #firstStates = new WeakMap<FieldController, string[]>();

  constructor(form: FormController) {
    this.#form = form;
    adoptLooks(form.root, looks);
    // Some widgets fire no native event, and keep their list outside the form. So check for edits after every key and
    // click.
    for (const type of ['keydown', 'mouseup', 'input'] as const) form.listen(type, this.#checkForEditsSoon, window);
    // A button such as Next validates fields in its click.
    form.listen('mousedown', () => this.#saveWidgetValues(), window);
    form.listen('focusin', () => this.#saveWidgetValues(), window);
    form.listen('focusout', (event) => this.#noteLeaving(event));
  }

  get #concealed(): FieldController[] {
    return this.#form.fields.filter(({ controls }) => isConcealed(controls[0]!));
  }

  bridgeOf(field: FieldController): Bridge | undefined {
    return bridgeTo(field.controls[0]!, standInOf(field));
  }

  markupChanged(): void {
    const form = this.#form;
    for (const field of form.fields) this.#noteStart(field);
    for (const field of this.#concealed) {
      const standIn = standInOf(field);
      form.quietly(() => this.fieldPainted(field));
      if (!(standIn instanceof HTMLIFrameElement)) continue;
      // Events do not leave a frame, and its document is replaced as it loads.
      standIn.addEventListener('load', this.#listenInFrames, { signal: form.signal });
    }
    this.#listenInFrames();
  }

  fieldWritten(field: FieldController): void {
    const control = field.controls[0]!;
    field.withoutNoticing(() => {
      this.bridgeOf(field)?.load();
      if (isConcealed(control) || control.type === 'hidden') emit(control, 'val-fill', { name: field.name });
    });
  }

  formReset(): void {
    for (const field of this.#form.fields) {
      const control = field.controls[0]!;
      const isHiddenAnswer =
        control.type === 'hidden' && (isPicker(control) || standInOf(field) !== undefined || isEditedElsewhere(field));
      const bridge = this.bridgeOf(field);
      if (!isHiddenAnswer && !bridge && !isConcealed(control)) continue;
      field.withoutNoticing(() => {
        if (isHiddenAnswer) control.value = this.#firstTexts.get(field) ?? '';
        bridge?.writeState?.(this.#firstStates.get(field) ?? []);
      });
      this.fieldWritten(field);
      field.takeReset();
    }
  }

  /** Screen readers meet the stand-in, so it gets the control's state, hint and message. */
  fieldPainted(field: FieldController): void {
    const standIn = standInOf(field);
    if (!standIn) return;
    const control = field.controls[0]!;
    const ids = tokensOf(control, 'aria-describedby');
    for (const id of this.#descriptionIds.get(standIn) ?? []) {
      if (!ids.includes(id)) toggleToken(standIn, 'aria-describedby', id, false);
    }
    for (const id of ids) toggleToken(standIn, 'aria-describedby', id, true);
    this.#descriptionIds.set(standIn, ids);
    for (const element of [standIn, surfaceOf(standIn)]) {
      setAttribute(element, 'aria-invalid', control.getAttribute('aria-invalid'));
    }
    const frame = control.getAttribute('aria-invalid') === 'true' ? frameOf(standIn, control) : undefined;
    this.#frames.get(field)?.removeAttribute('data-val-invalid');
    frame?.setAttribute('data-val-invalid', '');
    this.#frames.set(field, frame);
  }

  focusField(field: FieldController): boolean {
    const standIn = standInOf(field);
    if (!standIn) return false;
    standIn.scrollIntoView({ block: 'center' });
    standIn.focus({ preventScroll: true });
    surfaceOf(standIn).focus({ preventScroll: true });
    return true;
  }

  willCheck(): void {
    this.#saveWidgetValues();
    const { element, fields } = this.#form;
    const edited = fields.filter((field) => isEditedElsewhere(field) || this.#copies.has(field));
    if (!element || edited.length === 0) return;
    // This fires `formdata`, in which a widget may give its value.
    const data = new FormData(element);
    for (const { name, controls } of edited) {
      const text = data.getAll(name).at(-1);
      const hasOwnName = fields.filter((field) => field.name === name).length === 1;
      if (hasOwnName && typeof text === 'string' && text !== controls[0]!.value) controls[0]!.value = text;
    }
  }

  fieldsFilledOnSubmit(): FieldController[] {
    const isPlainlyWrong = (field: FieldController): boolean => !field.model.valid && looksEmpty(field);
    return this.#form.fields.filter(
      (field) => isEditedElsewhere(field) && !this.bridgeOf(field)?.save && !isPlainlyWrong(field),
    );
  }

  needsSubmitListeners(): boolean {
    const { element, fields } = this.#form;
    return fields.some((field) => this.#copies.has(field)) && !element?.closest(SENT_BY_HTMX);
  }

  #noteStart(field: FieldController): void {
    const { controls, definition, start } = field;
    const isCopy = mayBeWidgetCopy(field) && !isPicker(controls[0]!) && !isWidgetToken(definition, controls);
    if (isCopy) this.#copies.add(field);
    if (!this.#firstTexts.has(field)) this.#firstTexts.set(field, start.entries[0] ?? '');
    const state = this.#firstStates.get(field) ?? this.bridgeOf(field)?.readState?.();
    if (state) this.#firstStates.set(field, state);
  }

  #saveWidgetValues(): void {
    for (const field of this.#concealed) this.bridgeOf(field)?.save?.();
  }

  readonly #listenInFrames = (): void => {
    const options = { capture: true, signal: this.#form.signal };
    for (const standIn of this.#concealed.map(standInOf)) {
      const frame = standIn instanceof HTMLIFrameElement ? standIn.contentDocument : null;
      for (const type of ['keydown', 'input']) frame?.addEventListener(type, this.#checkForEditsSoon, options);
    }
  };

  readonly #checkForEditsSoon = (): void => {
    const before = this.#concealed.map((field) => ({ field, input: field.model.input }));
    setTimeout(() => {
      if (this.#form.signal.aborted) return;
      this.#saveWidgetValues();
      for (const { field, input } of before) {
        if (!this.#form.includes(field) || haveSameEntries(input, inputOf(field.controls, field.definition))) continue;
        // A reset, or a script that answers a click, may also have changed it.
        const isVisitors = field.isDirty || !haveSameEntries(field.start, inputOf(field.controls, field.definition));
        if (isVisitors && standInOf(field)) edit(field, new Event('input'));
      }
    });
  };

  #noteLeaving({ target, relatedTarget }: FocusEvent): void {
    const field = this.#concealed.find((each) => standInOf(each) === target);
    // The focus may only have gone to the widget's list, outside the form.
    const isStillInForm = relatedTarget instanceof Node && this.#form.region.contains(relatedTarget);
    if (field && isStillInForm && !field.element.contains(relatedTarget)) leave(field);
  }
}
