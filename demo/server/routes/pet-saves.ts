// The server's half of `store-url`: one save a member, replaced only by a writer who has seen the latest.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { newGame, readConfig, readSave, writeSave } from 'fieldkeeper/keeper/core';
import type { Route } from '../route.ts';

const MAX_MEMBERS = 200;

const animals = [
  { species: 'fox', name: 'Saffron', sex: 'female' },
  { species: 'turtle', name: 'Pebble', sex: 'male' },
  { species: 'dragon', name: 'Ember' },
];

/** By path. A real site keeps these in its database, and checks that the member is the one signed in. */
const saves = new Map([['/pet-saves/demo', writeSave(newGame(readConfig({ animals }).config, Date.now()))]]);

let file: string | undefined;

/** From now on the saves are kept in this file too, so that they outlive the server. */
export function keepSavesIn(path: string): void {
  file = path;
  const stored: [string, string][] = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : [];
  for (const [member, text] of stored) saves.set(member, text);
}

function keep(member: string, text: string): void {
  if (file) {
    // A crash while writing must not leave half a file.
    writeFileSync(`${file}.new`, JSON.stringify([...new Map(saves).set(member, text)]));
    renameSync(`${file}.new`, file);
  }
  saves.set(member, text);
}

const etagOf = (text: string) => `"${createHash('sha256').update(text).digest('base64url')}"`;

function get(request: Request): Response {
  const text = saves.get(new URL(request.url).pathname);
  if (!text) return new Response('This member has no save yet.', { status: 404 });
  return new Response(text, {
    headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store', ETag: etagOf(text) },
  });
}

async function put(request: Request): Promise<Response> {
  const member = new URL(request.url).pathname;
  const text = await request.text();
  try {
    readSave(text);
  } catch (error) {
    return new Response((error as Error).message, { status: 400 });
  }
  // Nothing is awaited from here on, so no other write can come between the comparison and this one.
  const stored = saves.get(member);
  const current = stored
    ? request.headers.get('If-Match') === etagOf(stored)
    : request.headers.get('If-None-Match') === '*';
  if (!current) return new Response('The save has changed.', { status: 412 });
  if (!stored && saves.size >= MAX_MEMBERS) return new Response('The demo server is full.', { status: 507 });
  keep(member, text);
  return new Response(null, { status: 204, headers: { ETag: etagOf(text) } });
}

export default [
  { path: '/pet-saves/', methods: ['GET'], answer: get },
  { path: '/pet-saves/', methods: ['PUT'], answer: put },
] satisfies Route[];
