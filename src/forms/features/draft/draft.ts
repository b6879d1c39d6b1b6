// `draft`: keeps what has been typed, and brings it back after a reload. This file decides when.
import type { SubmissionState } from '../../../core/model/submission.ts';
import { supplyMessages } from '../../../core/registry.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { cameBack, isPageLoading } from '../../dom.ts';
import type { FormFeature } from '../feature.ts';
import { DraftNotice } from './draft-notice.ts';
import english from './english.ts';
import { DraftKeeper } from './keeper.ts';
import { LateAnswers } from './late-answers.ts';
import { MissingNotice } from './missing-notice.ts';
import { removeExpiredDrafts } from './store.ts';

supplyMessages('en', english);

/** A save reads the whole form, so it is not done for each key. Leaving the page does one at once. */
const SAVE_AFTER_MS = 250;

export default class DraftFeature implements FormFeature {
  readonly #form: FormController;
  readonly #notice: DraftNotice;
  readonly #missingNotice: MissingNotice;
  readonly #late: LateAnswers;
  /** There is one once the form is complete, with its rows, steps and choices. */
  #keeper: DraftKeeper | undefined;
  #isStartRequested = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasWarned = false;
  /** `stateChanged` also tells of form errors, and each state must be acted on only once. */
  #handledState: SubmissionState | undefined;

  constructor(form: FormController) {
    this.#form = form;
    this.#notice = new DraftNotice(form);
    this.#missingNotice = new MissingNotice(form);
    this.#late = new LateAnswers(form, () => this.#missingNotice.update(this.#late.incompleteFields));
    removeExpiredDrafts();
  }

  markupChanged(): void {
    this.wordsChanged();
    this.#late.retrySoon();
    this.#saveSoon();
    if (this.#isStartRequested || isPageLoading()) return;
    this.#isStartRequested = true;
    // This runs during a scan of the markup, when the form cannot be filled, so start just after it.
    this.#form.loader.hold(Promise.resolve());
    this.#form.loader.afterLoading(() => this.#start());
  }

  wordsChanged(): void {
    this.#notice.reword();
    this.#missingNotice.reword();
  }

  fieldChanged(field: FieldController): void {
    this.#late.noteChange(field);
    this.#saveSoon();
  }

  fieldWritten(field: FieldController): void {
    this.#late.release(field);
  }

  /** An edit may change only a widget's state, such as a phone's country. */
  fieldEdited(field: FieldController): void {
    this.#late.noteEdit(field);
    this.#saveSoon();
  }

  stateChanged(): void {
    const { model, attributes } = this.#form;
    const { state, isEdited } = model.submission;
    if (state === this.#handledState) return;
    this.#handledState = state;
    if (state === 'sending') this.#save({ isPosted: attributes.send === undefined });
    if (state === 'sent' && !isEdited) this.#clear();
  }

  formReset(): void {
    // The rows and conditions that the reset has changed belong to the empty form, and not to a new draft.
    this.#form.update();
    this.#clear();
  }

  #start(): void {
    const form = this.#form;
    form.refresh();
    const keeper = new DraftKeeper(form, form.attributes.draft?.trim() || location.pathname, this.#late);
    this.#restoreOrOffer(keeper);
    this.#keeper = keeper;

    // A click or a key may have changed the step.
    form.listen('click', () => this.#saveSoon(), form.region);
    form.listen('keydown', () => this.#saveSoon(), form.region);
    form.listen('reset', ({ target }) => {
      // The controls are still unchanged here, and a later listener may yet cancel the reset.
      if (target === form.element) this.#save();
    });
    form.listen('pagehide', () => this.#save(), window);
    form.listen('visibilitychange', () => this.#save(), window);
    form.signal.addEventListener('abort', () => this.#save());
    this.#saveSoon();
  }

  #restoreOrOffer(keeper: DraftKeeper): void {
    const draft = keeper.find();
    if (!draft) return;
    // The browser posted this draft, and that may have failed. After Back it is restored, and on a new visit it is only
    // offered.
    if (draft.posted && !cameBack()) {
      keeper.isOnlyOffered = true;
      const run = (): void => keeper.restore(draft, { keepsEdits: false });
      this.#notice.show('ui.draft.posted', { key: 'ui.draft.restore', run });
    } else {
      keeper.restore(draft, { keepsEdits: true });
      this.#notice.show('ui.draft.restored', { key: 'ui.draft.discard', run: () => this.#form.reset() });
    }
  }

  #saveSoon(): void {
    if (this.#keeper) this.#timer ??= setTimeout(() => this.#save(), SAVE_AFTER_MS);
  }

  #save({ isPosted = false } = {}): void {
    const form = this.#form;
    if (!this.#keeper) return;
    form.refresh();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const isStored = this.#keeper.save(isPosted);
    if (isStored || this.#hasWarned || form.signal.aborted) return;
    this.#hasWarned = true;
    form.painter.afterPress(() => this.#notice.show('ui.draft.unsaved'));
  }

  #clear(): void {
    this.#keeper?.clear();
    this.#notice.hide();
  }
}
