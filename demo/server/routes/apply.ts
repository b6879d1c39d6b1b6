import { receive } from '../received.ts';
import type { Route } from '../route.ts';

const APPLICANTS = ['taken@example.com'];

/** Only the server knows who has applied already. */
const refuseRepeats = ({ email }: Record<string, unknown>) =>
  APPLICANTS.includes(`${email}`.toLowerCase())
    ? [{ field: 'email', message: 'Someone has already applied with this address. Use another' }]
    : [];

export default [
  { path: '/apply', methods: ['POST'], answer: (request) => receive(request, refuseRepeats) },
] satisfies Route[];
