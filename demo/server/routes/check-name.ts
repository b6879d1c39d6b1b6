import type { Route } from '../route.ts';

const TAKEN = ['admin', 'root', 'keeper', 'guest'];

/** Answers `rules="remote:/check/name"`, whatever the field is called. */
function checkName(request: Request): Response {
  const [name = ''] = [...new URL(request.url).searchParams.values()].slice(-1);
  if (!TAKEN.includes(name.trim().toLowerCase())) return Response.json({ valid: true });
  const suggestion = `${name.trim()}2`;
  return Response.json({ valid: false, message: `That name is taken. Try ${suggestion}`, meta: { suggestion } });
}

export default [{ path: '/check/name', methods: ['GET'], answer: checkName }] satisfies Route[];
