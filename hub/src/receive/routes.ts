// `/forms/<name>`: the form's own page, and where its posts go.
import { Hono, type Handler } from 'hono';
import type { Services } from '../services.ts';
import { MAX_FILE_BYTES, MAX_FILES, MAX_POST_BYTES } from './limits.ts';
import { thanksPage } from './pages.ts';
import { receive } from './receive.ts';
import { CORS_HEADERS, jsonReply, pageReply, replyWithReceipt, replyWithRefusal } from './replies.ts';
import { Visit } from './visit.ts';
import { say } from './words/say.ts';

const LIMITS = { fileBytes: MAX_FILE_BYTES, postBytes: MAX_POST_BYTES, files: MAX_FILES };
const PREFLIGHT_SECONDS = 7200;

/**
 * Shows the form's page. The form's script asks for JSON here before it uploads, to learn the limits and any refusal.
 */
async function showForm(visit: Visit): Promise<Response> {
  const form = await visit.findForm();
  const { serverForm } = await visit.loadOpenVersion(form);
  if (!visit.wantsJson) return pageReply(visit, 200, serverForm.render());
  visit.checkSite();
  const challenge = form.settings.proof ? await visit.services.proofs.challenge(form.name) : undefined;
  return jsonReply(200, { limits: LIMITS, challenge });
}

async function showThanks(visit: Visit): Promise<Response> {
  const compiled = await visit.loadVersion(await visit.findForm());
  return pageReply(visit, 200, thanksPage(compiled, say('thanks', compiled.lang)));
}

/** Answers a CORS preflight. It always succeeds, so that a post which is refused gets a reply that says why. */
const allowPost: Handler = (c) =>
  c.body(null, 204, {
    ...CORS_HEADERS,
    'Access-Control-Allow-Methods': 'GET, POST',
    'Access-Control-Allow-Headers': c.req.header('Access-Control-Request-Headers') ?? '',
    'Access-Control-Max-Age': String(PREFLIGHT_SECONDS),
  });

export function formRoutes(services: Services): Hono {
  const limiter = services.store.rateLimiter('post', services.options.rateLimit, 60);
  const handle =
    (answer: (visit: Visit) => Promise<Response>): Handler =>
    async (c) => {
      const visit = new Visit(c, services);
      try {
        return await answer(visit);
      } catch (error) {
        return await replyWithRefusal(visit, error);
      } finally {
        await visit.end();
      }
    };

  const routes = new Hono({ strict: false });
  routes.post(
    '/:name',
    handle(async (visit) => replyWithReceipt(visit, await receive(visit, limiter))),
  );
  routes.options('/:name', allowPost);
  routes.get('/:name', handle(showForm));
  routes.get('/:name/thanks', handle(showThanks));
  return routes;
}
