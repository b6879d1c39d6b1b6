import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

export const MIN_PASSWORD_LENGTH = 10;
export const MAX_PASSWORD_LENGTH = 1000;

/** One of the settings that OWASP gives for scrypt. It takes 16 MB. */
const COST = { N: 2 ** 14, r: 8, p: 5 };
const KEY_BYTES = 32;

interface StoredPassword {
  cost: typeof COST;
  salt: string;
  key: string;
}

/** The password is normalised first, since keyboards differ in how they compose an accented letter. */
function keyOf(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, cost, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const key = (await keyOf(password, salt, COST)).toString('hex');
  return JSON.stringify({ cost: COST, salt, key } satisfies StoredPassword);
}

export async function isRightPassword(password: string, stored: string): Promise<boolean> {
  const { cost, salt, key } = JSON.parse(stored) as StoredPassword;
  return timingSafeEqual(await keyOf(password, salt, cost), Buffer.from(key, 'hex'));
}
