import type { CareAction, Sex } from './core/config.ts';
import type { Pet } from './core/save.ts';
import { statusOf, type GameEvent, type Status } from './core/simulation.ts';

/** A pet as the page sees it. */
export interface PetSummary {
  id: string;
  name: string;
  species: string;
  sex: Sex;
  happiness: number;
  status: Status;
}

export interface CareResult {
  pet: PetSummary;
  action: CareAction;
  item: string | undefined;
  /** How much happiness really changed. */
  change: number;
  text: string;
}

export interface PetEventDetails {
  'pet-adopt': { pet: PetSummary };
  'pet-care': CareResult;
  'pet-change': { pets: PetSummary[]; money: number; score: number };
  'pet-death': { pet: PetSummary; cause: 'neglect' | 'age'; score: number };
  'pet-error': { code: string; message: string; error?: unknown };
  'pet-token': { message: string };
}

type PetEvents = { [Type in keyof PetEventDetails]: CustomEvent<PetEventDetails[Type]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges our events into the global map
  interface GlobalEventHandlersEventMap extends PetEvents {}
}

export function summaryOf(pet: Pet): PetSummary {
  const { id, name, species, sex, happiness } = pet;
  return { id, name, species, sex, happiness, status: statusOf(pet) };
}

export function careResultOf({ pet, action, item, change, text }: GameEvent & { type: 'care' }): CareResult {
  return { pet: summaryOf(pet), action, item, change, text };
}

export function fire<Type extends keyof PetEventDetails>(
  host: Element,
  type: Type,
  detail: PetEventDetails[Type],
): void {
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
