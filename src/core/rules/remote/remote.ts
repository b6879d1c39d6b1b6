import { checkFailed } from '../../check-failed.ts';
import type { Rule, RuleResult } from '../../rule.ts';
import type { RemoteQuestion } from '../../scope.ts';

/** Some servers refuse a value with a 409 or a 422, so any status below 500 may carry an answer. */
async function askServer({ url, field, value, signal }: RemoteQuestion): Promise<RuleResult> {
  const [address] = url.split('#') as [string];
  const query = new URLSearchParams({ [field]: value });
  const response = await fetch(`${address}${address.includes('?') ? '&' : '?'}${query}`, {
    headers: { Accept: 'application/json' },
    cache: 'no-store',
    signal,
  }).catch(() => Promise.reject(checkFailed('network')));
  const { valid, message, meta } = Object(await response.json().catch(() => null));
  if (typeof valid !== 'boolean' || response.status >= 500 || (valid && !response.ok)) throw checkFailed('error');
  return {
    valid,
    message: typeof message === 'string' ? message : undefined,
    meta: typeof meta === 'object' ? meta : undefined,
  };
}

export const remote: Rule<{ url: string }> = {
  async: true,
  read: (written) => (written[0] ? { url: written.join() } : 'takes an address like /check/name'),
  validate(value, { params: { url }, field, values, signal, scope }) {
    const question = { url, field, value, values, signal };
    return scope.remote ? scope.remote(question) : askServer(question);
  },
};
