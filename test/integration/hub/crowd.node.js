// Many members act at once, with repeats, lost replies and `kill -9`. SEED picks their choices, and KILLS the length.
// On PostgreSQL there are two hubs. The order in which requests meet is the machine's, so a seed does not fix it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { DEFAULT_CONFIG, named } from '../../../src/keeper/core/config.ts';
import { DAY } from '../../../src/keeper/core/simulation.ts';
import { databases } from '../../hub/support/databases.js';
import { eventually, homeFor } from '../../hub/support/hub.js';
import { KEEPER_ENV, keeperAt } from '../../hub/support/members.js';

const SEED = Number(process.env.SEED ?? 1);
const KILLS = Number(process.env.KILLS ?? 3);
const STEPS_BETWEEN_KILLS = 200;
const SUBS = Array.from({ length: 10 }, (_, index) => `member ${index}`);
const DEVICES_EACH = 2;
const MEADOW = { startMoney: 200, dailyCarePay: 4, maxPets: 8, animals: [], rules: { careCooldownHours: 0 } };

const priceOf = (list, name) => named(DEFAULT_CONFIG[list], name).price;
const pick = (list, { index }) => list[index % list.length];
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** Each makes a request from what a device last saw, which may be out of date. A pet's name is its own for good. */
const MOVES = {
  adopt: (seen, choice, key) => ({
    action: { type: 'adopt', id: key, name: key, species: pick(['duck', 'cat'], choice) },
  }),
  buy: () => ({ action: { type: 'buy', item: 'cake' } }),
  care: ({ pet }) => pet && { action: { type: 'care', id: pet.id, action: 'feed' } },
  sell: ({ pet }) => pet && { pet, action: { type: 'part', id: pet.id, how: 'sell' } },
  give: ({ pet }, { other }) => pet && { action: { type: 'give', id: pet.id, to: other } },
  accept: ({ gift }) => gift && { pet: gift.pet, from: gift.from, action: { type: 'accept', id: gift.id } },
  decline: ({ gift }) => gift && { action: { type: 'decline', id: gift.id } },
  takeBack: ({ offer }) => offer && { action: { type: 'decline', id: offer.id } },
  visit: ({ theirs }, { other }) => theirs && { action: { type: 'visit', member: other, id: theirs.id } },
  grant: (seen, choice, key, sub) => ({ action: { type: 'grant', member: sub, species: 'fox', name: key } }),
  coins: (seen, { amount }) => ({ amount }),
};

const CHOICE = fc.record({
  move: fc.constantFrom(...Object.keys(MOVES), 'give', 'give', 'accept', 'accept', 'sell'),
  other: fc.constantFrom(...SUBS),
  index: fc.nat(1000),
  amount: fc.integer({ min: -60, max: 90 }),
  mishap: fc.constantFrom('none', 'none', 'sent twice at once', 'reply lost'),
});

/** What the requests that were taken, each counted once, leave a member with. */
function expectedOf(sub, taken) {
  const own = (move) => taken.filter((each) => each.sub === sub && each.move === move);
  const accepted = taken.filter(({ move }) => move === 'accept');
  const gifts = new Set(accepted.map(({ pet }) => pet.name));
  const salePrice = ({ pet }) =>
    gifts.has(pet.name) || pet.species === 'fox' ? 0 : priceOf('species', pet.species) / 2;
  const money =
    MEADOW.startMoney +
    sum(own('coins').map(({ amount }) => amount)) +
    sum(own('sell').map(salePrice)) +
    Math.min(own('care').length, MEADOW.dailyCarePay) -
    sum(own('adopt').map(({ action }) => priceOf('species', action.species))) -
    own('buy').length * priceOf('items', 'cake');

  const pets = [...own('adopt'), ...own('grant')].map(({ action }) => action.name);
  pets.push(...own('accept').map(({ pet }) => pet.name));
  for (const { pet } of [...own('sell'), ...accepted.filter(({ from }) => from === sub)]) {
    assert.ok(pets.includes(pet.name), `${pet.name} left ${sub} more often than it came`);
    pets.splice(pets.indexOf(pet.name), 1);
  }
  return { money, cakes: own('buy').length, pets: pets.sort() };
}

describe('a crowd of members on hubs that are killed again and again', () => {
  it('makes no coin from nothing, and leaves each pet in exactly one place', async (test) => {
    // The cap on care pay starts again at midnight.
    await eventually(() => Date.now() % DAY < DAY - 120_000, 180);
    const home = await homeFor(test, { 'keepers/meadow.json': MEADOW });
    const start = () => home.start({ env: KEEPER_ENV });
    const hubs = await Promise.all(Array.from({ length: databases.name === 'postgres' ? 2 : 1 }, start));
    for (const sub of SUBS) await keeperAt(hubs[0]).join(sub);

    const taken = [];
    const counts = { steps: 0, brokenOff: 0 };
    let isOver = false;

    /** Sends until a hub answers. */
    async function deliver(send, first) {
      let turn = first;
      const reply = await eventually(() => send(keeperAt(hubs[turn++ % hubs.length])).catch(() => undefined));
      if (turn > first + 1) counts.brokenOff++;
      assert.ok([200, 409].includes(reply.status), reply.text);
      return reply;
    }

    async function repliesTo(send, { mishap, index }) {
      if (mishap === 'sent twice at once') return Promise.all([deliver(send, 0), deliver(send, 1)]);
      const reply = await deliver(send, index);
      if (mishap === 'none') return [reply];
      const again = await deliver(send, index + 1);
      if (reply.status === 200) assert.equal(again.status, 200, 'a repeat of what was taken is not refused');
      return [again];
    }

    async function useDevice(sub, device) {
      const choices = fc.sample(CHOICE, { seed: SEED * 1000 + device, numRuns: 1000, unbiased: true });
      for (let step = 0; !isOver; step++) {
        const choice = choices[step % choices.length];
        const { state, gifts, offers } = (await deliver((meadow) => meadow.member(sub).ask('me?idle'), step)).body;
        const shown = [...state.pets, ...[...gifts, ...offers].map(({ pet }) => pet)].map(({ name }) => name);
        assert.equal(new Set(shown).size, shown.length, 'no reply shows a pet twice');

        const key = `${device}-${step}`;
        const seen = { pet: pick(state.pets, choice), gift: pick(gifts, choice), offer: pick(offers, choice) };
        if (choice.move === 'visit') {
          const profile = await deliver((meadow) => meadow.ask(`members/${choice.other}`), step);
          seen.theirs = pick(profile.body.pets, choice);
        }
        const request = MOVES[choice.move](seen, choice, key, sub);
        if (!request) continue;
        const send = (meadow) => {
          if (choice.move === 'coins') return meadow.coins(sub, request.amount, key);
          return (choice.move === 'grant' ? meadow.staff(choice.other) : meadow.member(sub)).act(request.action, key);
        };
        const replies = await repliesTo(send, choice);
        if (replies.some(({ status }) => status === 200)) taken.push({ sub, move: choice.move, ...request });
        counts.steps++;
      }
    }

    async function killAgainAndAgain() {
      for (let kills = 0; kills <= KILLS; kills++) {
        const goal = counts.steps + STEPS_BETWEEN_KILLS;
        await eventually(() => isOver || counts.steps >= goal);
        if (isOver || kills === KILLS) break;
        await hubs[kills % hubs.length].stop('SIGKILL');
        hubs[kills % hubs.length] = await start();
      }
    }

    const devices = SUBS.flatMap((sub) => Array(DEVICES_EACH).fill(sub)).map(useDevice);
    const ends = await Promise.allSettled(
      [...devices, killAgainAndAgain()].map((each) => each.finally(() => (isOver = true))),
    );
    for (const { reason } of ends) if (reason) throw reason;

    const games = await Promise.all(SUBS.map((sub) => keeperAt(hubs[0]).member(sub).game()));
    const everyPet = [];
    for (const { member, state, offers } of games) {
      const pets = [...state.pets, ...offers.map(({ pet }) => pet)].map(({ name }) => name).sort();
      assert.deepEqual({ money: state.money, cakes: state.items.cake ?? 0, pets }, expectedOf(member, taken), member);
      everyPet.push(...pets);
    }
    assert.equal(new Set(everyPet).size, everyPet.length);
    const idsIn = (list) => games.flatMap((game) => game[list].map(({ id }) => id)).sort();
    assert.deepEqual(idsIn('gifts'), idsIn('offers'));

    assert.ok(counts.brokenOff >= KILLS, 'each kill broke requests off');
    const untried = Object.keys(MOVES).filter((move) => !taken.some((each) => each.move === move));
    assert.deepEqual(untried, []);
    test.diagnostic(`Seed ${SEED}: ${counts.steps} requests, ${taken.length} taken, ${counts.brokenOff} broken off`);
  });
});
