import type { Route } from '../route.ts';

const PERCENTS = new Map([
  ['SPRING10', 10],
  ['FRIEND15', 15],
]);

/** Answers `rules="remote:/check/discount"`. The form's total reads the `meta`. */
function checkDiscount(request: Request): Response {
  const [code = ''] = new URL(request.url).searchParams.values();
  const percent = PERCENTS.get(code.replace(/[\s-]/g, '').toUpperCase());
  if (percent) return Response.json({ valid: true, meta: { percent } });
  return Response.json({ valid: false, message: 'We do not know that code. Check it, or leave it out' });
}

export default [{ path: '/check/discount', methods: ['GET'], answer: checkDiscount }] satisfies Route[];
