import { RateLimiterRes, type RateLimiterAbstract } from 'rate-limiter-flexible';

const secondsIn = ({ msBeforeNext }: RateLimiterRes): number => Math.max(1, Math.ceil(msBeforeNext / 1000));

/** Counts one try. Gives the seconds to wait if that was one too many, and otherwise 0. */
export async function countTry(limiter: RateLimiterAbstract, key: string): Promise<number> {
  try {
    await limiter.consume(key);
    return 0;
  } catch (refusal) {
    if (refusal instanceof RateLimiterRes) return secondsIn(refusal);
    throw refusal;
  }
}

/** The seconds until the next try is allowed, without counting one. */
export async function secondsToWait(limiter: RateLimiterAbstract, key: string): Promise<number> {
  const state = await limiter.get(key);
  return state && state.remainingPoints === 0 && state.msBeforeNext > 0 ? secondsIn(state) : 0;
}
