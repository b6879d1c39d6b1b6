// What a feature is.
import type { Values } from '../../core/names.ts';
import type { FieldController } from '../controllers/field-controller.ts';
import type { FormController } from '../controllers/form-controller.ts';
import type { SubmitDetail } from '../events.ts';

/**
 * Behaviour that only some forms have. It is to a form what a Lit controller is to an element: the form calls whichever
 * of these methods it has, on each feature in the order of the table in index.ts. What it starts must end with `form.signal`.
 */
export interface FormFeature {
  /** The form's markup has been gone through, so `fields` and `attributes` may differ. It is also called at the start. */
  markupChanged?(): void;
  /** A field's markup has been read, and its rules have not run yet. At the start it is called for every field. */
  fieldRead?(field: FieldController): void;
  fieldRemoved?(field: FieldController): void;
  /** Anyone has changed a field's value, it has been hidden, disabled or brought back, or its slow check has answered. */
  fieldChanged?(field: FieldController): void;
  /** We have put a value in a field's controls, for a script or from a draft. */
  fieldWritten?(field: FieldController): void;
  /** The visitor has changed a field, and it has been validated. */
  fieldEdited?(field: FieldController, event: Event): void;
  /** The visitor has left a field. Its message is not yet due. */
  fieldLeft?(field: FieldController): void;
  /**
   * A field's validity and messages have been brought up to date on the page. This is the place to draw: it runs inside
   * `form.quietly`, and never in the middle of a click. At the start it is called for every field.
   */
  fieldPainted?(field: FieldController): void;
  /** `model.submission` has moved on, or the errors that belong to no field have changed. */
  stateChanged?(): void;
  /** A catalogue has arrived, or a site has replaced messages. A change of `lang` comes as `markupChanged`. */
  wordsChanged?(): void;
  /** The controls have their reset values. */
  formReset?(): void;
  /** Brings a field into sight, because it is about to take the focus or has stopped a submit. */
  showField?(field: FieldController): void;
  /** Returns whether it has given the focus to something that stands in for the field's control. */
  focusField?(field: FieldController): boolean;
  /** A submit is about to read every control. */
  willCheck?(): void;
  /** The fields whose controls may get their value only from a `submit` listener on the form. */
  fieldsFilledOnSubmit?(): FieldController[];
  /** Whether the form's own `submit` listeners must run before the answers of a valid submit are taken. */
  needsSubmitListeners?(): boolean;
  /** Makes room for values that are about to be written to the fields. */
  willFill?(values: Values): void;
  /** Returns whether it takes the answers, in place of the browser. If so, it must end `model.submission`. */
  send?(answers: SubmitDetail): boolean;
}

/** A feature's module exports its class as the default. */
export type FeatureClass = new (form: FormController) => FormFeature;
