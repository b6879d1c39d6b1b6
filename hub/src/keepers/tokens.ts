// Who is playing: checks the tokens that a site signs for its members, and makes and checks those of guests.
import { randomBytes, subtle, type webcrypto } from 'node:crypto';
import { errors, jwtVerify, SignJWT, type JWTPayload } from 'jose';
import { fail, Failure } from '../failure.ts';
import type { Options } from '../options.ts';
import { getOrSetProperty } from '../store/properties.ts';
import type { Database } from '../store/tables.ts';
import { memberNameFrom, problemWithSub } from './identity.ts';
import type { Keeper } from './library.ts';

type Key = webcrypto.CryptoKey;

export interface Player {
  sub: string;
  name: string;
  isStaff: boolean;
}

const GUEST_KEY_ID = 'fieldkeeper-guest';
const MIN_SECRET_LENGTH = 32;
/** How far a site's clock may be ahead, for a token with `nbf`. An expired token gets no such grace. */
const CLOCK_TOLERANCE_SECONDS = 60;
/** A larger `exp` must be in milliseconds: in seconds, this is the year 5138. */
const LATEST_EXPIRY = 1e11;

const keyFrom = (secret: string): Promise<Key> =>
  subtle.importKey('raw', Buffer.from(secret), { name: 'HMAC', hash: 'SHA-256' }, false, ['sign', 'verify']);

function refuse(reason: string): never {
  fail(401, `The token ${reason}.`, 'badToken');
}

function refuseAsExpired(): never {
  fail(401, 'The token has expired.', 'tokenExpired');
}

function explain(error: unknown): never {
  if (error instanceof Failure) throw error;
  if (error instanceof errors.JWTExpired) refuseAsExpired();
  if (error instanceof errors.JOSEAlgNotAllowed) refuse('must be signed with HS256');
  if (error instanceof errors.JWSSignatureVerificationFailed) {
    refuse('has a wrong signature. It must be signed with the hub’s HUB_MEMBER_SECRET');
  }
  if (error instanceof errors.JWTClaimValidationFailed) {
    if (error.reason === 'invalid') refuse(`must have a number of seconds as “${error.claim}”`);
    refuse(`is not valid yet: its “${error.claim}” is in the future`);
  }
  refuse('is not a JWT: three parts in base64url, with dots between them');
}

function checkExpiry({ exp }: JWTPayload): void {
  if (exp === undefined) refuse('has no “exp”, the time at which it ends');
  if (exp > LATEST_EXPIRY) refuse('has “exp” in milliseconds. It must be in seconds since 1970');
  if (exp * 1000 <= Date.now()) refuseAsExpired();
}

function checkAudience({ aud, staff }: JWTPayload, { name }: Keeper): void {
  if (aud == null && staff === true) refuse(`is for staff, so it needs “aud” with this keeper’s name, “${name}”`);
  const isNamed = aud == null || [aud].flat().some((each) => typeof each === 'string' && each.toLowerCase() === name);
  if (!isNamed) refuse(`is for another keeper: its “aud” must be “${name}”`);
}

/** PHP and SQL give a member's id as a number. */
function subIn(claims: JWTPayload): string {
  const given: unknown = claims.sub;
  if (given == null) refuse('has no “sub”, the member’s id');
  if (typeof given !== 'string' && !Number.isSafeInteger(given)) {
    refuse('must have text, or a whole number of up to 15 digits, as “sub”');
  }
  const problem = problemWithSub(String(given));
  return problem ? refuse(`has a “sub” that ${problem}`) : String(given);
}

function nameIn({ name }: JWTPayload, sub: string): string {
  if (name === undefined) refuse('has no “name”');
  if (name !== null && typeof name !== 'string' && typeof name !== 'number') refuse('must have text as “name”');
  return memberNameFrom(String(name ?? ''), sub);
}

export class MemberTokens {
  readonly #siteKey: Key | undefined;
  readonly #guestKey: Key;

  constructor(siteKey: Key | undefined, guestKey: Key) {
    this.#siteKey = siteKey;
    this.#guestKey = guestKey;
  }

  static async open(db: Database, { memberSecret, log }: Options): Promise<MemberTokens> {
    if (memberSecret && memberSecret.length < MIN_SECRET_LENGTH) {
      log(
        `HUB_MEMBER_SECRET is short enough to be guessed from a token. Use ${MIN_SECRET_LENGTH} random characters or more.`,
      );
    }
    const guestSecret = await getOrSetProperty(db, 'guest-secret', randomBytes(32).toString('hex'));
    return new MemberTokens(memberSecret ? await keyFrom(memberSecret) : undefined, await keyFrom(guestSecret));
  }

  /** It never expires, since a guest has no other way back to their game. */
  signForGuest(keeper: Keeper, { sub, name }: Player): Promise<string> {
    return new SignJWT({ sub, name, aud: keeper.name })
      .setProtectedHeader({ alg: 'HS256', kid: GUEST_KEY_ID })
      .sign(this.#guestKey);
  }

  /** Throws a 401 that names the cause. */
  async playerOf(token: string | undefined, keeper: Keeper): Promise<Player> {
    if (!token) fail(401, 'Send the member’s token, as “Authorization: Bearer <token>”.', 'noToken');
    const { payload, protectedHeader } = await jwtVerify(token, ({ kid }) => this.#keyFor(kid), {
      algorithms: ['HS256'],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    }).catch(explain);
    checkAudience(payload, keeper);

    if (protectedHeader.kid === GUEST_KEY_ID) {
      if (!keeper.config.guests) fail(401, 'This keeper no longer takes guests.', 'noGuests');
      return { sub: String(payload.sub), name: String(payload.name), isStaff: false };
    }
    checkExpiry(payload);
    const sub = subIn(payload);
    return { sub, name: nameIn(payload, sub), isStaff: payload.staff === true };
  }

  #keyFor(keyId: string | undefined): Key {
    if (keyId === GUEST_KEY_ID) return this.#guestKey;
    return this.#siteKey ?? refuse('cannot be checked, because the hub has no HUB_MEMBER_SECRET');
  }
}
