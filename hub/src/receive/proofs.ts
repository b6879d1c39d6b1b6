// The proof of work that a form may ask for. A visitor's browser does it unseen, and it makes posting in bulk costly.
import { randomBytes } from 'node:crypto';
import { createChallenge, verifySolution, type Challenge, type Solution } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { getOrSetProperty } from '../store/properties.ts';
import type { Database } from '../store/tables.ts';
import { HOUR_MS } from '../time.ts';

/** A verified proof. Whether it was used before is checked when its entry is committed. */
export interface Proof {
  nonce: string;
  expires: number;
}

/** It takes 256 tries on average, or about two million rounds of SHA-256, to find a key that starts so. */
const WORK = { algorithm: 'PBKDF2/SHA-256', cost: 8000, keyPrefix: '00' };

export class Proofs {
  readonly #secret: string;

  private constructor(secret: string) {
    this.#secret = secret;
  }

  static async open(db: Database): Promise<Proofs> {
    return new Proofs(await getOrSetProperty(db, 'proof-secret', randomBytes(32).toString('hex')));
  }

  challenge(form: string): Promise<Challenge> {
    const expiresAt = new Date(Date.now() + HOUR_MS);
    return createChallenge({ ...WORK, deriveKey, expiresAt, data: { form }, hmacSignatureSecret: this.#secret });
  }

  /** `header` is JSON in base64. */
  async verify(form: string, header: string): Promise<Proof | undefined> {
    try {
      const sent = JSON.parse(Buffer.from(header, 'base64').toString()) as { challenge: Challenge; solution: Solution };
      const { challenge, solution } = sent;
      const { verified } = await verifySolution({ challenge, solution, deriveKey, hmacSignatureSecret: this.#secret });
      const { nonce, expiresAt, data } = challenge.parameters;
      return verified && data?.form === form ? { nonce, expires: expiresAt! * 1000 } : undefined;
    } catch {
      return undefined;
    }
  }
}
