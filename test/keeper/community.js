// A site with a real hub behind it, whose pages a test writes as it goes.
import { beforeEach } from 'node:test';
import { useHub } from '../hub/support/hub.js';
import { KEEPER_ENV, keeperAt, sign } from '../hub/support/members.js';
import { pageRoute, useSite } from '../support/site.js';
import { KEEPER_SCRIPT, openKeeper } from './pages.js';

export const HUB = '/keepers/meadow';
export const tokenFor = (sub, claims) => sign({ sub, name: sub, ...claims });

/** Call once in a file. `keepers` are the hub's configs, by name. */
export function useCommunity(keepers) {
  const files = Object.fromEntries(Object.entries(keepers).map(([name, config]) => [`keepers/${name}.json`, config]));
  const hub = useHub(() => ({ files, env: KEEPER_ENV }));
  const pages = [];

  async function pass(request) {
    const { pathname, search } = new URL(request.url);
    const headers = [...request.headers].filter(([name]) => name === 'authorization');
    const body = request.method === 'POST' ? await request.text() : undefined;
    const { status, text } = await hub.request(pathname + search, { method: request.method, headers, body });
    return new Response(text, { status });
  }

  function answerForPage(request) {
    const response = pageRoute('', pages[request.url.split('/').at(-1)], KEEPER_SCRIPT).answer();
    const policy = `default-src 'self'; connect-src 'self' ${hub.origin}; require-trusted-types-for 'script'`;
    response.headers.set('content-security-policy', policy);
    return response;
  }

  const community = {
    hub,
    meadow: keeperAt(hub),
    /** The paths that pages have asked of the hub through the site. */
    requests: [],
    /** Stands before the hub while it is set. It is given the request, and a function that passes it on. */
    front: undefined,
    site: useSite([
      { path: '/pages/', methods: ['GET'], answer: answerForPage },
      {
        path: '/keepers/',
        methods: ['GET', 'POST'],
        answer(request) {
          community.requests.push(new URL(request.url).pathname);
          return community.front ? community.front(request, pass) : pass(request);
        },
      },
    ]),
    pathOf: (html) => `/pages/${pages.push(html) - 1}`,
    open: (html, viewport) => openKeeper(community.site, community.pathOf(html), viewport),
    openAs: (sub, more = '') =>
      community.open(`<pet-keeper hub="${HUB}" token="${tokenFor(sub)}" ${more}></pet-keeper>`),
  };
  beforeEach(() => {
    community.front = undefined;
    community.requests.length = 0;
  });
  return community;
}
