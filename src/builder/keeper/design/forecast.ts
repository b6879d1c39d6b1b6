import { act, advance, newGame, readConfig, visit, type CareAction, type Config } from '../../../keeper/core/index.ts';
import { DAY } from '../../../keeper/core/simulation.ts';
import type { KeeperDesign } from './design.ts';

export const DAYS = 30;

export interface Forecast {
  /** Happiness as each day ends, from day 0, and again after any care on that day. */
  days: { before: number; after: number }[];
  diesOn?: number;
}

function configOf({ care, startHappiness, miserableDays, maxAwayDays, death }: KeeperDesign): Config {
  const needs = care.filter(({ needed }) => needed).map(({ name, everyDays, decay }) => [name, { everyDays, decay }]);
  const actions = care.map(({ name, happiness }) => [name, { happiness }]);
  const rules = { startHappiness, miserableDays, maxAwayDays };
  const { config } = readConfig({
    rules: { ...rules, needs: Object.fromEntries(needs), actions: Object.fromEntries(actions) },
  });
  return { ...config, death };
}

/** Plays a month of the real game, for a visitor who comes every `gap` days and meets every need, or only looks. */
export function forecast(design: KeeperDesign, gap: number, cares: boolean): Forecast {
  const config = configOf(design);
  const actions = cares ? (Object.keys(config.rules.needs) as CareAction[]) : [];
  let save = newGame(config, 0);
  const pet = () => save.pets[0]!;
  const days = [{ before: pet().happiness, after: pet().happiness }];
  for (let day = 1; day <= DAYS && !pet().death; day++) {
    const comes = day % gap === 0;
    save = (comes ? visit : advance)(save, config, day * DAY).state;
    const before = pet().happiness;
    for (const action of comes && !pet().death ? actions : []) {
      save = act(save, config, { type: 'care', id: pet().id, action }, day * DAY).state;
    }
    days.push({ before, after: pet().happiness });
  }
  return { days, diesOn: pet().death ? days.length - 1 : undefined };
}
