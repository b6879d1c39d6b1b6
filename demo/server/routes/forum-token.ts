// The forum's half of a keeper on a hub: it signs a token that says who is playing.
import { createHmac, randomBytes } from 'node:crypto';
import type { Route } from '../route.ts';

const TOKEN_SECONDS = 3600;

const SAMPLE_MEMBERS = new Map([
  ['ada', 'Ada'],
  ['bo', 'Bo'],
]);

/** It is new at each start. An open page then finds its token refused, and asks for another. */
export const MEMBER_SECRET = randomBytes(32).toString('base64url');

export function tokenFor(sub: string): string {
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
  const claims = { sub, name: SAMPLE_MEMBERS.get(sub), exp: Math.floor(Date.now() / 1000) + TOKEN_SECONDS };
  const signed = `${encode({ alg: 'HS256', typ: 'JWT' })}.${encode(claims)}`;
  return `${signed}.${createHmac('sha256', MEMBER_SECRET).update(signed).digest('base64url')}`;
}

function answer(request: Request): Response {
  const member = new URL(request.url).searchParams.get('member') ?? '';
  if (!SAMPLE_MEMBERS.has(member)) return new Response('There is no such sample member.', { status: 404 });
  return new Response(tokenFor(member), { headers: { 'Cache-Control': 'no-store' } });
}

export default [{ path: '/forum-token', methods: ['GET'], answer }] satisfies Route[];
