// What the visitor sees when a submit meets a download that is slow or has failed.
// It is part of the entry file, because it is needed just when nothing else can be fetched.
import { TIMEOUT_MS } from '../../../core/check-failed.ts';
import { ROWS } from '../../../core/definition/rows.ts';
import { say } from '../../../core/messages.ts';
import { supplyMessages } from '../../../core/registry.ts';
import type { Control } from '../../controls.ts';
import { differsFromMarkup } from '../../controllers/early-typing.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { Notice, type NoticeAction } from '../shared/notice.ts';
import english from './english.ts';
import { restoreAfterReload, saveForReload, takeSavedForReload } from './reload.ts';

supplyMessages('en', english);

/** A shorter wait shows no notice. */
const NOTICE_AFTER_MS = 400;

export class DownloadWatch {
  readonly #form: FormController;
  readonly #notice: Notice;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(form: FormController) {
    this.#form = form;
    this.#notice = new Notice(form);
    form.listen('submit', ({ target }) => {
      if (target === form.element) this.#timer ??= setTimeout(() => this.#checkDownloads(), NOTICE_AFTER_MS);
    });
    // The visitor may go on typing, and may reload by the browser's own button.
    form.listen('pagehide', () => this.#notice.hasAction && saveForReload(form), window);
    form.host!.addEventListener('val-submit', () => this.#clear(), { signal: form.signal });
    form.signal.addEventListener('abort', () => clearTimeout(this.#timer));
    void restoreAfterReload(form);
  }

  /** The code of a feature, or of a rule, could not be fetched. */
  get #hasFailed(): boolean {
    const { loader, fields } = this.#form;
    return loader.hasFailed || fields.some(({ model }) => model.errors.some(({ rule }) => rule === 'unavailable'));
  }

  #checkDownloads(): void {
    const form = this.#form;
    if (!form.loader.isBusy) {
      this.#finish();
      return;
    }
    this.#show('busy', 'ui.loading');
    this.#timer = setTimeout(() => this.#giveUp(), TIMEOUT_MS);
    form.loader.afterLoading(() => this.#finish());
  }

  #finish(): void {
    this.#clear();
    if (this.#hasFailed) this.#offerReload();
  }

  /** The download goes on, but must not send the form long after the visitor was told that it had not gone. */
  #giveUp(): void {
    this.#timer = undefined;
    this.#form.model.submission.cancel();
    this.#offerReload();
  }

  #offerReload(): void {
    const form = this.#form;
    // Until its rows are made, a repeat's controls are no fields, so what is typed in them cannot be stored.
    const unread = form.region.querySelectorAll<Control>(`val-repeat:not([${ROWS}]) :is(input,select,textarea)`);
    const canKeep = [...unread].every((control) => !differsFromMarkup(control)) && saveForReload(form);
    if (canKeep) this.#show('failure', 'ui.reload.offer', { key: 'ui.reload', run: () => location.reload() });
    else this.#show('failure', 'unavailable');
  }

  #show(kind: 'busy' | 'failure', key: string, action?: NoticeAction): void {
    const form = this.#form;
    const box = this.#notice.show(kind, { key }, action);
    // A summary has the focus, and must stay in sight.
    if (!form.summary.element) box.scrollIntoView({ block: 'nearest' });
    form.announce(() => say(key, form.locale));
  }

  #clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#notice.hasAction) takeSavedForReload(this.#form);
    this.#notice.hide();
  }
}
