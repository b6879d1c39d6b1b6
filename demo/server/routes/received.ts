import { receive } from '../received.ts';
import type { Route } from '../route.ts';

export default ['/received', '/tickets'].map((path): Route => ({
  path,
  methods: ['POST'],
  answer: (request) => receive(request),
}));
