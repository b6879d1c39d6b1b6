// Receives one post. The checks run in the order that the inbox protocol gives.
import { randomUUID } from 'node:crypto';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import { clientOf } from '../client.ts';
import type { Form } from '../forms/library.ts';
import { countTry } from '../store/rate-limit.ts';
import type { Database } from '../store/tables.ts';
import { judge, type Verdict } from './judge.ts';
import type { Proof } from './proofs.ts';
import { Refusal } from './refusal.ts';
import type { Visit } from './visit.ts';

export type Receipt = { id: string; isRepeat: boolean } | { errors: Verdict['errors'] };

interface Earlier {
  id: string;
  form_version: number;
  fingerprint: string;
}

/** A UUID of version 7. It starts with the time, so new entries share a page of the index, and a commit writes fewer. */
function newId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

function keyOf({ c }: Visit): string | undefined {
  const key = c.req.header('Idempotency-Key')?.trim() || undefined;
  if (key && !/^[ -~]{1,255}$/.test(key)) throw new Refusal(400, 'badKey');
  return key;
}

async function findEarlier(db: Database, form: Form, key: string | undefined): Promise<Earlier | undefined> {
  if (key === undefined) return undefined;
  const select = db.selectFrom('entries').select(['id', 'form_version', 'fingerprint']);
  return select.where('form', '=', form.id).where('idempotency_key', '=', key).executeTakeFirst();
}

async function receiveRepeat(visit: Visit, form: Form, earlier: Earlier): Promise<Receipt> {
  const compiled = await visit.loadVersion(form, earlier.form_version);
  const { fingerprint } = await judge(form, compiled, await visit.readPost());
  if (fingerprint !== earlier.fingerprint) throw new Refusal(409, 'keyReused');
  return { id: earlier.id, isRepeat: true };
}

/** A post with no proof only asks for a challenge. It is not counted, or each entry would count twice. */
async function checkRateAndProof(visit: Visit, form: Form, limiter: RateLimiterAbstract): Promise<Proof | undefined> {
  const { c, services } = visit;
  const header = c.req.header('Fieldkeeper-Proof');
  if (form.settings.proof && !header) throw new Refusal(403, 'needsProof');
  const retryAfter = await countTry(limiter, `${form.id} ${clientOf(c, services.options)}`);
  if (retryAfter) throw new Refusal(429, 'tooOften', { retryAfter });
  if (!form.settings.proof) return undefined;

  const proof = await services.proofs.verify(form.name, header!);
  if (!proof) throw new Refusal(403, 'needsProof');
  return proof;
}

async function receiveNew(
  visit: Visit,
  form: Form,
  key: string | undefined,
  limiter: RateLimiterAbstract,
): Promise<Receipt> {
  const { commits, courier } = visit.services;
  const compiled = await visit.loadOpenVersion(form);
  visit.checkSite();
  const proof = await checkRateAndProof(visit, form, limiter);
  const verdict = await judge(form, compiled, await visit.readPost());
  if (verdict.errors.length > 0 && !verdict.isSpam) return { errors: verdict.errors };

  const id = newId();
  await commits.add({ id, form, compiled, verdict, key, proof });
  courier.wakeFor(form.settings);
  return { id, isRepeat: false };
}

export async function receive(visit: Visit, limiter: RateLimiterAbstract): Promise<Receipt> {
  const { db } = visit.services.store;
  const form = await visit.findForm();
  const key = keyOf(visit);
  const earlier = await findEarlier(db, form, key);
  if (earlier) return receiveRepeat(visit, form, earlier);
  try {
    return await receiveNew(visit, form, key, limiter);
  } catch (error) {
    // A post with the same key may have committed meanwhile, and taken the last place or spent the proof.
    const concurrent = await findEarlier(db, form, key);
    if (concurrent) return receiveRepeat(visit, form, concurrent);
    throw error;
  }
}
