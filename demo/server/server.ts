import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Hub } from '../../hub/index.d.ts';
import { serveFile } from './files.ts';
import { isForHub, passToHub } from './hub.ts';
import type { Route } from './route.ts';

const MAX_BODY_MB = 10;
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

/** The pages with a game, where a visitor may choose a background by its address. */
const GAME_PAGE = /^\/((index|forum|keeper(?!-builder)[\w-]*)\.html)?($|\?)/;

const policyFor = (url: string): string => (GAME_PAGE.test(url) ? `${POLICY}; img-src * data:` : POLICY);

export async function loadRoutes(): Promise<Route[]> {
  const folder = new URL('routes/', import.meta.url);
  const load = (file: string) => import(new URL(file, folder).href) as Promise<{ default: Route[] }>;
  return (await Promise.all(readdirSync(folder).map(load))).flatMap((module) => module.default);
}

async function answer(incoming: IncomingMessage, routes: Route[]): Promise<Response> {
  const url = new URL(`http://127.0.0.1:${incoming.socket.localPort}${incoming.url}`);
  const method = incoming.method!;
  const fits = ({ path }: Route) => (path.endsWith('/') ? url.pathname.startsWith(path) : url.pathname === path);
  const route = routes.find((each) => fits(each) && each.methods.includes(method));
  if (!route) return serveFile(url.pathname);

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BODY_MB * 1e6) return new Response(`A post may be ${MAX_BODY_MB} MB at most.`, { status: 413 });
    chunks.push(chunk);
  }
  const headers = incoming.headers as Record<string, string>;
  return route.answer(new Request(url, { method, headers, body: size ? Buffer.concat(chunks) : null }));
}

/** Serves the demo on loopback. `extraRoutes` come before its own. */
export async function startServer(
  port: number,
  extraRoutes: Route[] = [],
  hub?: Hub,
): Promise<{ server: Server; origin: string }> {
  const routes = [...extraRoutes, ...(await loadRoutes())];
  const server = createServer(async (incoming, outgoing) => {
    if (hub && isForHub(incoming.url!)) return passToHub(hub, incoming, outgoing).catch(() => outgoing.destroy());
    const response = await answer(incoming, routes).catch((error: unknown) => {
      console.error(error);
      return new Response('The demo server failed.', { status: 500 });
    });
    const defaults = { 'content-security-policy': policyFor(incoming.url!), 'x-content-type-options': 'nosniff' };
    outgoing.writeHead(response.status, { ...defaults, ...Object.fromEntries(response.headers) });
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
