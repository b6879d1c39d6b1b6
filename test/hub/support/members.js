// Members of a keeper, who call a hub as a page would.
import { createHmac, randomUUID } from 'node:crypto';
import { TOKEN } from './hub.js';

export const SECRET = 'a secret that the site and the hub share';
export const COINS_TOKEN = 'a-token-for-coins';
export const KEEPER_ENV = { HUB_MEMBER_SECRET: SECRET, HUB_COINS_TOKEN: COINS_TOKEN };

const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** A claim that is given as `undefined` is left out. */
export function sign(claims, { secret = SECRET, header = { alg: 'HS256' }, hash = 'sha256' } = {}) {
  const signed = `${encode(header)}.${encode({ exp: Math.floor(Date.now() / 1000) + 3600, ...claims })}`;
  return `${signed}.${createHmac(hash, secret).update(signed).digest('base64url')}`;
}

/** With a `body` it posts. One that is not text is sent as JSON. */
export const call = (hub, address, { token, body, method = body === undefined ? 'GET' : 'POST' } = {}) =>
  hub.request(address, {
    method,
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });

export function keeperAt(hub, name = 'meadow') {
  const ask = (path, options) => call(hub, `/keepers/${name}${path && `/${path}`}`, options);
  const api = (sub, path, options) =>
    call(hub, `/api/keepers/${name}/members/${encodeURIComponent(sub)}${path}`, { token: TOKEN, ...options });
  const playerWith = (sub, token) => ({
    sub,
    token,
    ask: (path) => ask(path, { token }),
    game: async (query = '') => (await ask(`me${query}`, { token })).body,
    act: (action, key = randomUUID()) => ask('me/actions', { token, body: { key, action } }),
  });
  const member = (sub, claims) => playerWith(sub, sign({ sub, name: sub, ...claims }));
  return {
    ask,
    api,
    playerWith,
    member,
    staff: (sub = 'moderator') => member(sub, { staff: true, aud: name }),
    /** A member who has opened the game, with the `pet` that it starts with. */
    async join(sub, claims) {
      const player = member(sub, claims);
      return { ...player, pet: (await player.game()).state.pets[0] };
    },
    async guest(nickname) {
      const { body } = await ask('guests', { body: { name: nickname } });
      return playerWith(body.member, body.token);
    },
    bringIn: (sub, body, query = '') => api(sub, `/save${query}`, { method: 'PUT', body }),
    coins: (sub, amount, key = randomUUID()) => api(sub, '/coins', { token: COINS_TOKEN, body: { amount, key } }),
  };
}

export const refusalOf = ({ status, body }) => `${status} ${body.code}`;
