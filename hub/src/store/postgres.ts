import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import type { Store, Tables } from './tables.ts';

/** During an outage, a visitor gets an error after these times instead of waiting. */
const CONNECT_TIMEOUT_MS = 5000;
const QUERY_TIMEOUT_MS = 30_000;

/** The driver gives these as text. Our counts, sizes and times all fit a number. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

export function openPostgres(connectionString: string): Store {
  const pool = new pg.Pool({
    connectionString,
    types,
    keepAlive: true,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    // A hub that vanishes in the middle of a post must not keep its form locked for the others.
    idle_in_transaction_session_timeout: QUERY_TIMEOUT_MS,
  });
  // A lost connection also fails its query, which is where it is handled. With no listener it would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));

  const table = { storeClient: pool, tableName: 'rate_limits', tableCreated: true, clearExpiredByTimeout: false };
  return {
    db: new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) }),
    dialect: 'postgres',
    rateLimiter: (keyPrefix, points, duration) => new RateLimiterPostgres({ ...table, keyPrefix, points, duration }),
  };
}
