// Pets on their way from one member to another. An offer changes only while both members are locked.
import { randomUUID } from 'node:crypto';
import { acceptPet, offerPet, recordGift, returnPet } from '../../../src/keeper/core/community.ts';
import type { GameReply } from '../../../src/keeper/core/hub-replies.ts';
import type { Pet } from '../../../src/keeper/core/save.ts';
import type { Database } from '../store/tables.ts';
import type { Change } from './change.ts';
import { isGuest, newsOf } from './identity.ts';
import type { MemberGame } from './member-game.ts';

const MAX_TO_RECEIVER = 20;
const MAX_FROM_GIVER = 20;
const MAX_BETWEEN_TWO = 5;

export interface WaitingOffer {
  id: string;
  pet: Pet;
  from: string;
  fromName: string;
  to: string;
  toName: string;
}

/** The offers to and from a member, oldest first. */
export async function offersOf(db: Database, member: number): Promise<WaitingOffer[]> {
  const rows = await db
    .selectFrom('offers')
    .innerJoin('members as givers', 'givers.id', 'giver')
    .innerJoin('members as receivers', 'receivers.id', 'receiver')
    .select(['offers.id', 'pet', 'givers.sub as from', 'givers.name as fromName'])
    .select(['receivers.sub as to', 'receivers.name as toName'])
    .where((where) => where.or([where('giver', '=', member), where('receiver', '=', member)]))
    .orderBy('saved')
    .orderBy('offers.id')
    .execute();
  return rows.map((row) => ({ ...row, pet: JSON.parse(row.pet) as Pet }));
}

export async function giftsAndOffersOf(db: Database, game: MemberGame): Promise<Pick<GameReply, 'gifts' | 'offers'>> {
  const all = await offersOf(db, game.id);
  return {
    gifts: all.filter(({ to }) => to === game.sub).map(({ id, from, fromName, pet }) => ({ id, from, fromName, pet })),
    offers: all.filter(({ from }) => from === game.sub).map(({ id, to, toName, pet }) => ({ id, to, toName, pet })),
  };
}

async function checkRoomForOffer(change: Change, giver: MemberGame, receiver: MemberGame): Promise<void> {
  const received = await change.trx.selectFrom('offers').select('giver').where('receiver', '=', receiver.id).execute();
  const between = received.filter((offer) => offer.giver === giver.id);
  if (received.length >= MAX_TO_RECEIVER || between.length >= MAX_BETWEEN_TWO) {
    change.refuse('tooManyOffers', { name: receiver.name });
  }
  const given = await change.trx.selectFrom('offers').select('id').where('giver', '=', giver.id).execute();
  if (given.length >= MAX_FROM_GIVER) change.refuse('tooManyOffers', { name: giver.name });
}

export async function give(change: Change, giver: MemberGame, { id, to }: { id: string; to: string }): Promise<void> {
  if (isGuest(giver.sub)) change.refuse('guestGift');
  if (to === giver.sub) change.refuse('toSelf');
  const receiver = change.gameOf(to);
  const step = offerPet(giver.state, change.config, id, change.now);
  await checkRoomForOffer(change, giver, receiver);
  giver.apply(step);
  const offer = { id: randomUUID(), giver: giver.id, receiver: receiver.id, pet: JSON.stringify(step.pet) };
  await change.trx
    .insertInto('offers')
    .values({ ...offer, saved: change.now })
    .execute();
}

/** The offer was read before its members were locked, so it may have gone since. */
async function removeOffer(change: Change, { id }: WaitingOffer): Promise<void> {
  const removed = await change.trx.deleteFrom('offers').where('id', '=', id).returning('id').execute();
  if (removed.length === 0) change.refuse('noOffer');
}

export async function accept(change: Change, receiver: MemberGame, offer: WaitingOffer): Promise<void> {
  if (offer.to !== receiver.sub) change.refuse('noOffer');
  await removeOffer(change, offer);
  const giver = change.gameOf(offer.from);
  receiver.apply(acceptPet(receiver.state, change.config, offer, change.now));
  giver.apply(recordGift(giver.state, change.config, offer.pet, change.now));
  giver.events.push(newsOf('giftAccepted', receiver, offer.pet));
}

/** The receiver declines the pet, or the giver takes it back. */
export async function sendHome(change: Change, sender: MemberGame, offer: WaitingOffer): Promise<void> {
  await removeOffer(change, offer);
  const giver = change.gameOf(offer.from);
  giver.apply(returnPet(giver.state, change.config, offer, change.now));
  if (sender !== giver) giver.events.push(newsOf('giftDeclined', sender, offer.pet));
}
