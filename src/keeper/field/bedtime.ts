import type { Sprite } from './sprite.ts';

/** Hours of the visitor's own clock. */
const DUSK = 22;
const DAWN = 6;
/** How long a pet stays up after it was last woken. */
const AWAKE_MS = 60_000;

function isNightAt(time: number): boolean {
  const hour = new Date(time).getHours();
  return hour >= DUSK || hour < DAWN;
}

function nextDuskOrDawn(time: number): number {
  const changes = [DAWN, DUSK, DAWN + 24].map((hour) => new Date(time).setHours(hour, 0, 0, 0));
  return changes.find((change) => change > time)!;
}

/** Says which pets sleep. Its one timer is for the next dusk or dawn, or for a woken pet's return to sleep. */
export class Bedtime {
  readonly #onChange: () => void;
  /** When each woken pet, by id, dozes off again. */
  readonly #awakeUntil = new Map<string, number>();
  #timer = 0;
  /** The time that the timer is set for. */
  #due: number | undefined;
  #signal: AbortSignal | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  start(signal: AbortSignal): void {
    this.#signal = signal;
    signal.addEventListener('abort', () => this.#stopTimer());
    // A timer falls behind while the computer sleeps.
    document.addEventListener('visibilitychange', () => this.#recheck(), { signal });
    this.#schedule();
  }

  wake(id: string): void {
    this.#awakeUntil.set(id, Date.now() + AWAKE_MS);
    this.#onChange();
  }

  /** Call before each render. */
  update(sprites: Map<string, Sprite>): void {
    const now = Date.now();
    for (const [id, until] of this.#awakeUntil) {
      if (until <= now) this.#awakeUntil.delete(id);
    }
    const isNight = isNightAt(now);
    for (const [id, sprite] of sprites) sprite.asleep = isNight && sprite.isLively && !this.#awakeUntil.has(id);
    this.#schedule();
  }

  #schedule(): void {
    if (!this.#signal || this.#signal.aborted) return;
    const now = Date.now();
    const dozes = isNightAt(now) ? this.#awakeUntil.values() : [];
    const due = Math.min(nextDuskOrDawn(now), ...dozes);
    if (due === this.#due) return;
    this.#stopTimer();
    this.#due = due;
    this.#timer = window.setTimeout(() => this.#recheck(), due - now);
  }

  /** The render that follows sets the next timer. */
  #recheck(): void {
    this.#stopTimer();
    this.#onChange();
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#due = undefined;
  }
}
