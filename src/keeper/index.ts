import { PetCard as OwnCard } from './pet-card.ts';
import { PetKeeper as OwnKeeper } from './pet-keeper.ts';
import { PetLeaderboard as OwnLeaderboard } from './pet-leaderboard.ts';

/** Defines a tag, unless another copy of the library has. Returns the class that the page uses for it. */
function define<Class extends CustomElementConstructor>(tag: string, own: Class): Class {
  if (!customElements.get(tag)) customElements.define(tag, own);
  return customElements.get(tag) as Class;
}

export const PetKeeper = define('pet-keeper', OwnKeeper);
export type PetKeeper = OwnKeeper;
export const PetCard = define('pet-card', OwnCard);
export type PetCard = OwnCard;
export const PetLeaderboard = define('pet-leaderboard', OwnLeaderboard);
export type PetLeaderboard = OwnLeaderboard;
export type { ConfigInput } from './core/read-config.ts';
export type { CareResult, PetSummary } from './events.ts';
export type { Wallet } from './game/wallet.ts';
export type { Store } from './game/store.ts';
