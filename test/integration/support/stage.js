// A site whose pages each test writes for itself.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { beforeEach } from 'node:test';
import { settle, useSite } from '../../support/site.js';

export const MODULES = '<script type="module" src="/dist/fieldkeeper.js"></script>';

export const STRICT = "default-src 'self'; require-trusted-types-for 'script'";

/** Other people's libraries need inline styles. Nothing may leave the test's own server. */
const LENIENT = "default-src 'self' 'unsafe-inline' data: blob:; form-action 'self'";
const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

export const documentOf = (body, head = MODULES) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title><link rel="icon" href="/icon.svg">${head}</head><body>${body}</body></html>`;

export const responseOf = (address, text, policy = LENIENT, status = 200) =>
  new Response(text, {
    status,
    headers: {
      'content-type': `${TYPES[path.extname(address)] ?? 'text/html'}; charset=utf-8`,
      'content-security-policy': policy,
    },
  });

/** Serves the files of `folder` under `prefix`. */
export const folderRoute = (prefix, folder) => ({
  path: prefix,
  methods: ['GET'],
  async answer({ url }) {
    const { pathname } = new URL(url);
    return responseOf(pathname, await readFile(path.join(await folder(), pathname.slice(prefix.length))));
  },
});

/** Call once in a file. `posts` lists what reached /join in this test, and `reply` answers it. */
export function useStage(routes = []) {
  const files = new Map();
  const site = useSite([
    ...routes,
    folderRoute('/node_modules/', () => path.join(import.meta.dirname, '../node_modules')),
    { path: '/stage/', methods: ['GET'], answer: ({ url }) => responseOf(...files.get(new URL(url).pathname)) },
    {
      path: '/join',
      methods: ['POST'],
      async answer(request) {
        stage.posts.push(Object.fromEntries(await request.formData()));
        return stage.reply(stage.posts.at(-1));
      },
    },
  ]);
  const stage = {
    site,
    /** Gives the address at which `text` is now served. */
    put(name, text, policy) {
      files.set(`/stage/${name}`, [name, text, policy]);
      return `/stage/${name}`;
    },
    /** Opens a page with a form or a keeper on it. Its `problems` include warnings. */
    async show(body, head, policy) {
      const page = await site.newPage();
      page.on('console', (line) => line.type() === 'warn' && page.problems.push(line.text()));
      await page.goto(site.origin + stage.put('page', documentOf(body, head), policy));
      await page.waitForSelector('>>> :is(val-form, val-field, pet-keeper)');
      await settle(page);
      return page;
    },
  };
  beforeEach(() => {
    stage.posts = [];
    stage.reply = () => responseOf('', documentOf('<p id="thanks">Thank you</p>'));
  });
  return stage;
}

/** Waits until `read` gives `expected`. */
export async function eventually(read, expected) {
  const end = Date.now() + Number(process.env.PATIENCE_MS ?? 30_000);
  for (;;) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > end) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
