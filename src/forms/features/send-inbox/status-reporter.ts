// Gives the busy notice a text for each stage of a send, and picks the few that a screen reader should announce.
import type { ReportStatus } from '../send/transport.ts';
import type { NoticeAction, Phrase } from '../shared/notice.ts';

/** Progress is spoken only when it has grown by this many percent, and this much time has passed. */
const SPOKEN_STEP = 25;
const SPOKEN_GAP_MS = 5000;

const BUSY = 'ui.send.busy';
const RETRYING = 'ui.send.inbox.retrying';
const BAR = 'ui.send.inbox.progress';

export class StatusReporter {
  readonly #report: ReportStatus;
  readonly #cancel: NoticeAction;
  #spoken = { percent: 0, at: performance.now() };
  #isRetrying = false;

  constructor(report: ReportStatus, cancel: () => void) {
    this.#report = report;
    this.#cancel = { key: 'ui.send.inbox.cancel', run: cancel };
  }

  /** Something is under way that may take long, and whose progress is unknown. */
  working(): void {
    this.#show({ key: BUSY });
  }

  retrying(): void {
    this.#show({ key: RETRYING }, !this.#isRetrying);
    this.#isRetrying = true;
    this.#spoken.percent = 0;
  }

  uploading(fraction: number | undefined): void {
    const bar = { key: BAR, fraction };
    if (!fraction || fraction === 1) {
      // During a retry, keep the "Still trying" text until the first bytes have gone.
      this.#show({ key: this.#isRetrying && !fraction ? RETRYING : BUSY, bar });
      return;
    }
    const percent = Math.floor(fraction * 100);
    const at = performance.now();
    const shouldAnnounce = percent >= this.#spoken.percent + SPOKEN_STEP && at >= this.#spoken.at + SPOKEN_GAP_MS;
    if (shouldAnnounce) this.#spoken = { percent, at };
    this.#show({ key: 'ui.send.inbox.uploading', params: { percent }, bar }, shouldAnnounce);
  }

  #show(phrase: Phrase, shouldAnnounce = false): void {
    this.#report({ phrase, action: this.#cancel, shouldAnnounce });
  }
}
