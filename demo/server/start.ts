import path from 'node:path';
import { startDemoHub } from './hub.ts';
import { freshManual } from './manual.ts';
import type { Route } from './route.ts';
import { keepSavesIn } from './routes/pet-saves.ts';
import { startServer } from './server.ts';

const folder = process.env.DEMO_DATA ?? path.resolve(import.meta.dirname, '../../.cache/demo-hub');
const hub = await startDemoHub(folder);
keepSavesIn(path.join(folder, 'pet-saves.json'));
/** In a static copy of the site this file says `false`, and the home page then sends nothing. */
const hasHub: Route = { path: '/has-hub.json', methods: ['GET'], answer: () => Response.json(true) };

const port = Number(process.env.PORT ?? 5173);
const { origin } = await startServer(port, [hasHub, freshManual], hub).catch((error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE') throw error;
  console.log('That port is taken, so the demo is using another.');
  return startServer(0, [hasHub, freshManual], hub);
});
console.log(`Fieldkeeper's demo is at ${origin}/
The manual is at ${origin}/docs/
Send the form there, and see it in the inbox: ${origin}${await hub.signInLink('/admin/forms/tickets/')}`);
