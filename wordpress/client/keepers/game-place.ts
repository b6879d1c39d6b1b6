import type { PetKeeper } from 'fieldkeeper/keeper';
import { KeeperMarkup } from './markup.ts';
import { requestFromSite, clearFailure, showFailure } from './page-request.ts';

/** A guest's game, or a member's. */
type Game = { markup: string } & ({ saveKey: string } | { storeUrl: string; nonce: string });

const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 60_000;

const locationOf = (game: Game): string => ('saveKey' in game ? game.saveKey : game.storeUrl);

/**
 * Shows the game of whoever is signed in now, and no game while that is unknown. Each visitor gets a keeper of their
 * own, so nothing that one has seen or done is left in it for the next.
 */
export class GamePlace {
  readonly #place: HTMLElement;
  #game: Game | undefined;
  #keeper: PetKeeper | undefined;
  /** What had the focus when the keeper was hidden. */
  #focused: Element | null | undefined;
  #latestCheck = 0;
  #failures = 0;
  #timer = 0;

  constructor(place: HTMLElement) {
    this.#place = place;
  }

  start(): void {
    const check = () => void this.#check();
    // Someone else may sign in while the page is out of sight, or in another window.
    document.addEventListener('visibilitychange', () => (document.hidden ? this.#hide() : check()));
    addEventListener('focus', check);
    addEventListener('online', check);
    // The nonce has expired, or belongs to a member who has left.
    this.#place.addEventListener('pet-error', (event) => {
      if (event instanceof CustomEvent && event.detail.code === 'signIn') check();
    });
    check();
  }

  async #check(): Promise<void> {
    if (!this.#place.isConnected || document.hidden) return;
    clearTimeout(this.#timer);
    const check = ++this.#latestCheck;
    const game = await requestFromSite<Game>('fieldkeeper_game', this.#place.dataset.fieldkeeperGame).catch(
      () => undefined,
    );
    if (check !== this.#latestCheck) return;
    if (game) this.#show(game);
    else this.#fail();
  }

  #show(game: Game): void {
    const before = this.#game;
    const headers = 'nonce' in game ? { 'X-WP-Nonce': game.nonce } : undefined;
    this.#game = game;
    this.#failures = 0;
    if (!before || locationOf(before) !== locationOf(game) || before.markup !== game.markup) {
      const location = 'saveKey' in game ? { 'save-key': game.saveKey } : { 'store-url': game.storeUrl };
      new KeeperMarkup(game.markup).saveIn(location).showIn(this.#place, (keeper) => {
        this.#keeper = Object.assign(keeper, { headers });
      });
    } else if (this.#keeper) {
      // With new headers, the keeper sends what is waiting.
      this.#keeper.headers = headers;
      this.#reveal(this.#keeper);
    }
    this.#focused = undefined;
  }

  #fail(): void {
    this.#hide();
    showFailure(this.#place, () => this.#check());
    const wait = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS);
    this.#timer = window.setTimeout(() => this.#check(), wait);
  }

  /** Hides the keeper, which keeps its size and its open view. The reply to any pending check is ignored. */
  #hide(): void {
    this.#latestCheck++;
    if (!this.#keeper) return;
    this.#focused ??= this.#keeper.shadowRoot?.activeElement;
    this.#keeper.style.visibility = 'hidden';
  }

  #reveal(keeper: PetKeeper): void {
    clearFailure(this.#place);
    keeper.style.removeProperty('visibility');
    if (this.#focused instanceof HTMLElement && document.activeElement === document.body) {
      this.#focused.focus({ preventScroll: true });
    }
  }
}
