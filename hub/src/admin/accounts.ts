// The owner's password, sessions and one-time links. The database has only their hashes.
import { hash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import type { Options } from '../options.ts';
import { getProperty, setProperty } from '../store/properties.ts';
import { countTry, secondsToWait } from '../store/rate-limit.ts';
import type { Database, Store, Tables } from '../store/tables.ts';
import { DAY_MS } from '../time.ts';
import { hashPassword, isRightPassword } from './passwords.ts';

type TokenKind = Tables['tokens']['kind'];
/** The settings that hold a program's bearer token. */
export type ProgramToken = 'adminToken' | 'coinsToken';

export interface Attempt {
  isRight: boolean;
  /** The seconds to wait, if there have been too many wrong ones. */
  retryAfter: number;
}

export const SESSION_MS = 7 * DAY_MS;
const MAX_WRONG_TRIES = 10;
const LOCK_SECONDS = 15 * 60;

const digest = (token: string): string => hash('sha256', token);

export class Accounts {
  readonly #db: Database;
  readonly #options: Options;
  readonly #passwordTries: RateLimiterAbstract;
  readonly #tokenTries: Record<ProgramToken, RateLimiterAbstract>;

  constructor(store: Store, options: Options) {
    this.#db = store.db;
    this.#options = options;
    this.#passwordTries = store.rateLimiter('password', MAX_WRONG_TRIES, LOCK_SECONDS);
    this.#tokenTries = {
      adminToken: store.rateLimiter('token', MAX_WRONG_TRIES, LOCK_SECONDS),
      coinsToken: store.rateLimiter('coins', MAX_WRONG_TRIES, LOCK_SECONDS),
    };
  }

  async hasPassword(): Promise<boolean> {
    return (await getProperty(this.#db, 'password')) !== undefined;
  }

  async passwordLink(): Promise<string> {
    return `/admin/password?token=${await this.#issue('password', DAY_MS)}`;
  }

  async signInLink(next = '/admin/'): Promise<string> {
    return `/admin/enter?${new URLSearchParams({ token: await this.#issue('sign-in', DAY_MS), next })}`;
  }

  startSession(): Promise<string> {
    return this.#issue('session', SESSION_MS);
  }

  isSignedIn(session: string | undefined): Promise<boolean> {
    return this.isValid('session', session);
  }

  async isValid(kind: TokenKind, token: string | undefined): Promise<boolean> {
    if (!token) return false;
    const found = this.#db.selectFrom('tokens').select(['kind', 'expires']).where('hash', '=', digest(token));
    const row = await found.executeTakeFirst();
    return row?.kind === kind && row.expires > Date.now();
  }

  /** Deletes a token, and returns whether it was valid. */
  async spend(kind: TokenKind, token: string, db = this.#db): Promise<boolean> {
    const deletion = db.deleteFrom('tokens').where('hash', '=', digest(token)).where('kind', '=', kind);
    const row = await deletion.returning('expires').executeTakeFirst();
    return row !== undefined && row.expires > Date.now();
  }

  /** Sets the password, and ends every session and one-time link. Returns false if `token` is not valid. */
  async setPassword(token: string, password: string): Promise<boolean> {
    const hashed = await hashPassword(password);
    return this.#db.transaction().execute(async (trx) => {
      if (!(await this.spend('password', token, trx))) return false;
      await trx.deleteFrom('tokens').execute();
      await setProperty(trx, 'password', hashed);
      return true;
    });
  }

  /** The try is counted before the password is checked, so that parallel guesses cannot get past the limit. */
  async checkPassword(password: string, client: string): Promise<Attempt> {
    const retryAfter = await countTry(this.#passwordTries, client);
    const stored = retryAfter ? undefined : await getProperty(this.#db, 'password');
    const isRight = stored !== undefined && (await isRightPassword(password, stored));
    if (isRight) await this.#passwordTries.delete(client);
    return { isRight, retryAfter };
  }

  async checkToken(setting: ProgramToken, token: string, client: string): Promise<Attempt> {
    const rightToken = this.#options[setting];
    const tries = this.#tokenTries[setting];
    const retryAfter = await secondsToWait(tries, client);
    if (retryAfter || !rightToken) return { isRight: false, retryAfter };
    const isRight = timingSafeEqual(Buffer.from(digest(token)), Buffer.from(digest(rightToken)));
    return { isRight, retryAfter: isRight ? 0 : await countTry(tries, client) };
  }

  async #issue(kind: TokenKind, lifetimeMs: number): Promise<string> {
    const token = randomBytes(24).toString('hex');
    await this.#db
      .insertInto('tokens')
      .values({ hash: digest(token), kind, expires: Date.now() + lifetimeMs })
      .execute();
    return token;
  }
}
