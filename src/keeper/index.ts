import { PetKeeper } from './pet-keeper.ts';

if (!customElements.get('pet-keeper')) customElements.define('pet-keeper', PetKeeper);

export { PetKeeper };
export type { ConfigInput } from './core/read-config.ts';
export type { CareResult, PetSummary } from './events.ts';
export type { Wallet } from './game/purse.ts';
export type { Store } from './game/store.ts';
