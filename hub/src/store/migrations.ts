// The database is a stored format. Never change a migration that has been released: add the next one.
import { sql } from 'kysely';
import type { Store } from './tables.ts';

/** The column types that the two databases write differently. */
const TYPES = {
  sqlite: { serial: 'integer primary key autoincrement', bytes: 'blob', bytewiseText: 'text' },
  postgres: {
    serial: 'bigint generated always as identity primary key',
    bytes: 'bytea',
    bytewiseText: 'text collate "C"',
  },
};

type Migration = (types: (typeof TYPES)['sqlite']) => string[];

const formsAndEntries: Migration = ({ serial, bytes }) => [
  `create table forms (
    id ${serial}, name text not null unique, source text not null, settings text not null, version integer not null,
    inbox_entries bigint not null default 0, inbox_bytes bigint not null default 0,
    spam_entries bigint not null default 0, spam_bytes bigint not null default 0,
    bin_entries bigint not null default 0, bin_bytes bigint not null default 0)`,
  `create table versions (
    form bigint not null references forms on delete cascade, version integer not null, html text not null,
    saved bigint not null, retired integer not null default 0, primary key (form, version))`,
  `create table entries (
    serial ${serial}, id text not null unique, form bigint not null references forms on delete cascade,
    form_version integer not null, folder text not null, read integer not null default 0, saved bigint not null,
    record text not null, search text not null, bytes bigint not null, idempotency_key text, fingerprint text not null)`,
  'create index entries_by_folder on entries (form, folder, serial)',
  'create unique index entries_by_key on entries (form, idempotency_key) where idempotency_key is not null',
  `create table chunks (
    entry bigint not null references entries on delete cascade, file integer not null, position integer not null,
    bytes ${bytes} not null, primary key (entry, file, position))`,
  `create table outbox (
    id ${serial}, entry bigint not null references entries on delete cascade, kind text not null,
    reached text not null default '[]', attempts integer not null default 0, due bigint,
    claimed integer not null default 0, error text)`,
  'create index outbox_by_due on outbox (kind, due)',
  'create index outbox_by_entry on outbox (entry)',
  `create table confirmations (
    form bigint not null references forms on delete cascade, recipient text not null, saved bigint not null)`,
  'create index confirmations_by_form on confirmations (form, saved)',
  'create table spent_proofs (nonce text primary key, expires bigint not null)',
  'create table tokens (hash text primary key, kind text not null, expires bigint not null)',
  'create table properties (name text primary key, value text not null)',
  'create table rate_limits (key varchar(255) primary key, points integer not null default 0, expire bigint)',
];

const keepersAndMembers: Migration = ({ serial, bytewiseText }) => [
  `create table keepers (
    id ${serial}, name text not null unique, source text not null, config text not null, markup text not null)`,
  `create table members (
    id ${serial}, keeper bigint not null references keepers on delete cascade, sub text not null, name text not null,
    search ${bytewiseText} not null, hidden integer not null default 0, score double precision not null,
    pets integer not null, next_death bigint, care_day integer not null default 0,
    care_paid double precision not null default 0, events text not null default '[]', save text not null)`,
  'create unique index members_by_sub on members (keeper, sub)',
  'create index members_by_name on members (keeper, search, id)',
  'create index members_by_score on members (keeper, hidden, score desc, id)',
  'create index members_by_next_death on members (keeper, next_death) where next_death is not null',
  `create table action_keys (
    member bigint not null references members on delete cascade, hash text not null, saved bigint not null,
    primary key (member, hash))`,
  'create index action_keys_by_age on action_keys (saved)',
  `create table payments (
    member bigint not null references members on delete cascade, hash text not null,
    amount double precision not null, saved bigint not null, primary key (member, hash))`,
  `create table offers (
    id text primary key, giver bigint not null references members on delete cascade,
    receiver bigint not null references members on delete cascade, pet text not null, saved bigint not null)`,
  'create index offers_by_giver on offers (giver)',
  'create index offers_by_receiver on offers (receiver)',
  `create table visits (
    visitor bigint not null references members on delete cascade,
    host bigint not null references members on delete cascade, pet text not null, saved bigint not null,
    primary key (visitor, host))`,
  'create index visits_by_host on visits (host, saved)',
  'create index visits_by_age on visits (saved)',
  `create table staff_log (
    id ${serial}, keeper bigint not null references keepers on delete cascade, staff text, staff_name text not null,
    member text not null, change text not null, saved bigint not null)`,
  'create index staff_log_by_keeper on staff_log (keeper, id)',
];

/** The first has the number 1. */
const MIGRATIONS = [formsAndEntries, keepersAndMembers];

/** Any number, as long as every hub uses the same. */
const LOCK = 4_653_128;

/** All in one transaction, so that a crash leaves the database as it was. */
export async function migrate({ db, dialect }: Store): Promise<void> {
  await db.transaction().execute(async (trx) => {
    if (dialect === 'postgres') await sql`select pg_advisory_xact_lock(${LOCK})`.execute(trx);
    await sql`create table if not exists migrations (number integer primary key)`.execute(trx);
    const done = (await trx.selectFrom('migrations').select('number').execute()).length;
    if (done > MIGRATIONS.length) {
      throw new Error(`it has format ${done}, and this hub knows only up to ${MIGRATIONS.length}. Upgrade the hub.`);
    }
    for (let number = done + 1; number <= MIGRATIONS.length; number++) {
      for (const statement of MIGRATIONS[number - 1]!(TYPES[dialect])) await sql.raw(statement).execute(trx);
      await trx.insertInto('migrations').values({ number }).execute();
    }
  });
}
