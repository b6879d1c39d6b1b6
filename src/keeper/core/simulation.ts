import { named, type CareAction, type Config, type Need, type Rules } from './config.ts';
import { isOnField, type Pet, type Save } from './save.ts';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** Coming back sooner than this does not end a holiday, so that the visitor can look at one more page. */
const SHORTEST_HOLIDAY = HOUR;

export type PayReason = 'allowance' | 'care' | 'buy' | 'sell' | 'refund';

export type GameEvent =
  | { type: 'adopt' | 'death'; pet: Pet }
  | { type: 'care'; pet: Pet; action: CareAction; item?: string; change: number; text: string }
  | { type: 'pay'; amount: number; reason: PayReason }
  | { type: 'away'; days: number; counted: number }
  | { type: 'holidayOver' };

export interface Step {
  state: Save;
  events: GameEvent[];
}

export type Status = 'alive' | 'miserable' | 'dead';

export function statusOf(pet: Pet): Status {
  if (pet.death) return 'dead';
  return pet.happiness ? 'alive' : 'miserable';
}

/** What the pet would score if it died now. */
export function scoreOf(pet: Pet, { rules, scoring }: Config): number {
  if (!scoring) return 0;
  // `|| 0` turns -0 into 0.
  return Math.round((rules.scoreWeight * (pet.happiness - 50)) / 50) || 0;
}

const needsIn = (rules: Rules) => Object.entries(rules.needs) as [CareAction, Need][];

/** The needs that are due. A need is due one day before it starts to cost happiness. */
export const needsOf = (pet: Pet, { rules, simulation }: Config): CareAction[] =>
  needsIn(rules)
    .filter(([need, { everyDays }]) => simulation && pet.age - (pet.met[need] ?? pet.age) >= everyDays * DAY)
    .map(([need]) => need);

/** Rounds to six decimals, so that sums of fractions such as 0.1 reach exactly 0 or 100. */
export const round = (value: number): number => Math.round(value * 1e6) / 1e6;

function endDay(pet: Pet, config: Config): void {
  const { rules } = config;
  for (const [need, { everyDays, decay }] of needsIn(rules)) {
    const days = Math.floor((pet.age - pet.met[need]!) / DAY);
    if (days > everyDays) pet.happiness = Math.max(0, round(pet.happiness - decay * days));
  }
  if (pet.happiness === 0) pet.miserableDays++;
  if (!config.death) return;
  const lifespan = (named(config.species, pet.species)?.lifespanYears ?? Infinity) * rules.daysPerYear;
  if (pet.miserableDays >= rules.miserableDays) pet.death = 'neglect';
  else if (pet.age / DAY >= lifespan) pet.death = 'age';
  if (pet.death) pet.score = scoreOf(pet, config);
}

function droppingsAfter(pet: Pet, since: number, { droppingHours, maxDroppings }: Rules): number[] {
  const droppings = [...pet.droppings];
  const period = droppingHours * HOUR;
  let next = Math.floor(since / period) + 1;
  while (period > 0 && next * period <= pet.age && droppings.length < maxDroppings) droppings.push(next++);
  return droppings;
}

/** The pet after it has lived `ms` longer. */
function live(before: Pet, ms: number, config: Config): Pet {
  const { rules, simulation } = config;
  const pet = { ...before, met: { ...before.met } };
  const end = pet.age + ms;
  // A need that the site adds later counts from now, and none builds up while the simulation is off.
  for (const [need] of needsIn(rules)) pet.met[need] = (pet.met[need] ?? pet.age) + (simulation ? 0 : ms);
  while (!pet.death && pet.age < end) {
    pet.age = Math.min(end, (Math.floor(pet.age / DAY) + 1) * DAY);
    if (simulation && pet.age % DAY === 0) endDay(pet, config);
  }
  if (simulation) pet.droppings = pet.death ? [] : droppingsAfter(pet, before.age, rules);
  const cooling = Object.entries(pet.rewarded).filter(([, time]) => pet.age - time < rules.careCooldownHours * HOUR);
  return { ...pet, rewarded: Object.fromEntries(cooling) };
}

/** Lets time pass until `now`, with nobody there. */
export function advance(save: Save, config: Config, time: number): Step {
  const now = Math.floor(time);
  if (Number.isNaN(now) || now <= save.at) return { state: save, events: [] };
  const ms = Math.max(0, Math.min(now, save.seen + Math.round(config.rules.maxAwayDays * DAY)) - save.at);
  const state = { ...save, at: now, clock: save.clock + ms };
  const events: GameEvent[] = [];
  state.pets = save.pets.map((before) => {
    if (ms === 0 || !isOnField(before) || save.options.holiday) return before;
    const pet = live(before, ms, config);
    if (pet.death) events.push({ type: 'death', pet });
    state.score += pet.score;
    return pet;
  });
  const amount = (Math.floor(state.clock / DAY) - Math.floor(save.clock / DAY)) * config.allowance;
  if (amount) events.push({ type: 'pay', amount, reason: 'allowance' });
  state.money = round(state.money + amount);
  return { state, events };
}

/** Lets time pass until `now`, when the visitor comes back. That ends the absence, and a holiday. */
export function visit(save: Save, config: Config, now: number): Step {
  const { state, events } = advance(save, config, now);
  const days = Math.floor((state.at - save.seen) / DAY);
  if (days > 1) events.unshift({ type: 'away', days, counted: Math.min(days, config.rules.maxAwayDays) });
  const isBack = save.options.holiday && state.at - save.seen >= SHORTEST_HOLIDAY;
  if (isBack) events.push({ type: 'holidayOver' });
  const options = isBack ? { ...state.options, holiday: false } : state.options;
  return { state: { ...state, seen: state.at, options }, events };
}
