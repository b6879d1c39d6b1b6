// The tables as the code sees them. Times are milliseconds since 1970. SQLite has no booleans, so those are 0 or 1.
import type { Generated, Kysely } from 'kysely';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import type { Folder } from '../../../src/core/records/entry.ts';

type Flag = 0 | 1;

/** `removed` is a form or a keeper whose file has gone. Its entries or members stay. */
export type Source = 'admin' | 'file' | 'removed';
export type DeliveryKind = 'notify' | 'confirm' | 'webhook';

/** Kept up with each change, so that no page has to count. */
export type Tallies = Record<`${Folder}_entries` | `${Folder}_bytes`, number>;

export interface Tables {
  forms: { [Column in keyof Tallies]: Generated<number> } & {
    id: Generated<number>;
    name: string;
    source: Source;
    /** JSON. */
    settings: string;
    /** The newest. */
    version: number;
  };
  versions: { form: number; version: number; html: string; saved: number; retired: Generated<Flag> };
  entries: {
    /** In the order of arrival. It is never shown to a visitor, who could count the entries by it. */
    serial: Generated<number>;
    id: string;
    form: number;
    form_version: number;
    folder: Folder;
    read: Generated<Flag>;
    saved: number;
    /** JSON: `version`, `answers`, `files` and `ignored`. */
    record: string;
    /** The answers' text, in the form that a search compares. */
    search: string;
    /** Of the record and its files. */
    bytes: number;
    idempotency_key: string | null;
    /** A hash of the answers, which tells a repeat from another post with the same key. */
    fingerprint: string;
  };
  chunks: { entry: number; file: number; position: number; bytes: Uint8Array };
  outbox: {
    id: Generated<number>;
    entry: number;
    kind: DeliveryKind;
    /** JSON: the addresses that have the mail already, if the mail server refused others. */
    reached: Generated<string>;
    attempts: Generated<number>;
    /** When to try next, or when the claim of the hub that is trying ends. Null once it has been given up. */
    due: number | null;
    claimed: Generated<Flag>;
    error: string | null;
  };
  /** The confirmations of the last day. `recipient` is a hash. */
  confirmations: { form: number; recipient: string; saved: number };
  spent_proofs: { nonce: string; expires: number };
  keepers: {
    id: Generated<number>;
    name: string;
    source: Source;
    /** JSON, as `readConfig` takes it. */
    config: string;
    /** What the builder made the config from. A file has none. */
    markup: string;
  };
  members: {
    id: Generated<number>;
    keeper: number;
    /** The site's id for the member, or a guest's id. */
    sub: string;
    name: string;
    /** The name, in the form that a search compares. */
    search: string;
    /** Whether the member is hidden from the leaderboard. */
    hidden: Generated<Flag>;
    /** This and the next two are worked out from the save, so that an index can find them. */
    score: number;
    pets: number;
    /** When a pet will die, if the member stays away. */
    next_death: number | null;
    /** The UTC day, counted from 1970, on which care paid `care_paid`. */
    care_day: Generated<number>;
    care_paid: Generated<number>;
    /** JSON: the events that have not been sent to the member yet. */
    events: Generated<string>;
    /** As `writeSave` gives it. */
    save: string;
  };
  /** The actions that have been taken, by the hashes of their keys. */
  action_keys: { member: number; hash: string; saved: number };
  /** The coins that the site has moved, likewise. */
  payments: { member: number; hash: string; amount: number; saved: number };
  /** `pet` is JSON. While it is here, it is in no save. */
  offers: { id: string; giver: number; receiver: number; pet: string; saved: number };
  /** Each visitor's latest visit to each host. `pet` is a name. */
  visits: { visitor: number; host: number; pet: string; saved: number };
  /** `staff` and `member` are subs, so a line outlasts them. `staff` is null for the hub's owner. */
  staff_log: {
    id: Generated<number>;
    keeper: number;
    staff: string | null;
    staff_name: string;
    member: string;
    change: string;
    saved: number;
  };
  /** Sessions and one-time links, by their hashes. */
  tokens: { hash: string; kind: 'session' | 'password' | 'sign-in'; expires: number };
  properties: { name: string; value: string };
  /** In the shape that rate-limiter-flexible expects. */
  rate_limits: { key: string; points: number; expire: number | null };
  migrations: { number: number };
}

/** The database, or a transaction in it. */
export type Database = Kysely<Tables>;

export interface Store {
  db: Database;
  dialect: 'sqlite' | 'postgres';
  /** `name` keeps one limit's counts from another's. */
  rateLimiter(name: string, points: number, seconds: number): RateLimiterAbstract;
}
