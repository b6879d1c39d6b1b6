// The interface between the element and a game, whether the game is in a save or on a hub.
import type { Action } from '../core/actions.ts';
import type { SocialAction } from '../core/community.ts';
import type { Config } from '../core/config.ts';
import type { News } from '../core/hub-replies.ts';
import type { SaveError } from '../core/save-format.ts';
import type { Save } from '../core/save.ts';
import type { GameEvent } from '../core/simulation.ts';
import type { Entry } from './store.ts';

export type Problem = SaveError['code'] | 'unsaved' | 'offline' | 'unloaded' | 'signIn' | 'wallet';

export interface GameListener {
  /** The state has changed and must be drawn, though the store may still refuse the change. */
  redraw(): void;
  /** The game has loaded or changed, and the visitor and the page can be told. */
  changed(events: (GameEvent | News)[]): void;
  /** Shows a problem. Returns an error whose message is the text for the visitor. */
  reportProblem(kind: Problem, error: unknown): Error;
  /** An action that had seemed to succeed was refused after all. */
  reportUndone(action: Entry['action'], refusal: Error): void;
  /** The store and the game agree again. */
  synced(): void;
}

/** An action that the visitor can see has happened. */
export interface Performed {
  events: GameEvent[];
  /** Resolves when it is stored, or is safely waiting to be. Rejects if the store refuses it first. */
  stored: Promise<unknown>;
}

export interface Game {
  readonly config: Config;
  readonly state: Save | undefined;
  readonly money: number;
  /** Mistakes in the site's setup, which are shown as diagnostics. */
  readonly mistakes?: string[];
  /** Loads the game, and keeps it current until `signal` aborts. With `incomplete`, some of the config failed to load. */
  start(config: Config, incomplete: boolean, signal: AbortSignal): Promise<void>;
  /** Reads the store again, and sends it whatever is waiting. */
  refresh(): Promise<void>;
  /** Looks for money that the site has added or taken since. */
  readBalance(): Promise<void>;
  perform(action: Action | SocialAction): Promise<Performed>;
  /** The page has given a new token for the same member, or new headers. */
  credentialsChanged(): void;
  /** What is shown in place of the toolbar while the visitor cannot play, such as the guest's nickname form. */
  renderInsteadOfToolbar?(): unknown;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36);

/** Waits for `work`, but no longer than `ms`. */
export async function waitAtMost(ms: number, work: Promise<unknown>): Promise<void> {
  let timer = 0;
  const timeout = new Promise((resolve) => (timer = window.setTimeout(resolve, ms)));
  await Promise.race([work, timeout]).finally(() => clearTimeout(timer));
}
