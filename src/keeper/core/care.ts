import { CARE_ACTIONS, type CareAction, type Item, type ItemType } from './config.ts';
import { clamp } from './path.ts';
import { sentenceFor } from './sentences.ts';
import { HOUR, round } from './simulation.ts';
import type { Turn } from './turn.ts';
import { titleOf } from './wording.ts';

/** The care that each type of item gives. */
export const ITEM_ACTIONS: Record<ItemType, CareAction | undefined> = {
  food: 'feed',
  toy: 'play',
  soap: 'wash',
  brush: 'brush',
  decor: undefined,
};

/** Food and soap are gone after one use. Toys and brushes are kept. */
export const isUsedUp = ({ type }: Item): boolean => type === 'food' || type === 'soap';

export function buy(turn: Turn, { item }: { item: string }): void {
  turn.pay(-turn.item(item).price, 'buy');
  turn.stock(item, 1);
}

interface CareRequest {
  id: string;
  action: CareAction;
  item?: string;
  /** Unless this is false, an item that the inventory lacks is bought on the spot. */
  buy?: boolean;
}

export function care(turn: Turn, { id, action, item: name, buy: mayBuy = true }: CareRequest): void {
  const { config, state } = turn;
  const pet = turn.livingPet(id);
  if (pet.stored) turn.refuse('petStored', { name: pet.name });
  if (!CARE_ACTIONS.includes(action)) turn.refuse('noAction', { name: action, allowed: CARE_ACTIONS.join(', ') });
  const item = name ? turn.item(name) : undefined;
  if (item && ITEM_ACTIONS[item.type] !== action)
    turn.refuse('wrongItem', { name: titleOf(config, 'item', item.name) });

  const isLacking = item !== undefined && !state.items[item.name];
  if (isLacking && !mayBuy) turn.refuse('noneLeft', { name: titleOf(config, 'item', item.name) });

  // Care ends a holiday. Otherwise the pet's clock would stay stopped, and the cooldown would never end.
  if (state.options.holiday) turn.events.push({ type: 'holidayOver' });
  state.options.holiday = false;

  const reward = item ? `+${item.name}` : action;
  const tooSoon = pet.age - (pet.rewarded[reward] ?? -Infinity) < config.rules.careCooldownHours * HOUR;
  const before = pet.happiness;
  if (action in config.rules.needs) pet.met[action] = pet.age;
  if (!tooSoon) {
    if (isLacking) buy(turn, { item: item.name });
    if (item && isUsedUp(item)) turn.stock(item.name, -1);
    pet.rewarded[reward] = pet.age;
    pet.happiness = clamp(round(before + (item ?? config.rules.actions[action]).happiness), 0, 100);
    if (pet.happiness > before) pet.miserableDays = 0;
    turn.pay(config.carePay, 'care');
  }
  const change = round(pet.happiness - before);
  const text = sentenceFor(pet, { action, item, change, tooSoon }, config);
  turn.events.push({ type: 'care', pet, action, item: item?.name, change, text });
}

export function clean(turn: Turn, { id, dropping }: { id: string; dropping: number }): void {
  const pet = turn.livingPet(id);
  pet.droppings = pet.droppings.filter((each) => each !== dropping);
}
