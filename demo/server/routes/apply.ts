import type { Route } from '../route.ts';
import received from './received.ts';

const APPLICANTS = ['taken@example.com'];

/** Only the server knows who has applied already. Any other application is checked like every demo form. */
async function apply(request: Request): Promise<Response> {
  const data = await request
    .clone()
    .formData()
    .catch(() => undefined);
  if (!APPLICANTS.includes(`${data?.get('email')}`.trim().toLowerCase())) return received[0]!.answer(request);
  return Response.json(
    { errors: { email: 'Someone has already applied with this address. Use another' } },
    { status: 422 },
  );
}

export default [{ path: '/apply', methods: ['POST'], answer: apply }] satisfies Route[];
