import { chmodSync, existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import {
  CompiledQuery,
  Kysely,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type SqliteDatabase,
} from 'kysely';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { remember } from '../../../src/core/remember.ts';
import { SetupError } from '../options.ts';
import { reasonOf } from '../reason.ts';
import type { Store, Tables } from './tables.ts';

/** Time for the previous hub process to finish stopping. */
const LOCK_WAIT_MS = 2000;

const fileIn = (folder: string): string => path.join(folder, 'hub.sqlite');

/**
 * Takes the write lock at the start. Otherwise a transaction that reads first fails if another process has written
 * meanwhile.
 */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }

  /** When the disk is full, SQLite has rolled back by itself. Its complaint about that would hide the cause. */
  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    await super.rollbackTransaction(connection).catch((error: Error) => {
      if (!error.message.includes('no transaction is active')) throw error;
    });
  }
}

/** Locks the folder by locking a second, empty database. Unlike a lock file, that is released when a hub dies. */
function lockFolder(folder: string): Sqlite.Database {
  const lock = new Sqlite(path.join(folder, 'hub.lock'), { timeout: LOCK_WAIT_MS });
  try {
    return lock.exec('begin exclusive');
  } catch (cause) {
    lock.close();
    const isBusy = cause instanceof Sqlite.SqliteError && cause.code === 'SQLITE_BUSY';
    throw isBusy ? new Error('another hub is using it. Several hubs need PostgreSQL.', { cause }) : cause;
  }
}

/**
 * Only one hub may open a folder, since two would have separate rate limits and resend each other's mail. A command,
 * such as `reset-password`, may open it beside the hub.
 */
export function openSqlite(folder: string, user: 'hub' | 'command'): Store {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const lock = user === 'hub' ? lockFolder(folder) : undefined;
  const sqlite = new Sqlite(fileIn(folder));
  for (const pragma of ['journal_mode = WAL', 'synchronous = FULL', 'foreign_keys = ON', 'secure_delete = ON']) {
    sqlite.pragma(pragma);
  }
  const database: SqliteDatabase = {
    prepare: remember((sql) => sqlite.prepare(sql)),
    close() {
      sqlite.close();
      lock?.close();
    },
  };
  const dialect = new SqliteDialect({ database });
  dialect.createDriver = () => new ImmediateDriver({ database });
  return {
    db: new Kysely<Tables>({ dialect }),
    dialect: 'sqlite',
    // Only one hub uses the file, so its counts need not cost a write to disk.
    rateLimiter: (keyPrefix, points, duration) => new RateLimiterMemory({ keyPrefix, points, duration }),
  };
}

export function checkSqliteExists(folder: string): void {
  if (existsSync(fileIn(folder))) return;
  throw new SetupError(`There is no hub database in ${path.resolve(folder)}. Give the hub's own --data.`);
}

/** Copies the database as it is at one moment, while a hub goes on writing to it. */
export function backUpSqlite(folder: string, target: string): void {
  checkSqliteExists(folder);
  if (existsSync(target)) throw new SetupError(`${target} exists already. Name a new file.`);
  const sqlite = new Sqlite(fileIn(folder));
  try {
    sqlite.prepare('vacuum into ?').run(target);
    chmodSync(target, 0o600);
  } catch (cause) {
    throw new SetupError(`${target} could not be written: ${reasonOf(cause)}`, { cause });
  } finally {
    sqlite.close();
  }
}
