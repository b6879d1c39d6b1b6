import { listExamples } from '../examples.ts';
import type { Route } from '../route.ts';
import { loadRoutes } from '../server.ts';

export default [
  { path: '/examples.json', methods: ['GET'], answer: async () => Response.json(listExamples(await loadRoutes())) },
] satisfies Route[];
