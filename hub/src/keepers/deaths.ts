// A pet can die while its owner is away. The leaderboard reads stored scores, so such games are brought up to date.
import { setImmediate } from 'node:timers/promises';
import { advance } from '../../../src/keeper/core/simulation.ts';
import type { Services } from '../services.ts';
import { changeGames, selectMembers } from './change.ts';

const MAX_AT_ONCE = 2000;

export async function recordDeaths({ store, keepers }: Services, signal: AbortSignal): Promise<void> {
  for (const keeper of await keepers.all()) {
    if (keeper.source === 'removed') continue;
    const due = selectMembers(store.db, keeper).select('sub').where('next_death', '<=', Date.now());
    for (const { sub } of await due.orderBy('next_death').limit(MAX_AT_ONCE).execute()) {
      if (signal.aborted) return;
      await changeGames(store, keeper, [sub], (change) => {
        const game = change.gameOf(sub);
        game.apply(advance(game.state, change.config, change.now));
      });
      // SQLite's driver is synchronous, so yield to let requests be served.
      await setImmediate();
    }
  }
}
