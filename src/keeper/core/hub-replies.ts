// What a hub answers under `/keepers/<name>/`. Times are milliseconds since 1970, by the hub's clock.
import type { PublicField, PublicPet } from './community.ts';
import type { Refusal } from './refusal.ts';
import type { Pet, Save } from './save.ts';
import type { GameEvent } from './simulation.ts';

export interface Member {
  /** The site's `sub`, or a guest's id. */
  member: string;
  name: string;
  /** Anyone can choose any nickname, so a guest is shown as one. */
  guest?: boolean;
}

/** A pet on its way to this member. `from` is the giver's id. */
export interface Gift {
  id: string;
  from: string;
  fromName: string;
  pet: Pet;
}

/** A pet on its way from this member. */
export interface Offer {
  id: string;
  to: string;
  toName: string;
  pet: Pet;
}

/** Someone who came by, and the name of the pet that they petted. */
export interface Visitor extends Member {
  pet: string;
  at: number;
}

/** What someone else did to this member's game. `pet` is the pet's name. */
export interface News extends Omit<Member, 'member'> {
  type: 'giftAccepted' | 'giftDeclined' | 'visited';
  pet: string;
}

/** `GET` the keeper's own address. */
export interface KeeperReply {
  /** As `readConfig` takes it. */
  config: unknown;
}

/** `GET me`, and a 200 to `POST me/actions`. */
export interface GameReply extends Member {
  guest: boolean;
  state: Save;
  /** What this request brought about, and what happened since the member's last one. */
  events: (GameEvent | News)[];
  gifts: Gift[];
  offers: Offer[];
  /** The latest first. */
  visitors: Visitor[];
  /** What care can still pay today. */
  carePayLeft: number;
}

/** A 400 or a 409. `values` fill the tokens of the label `code`, so that the browser can say it in its own language. */
export interface RefusalReply {
  code: Refusal['code'];
  message: string;
  values: Refusal['values'];
}

/** `GET members/<sub>`. */
export interface ProfileReply extends Member, PublicField {}

/** `GET members?q=`. */
export interface SearchReply {
  members: Member[];
}

export interface Card extends Member {
  score: number;
  /** The happiest on the field. */
  pet: PublicPet | null;
}

/** `GET cards?member=…&member=…`. It omits those who have no game, and has the config so that cards need one request. */
export interface CardsReply extends KeeperReply {
  members: Card[];
}

export interface Standing extends Member {
  score: number;
  /** How many living pets they have. */
  pets: number;
}

/** `GET leaderboard?limit=&after=`. */
export interface LeaderboardReply {
  members: Standing[];
  /** The `after` of the next page. */
  next: string | null;
}

/** `POST guests` with `{name}`. */
export interface GuestReply extends Member {
  token: string;
}
