import { receive } from '../received.ts';
import type { Route } from '../route.ts';

export default [{ path: '/received', methods: ['POST'], answer: (request) => receive(request) }] satisfies Route[];
