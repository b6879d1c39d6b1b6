// Takes over the messages and the summary that `fieldkeeper/server` put on the page.
import { listErrors, RENDERED, type ExternalError } from '../../core/external-errors.ts';
import { ACTIVE_TARGET_CLASSES, HIDDEN_AT_FIRST, TARGET_CLASS } from '../../core/message-places.ts';
import { unmarkControls } from '../controllers/copies.ts';
import type { FieldController } from '../controllers/field-controller.ts';
import type { FormController } from '../controllers/form-controller.ts';
import type { Control } from '../controls.ts';
import { isPageLoading, tokensOf } from '../dom.ts';
import type { FormFeature } from './feature.ts';

const TYPED_IN = ['text', 'textarea', 'search', 'tel', 'url', 'email', 'number'];

/** The visitor may have started on a field before the script arrived. */
function isChanged(control: Control): boolean {
  if (control.options) return [...control.options].some((option) => option.defaultSelected && !option.selected);
  if (control.checked !== control.defaultChecked) return true;
  return TYPED_IN.includes(control.type) && control.value.trim() !== control.defaultValue.trim();
}

/**
 * Whether the server's errors must be kept. Errors that the field finds itself are left to its rules, so that they
 * clear when, say, the other side of an `equal` changes.
 */
function needsServerErrors({ model, definition, controls }: FieldController): boolean {
  return model.errors.length === 0 && (Boolean(definition.datatype) || !controls.some(isChanged));
}

/** What the server has shown for one field. */
interface RenderedMessage {
  field: FieldController;
  /** The field's own `.val-message`, or the author's target. */
  element: HTMLElement;
  errors: ExternalError[];
}

function renderedMessageOf(field: FieldController): RenderedMessage | undefined {
  const { skipped, hidden } = field.model;
  // A field that is not checked here could not show the message again.
  if (skipped && !hidden) return undefined;
  const element = tokensOf(field.controls[0]!, 'aria-describedby')
    .map((id) => field.form.root.getElementById(id))
    .find((each) => each?.matches(`.val-message[${RENDERED}]`));
  if (!element) return undefined;
  const listed = field.element.getAttribute(RENDERED);
  const lines = element.children.length > 0 ? [...element.children] : [element];
  const errors = listErrors(listed ? JSON.parse(listed) : lines.map((line) => line.textContent));
  return { field, element, errors: errors.map((error) => ({ ...error, field: field.name })) };
}

/** A target is the author's, so it stays, as it would be with no message. */
function emptyTarget(target: HTMLElement): void {
  if (target.getAttribute(RENDERED) === HIDDEN_AT_FIRST) target.hidden = true;
  target.removeAttribute(RENDERED);
  target.classList.remove(...ACTIVE_TARGET_CLASSES);
  target.replaceChildren();
}

function removeMessage({ field, element }: RenderedMessage): void {
  unmarkControls(field, element);
  if (element.classList.contains(TARGET_CLASS)) emptyTarget(element);
  else element.remove();
}

/** Hides a container that is left with no message, and puts those of a shared target in the order of their fields. */
function repaintPlaces({ field }: RenderedMessage): void {
  if (!field.element.hasAttribute(RENDERED)) return;
  field.element.removeAttribute(RENDERED);
  field.feedback.view(field, [], []);
  field.show(true);
}

export default class RenderedFeature implements FormFeature {
  readonly #form: FormController;
  /** The last summary that was read. It may have stayed on the page. */
  #summary: Element | null = null;

  constructor(form: FormController) {
    this.#form = form;
  }

  /** The page may still be arriving, or be replaced by the answer to the next post. */
  markupChanged(): void {
    const { region, loader } = this.#form;
    if (isPageLoading() || !region.querySelector(`[${RENDERED}]`)) return;
    loader.hold(Promise.resolve());
    loader.afterLoading(() => this.#takeOver());
  }

  #takeOver(): void {
    const form = this.#form;
    const { region, host, root } = form;
    const focused = root.activeElement;
    form.refresh();
    const summary = region.querySelector(`.val-summary[${RENDERED}]`);
    const messages = form.fields.flatMap((field) => renderedMessageOf(field) ?? []);
    if (messages.length === 0 && (!summary || summary === this.#summary)) return;
    this.#summary = summary;

    const formErrors = listErrors(
      [...(summary?.querySelectorAll('li:not(:has(a))') ?? [])].map((line) => line.textContent),
    );
    const inSight = messages.filter(({ field }) => !field.model.hidden);
    const fieldErrors = inSight.flatMap(({ field, errors }) => (needsServerErrors(field) ? errors : []));
    form.quietly(() => {
      messages.forEach(removeMessage);
      // Without a <val-form> nothing else would show an error that has no field.
      if (host || formErrors.length === 0) summary?.remove();
      host?.removeAttribute('rendered');
    });
    form.serverErrors.show([...formErrors, ...fieldErrors]);
    form.guard.report(
      inSight.map(({ field }) => field),
      host ? form.model.formErrorsFrom('server') : [],
    );
    form.quietly(() => messages.forEach(repaintPlaces));
    if (focused instanceof HTMLElement && focused.isConnected && focused.matches('input,select,textarea,button,a')) {
      focused.focus();
    }
  }
}
