// The hub behind `npm start`. It takes the home page's form, which is also the README's, and the cottage's.
// It also keeps the forum's pets.
import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Hub } from '../../hub/index.d.ts';
import { PAGES } from './files.ts';
import { FORUM_CONFIG, seedForum } from './forum.ts';
import { MEMBER_SECRET } from './routes/forum-token.ts';

export const isForHub = (url: string): boolean =>
  /^\/(?:forms|keepers|admin|api|fieldkeeper|health)(?:[/?]|$)/.test(url);

export async function startDemoHub(folder: string): Promise<Hub> {
  const config = path.join(folder, 'config');
  await mkdir(path.join(config, 'forms'), { recursive: true });
  await copyFile(path.join(PAGES, 'index.html'), path.join(config, 'forms/tickets.html'));
  await copyFile(path.join(PAGES, 'booking.html'), path.join(config, 'forms/booking.html'));
  await mkdir(path.join(config, 'keepers'), { recursive: true });
  await writeFile(path.join(config, 'keepers/meadow.json'), JSON.stringify(FORUM_CONFIG));
  const { createHub } = await import('../../hub/src/index.ts');
  const hub = await createHub({ data: path.join(folder, 'data'), config, memberSecret: MEMBER_SECRET });
  await seedForum(hub);
  return hub;
}

/** Bodies are streamed both ways, since the hub has limits of its own. */
export async function passToHub(hub: Hub, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const { method, url, socket } = incoming;
  const headers = incoming.headers as Record<string, string>;
  const body = method === 'GET' || method === 'HEAD' ? null : (Readable.toWeb(incoming) as ReadableStream);
  const init = { method, headers, body, duplex: 'half' };
  const response = await hub.fetch(new Request(`http://${headers.host}${url}`, init), {
    address: socket.remoteAddress,
  });
  outgoing.writeHead(response.status, [...response.headers].flat());
  await pipeline((response.body as AsyncIterable<Uint8Array> | null) ?? [], outgoing);
}
