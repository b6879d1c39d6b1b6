import { receivedPage } from '../received.ts';
import type { Route } from '../route.ts';

export default [
  { path: '/received', methods: ['POST'], answer: async (request) => receivedPage(await request.formData()) },
] satisfies Route[];
