import { say } from '../../../core/messages.ts';
import type { LiveForm } from '../../form/live-form.ts';
import { makeNotice } from '../notice.ts';
import { speak, whenWordsChange } from '../wording.ts';

interface Offer {
  /** Of the button's text. */
  key: string;
  run(): void;
}

/** The notice at the top of a form that says what has become of its draft. */
export class DraftNews {
  readonly #live: LiveForm;
  #notice?: HTMLElement;
  #shown?: [key: string, offer?: Offer];

  constructor(live: LiveForm) {
    this.#live = live;
    // The notice comes at the start, often before the page's language has.
    whenWordsChange(live, () => this.#shown && this.#draw(...this.#shown));
    // An offer that replaces every answer should not follow the visitor from step to step.
    live.listen(
      'focusin',
      ({ target }) => this.#shown?.[1] && (target as Element).matches('.val-step-title') && this.dismiss(),
      live.region,
    );
  }

  tell(key: string, offer?: Offer): void {
    this.#draw(key, offer);
    speak(this.#live, () => say(key, this.#live.locale));
  }

  dismiss(): void {
    this.#live.quietly(() => this.#notice?.remove());
    this.#shown = undefined;
  }

  #draw(key: string, offer?: Offer): void {
    const live = this.#live;
    const action = offer && { label: say(offer.key, live.locale), run: () => this.#accept(offer) };
    this.dismiss();
    this.#shown = [key, offer];
    this.#notice = makeNotice(live, 'draft', say(key, live.locale), action);
    live.quietly(() => live.host!.prepend(this.#notice!));
  }

  #accept(offer: Offer): void {
    offer.run();
    this.dismiss();
    this.#live.fields.find(({ controls }) => controls[0]!.offsetWidth)?.controls[0]!.focus();
  }
}
