import { startServer } from './server.ts';

const { origin } = await startServer(Number(process.env.PORT ?? 5173)).catch((error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE') throw error;
  console.log('That port is taken, so the demo is using another.');
  return startServer(0);
});
console.log(`Fieldkeeper's demo is at ${origin}/`);
