// Batches the requests of all the <pet-card>s on a page.
import type { Card, CardsReply } from '../core/hub-replies.ts';
import { pageParsed } from '../setup/page-parsed.ts';
import type { Loaded } from './hub-view.ts';
import { askHub, hubAddress } from './request.ts';

const MAX_MEMBERS = 100;
/** Proxies commonly refuse a request line of over 8 kB. */
const MAX_QUERY_LENGTH = 7000;

interface Batch {
  query: URLSearchParams;
  reply: Promise<CardsReply>;
}

/** By hub, the request that is still gathering members. */
const openBatches = new Map<string, Batch>();

const isFull = ({ query }: Batch): boolean => query.size >= MAX_MEMBERS || String(query).length > MAX_QUERY_LENGTH;

async function sendSoon(hub: string, query: URLSearchParams): Promise<CardsReply> {
  await pageParsed();
  await new Promise((resolve) => setTimeout(resolve));
  if (openBatches.get(hub)?.query === query) openBatches.delete(hub);
  return askHub<CardsReply>(hub, `cards?${query}`);
}

/** The data is `null` for a member who has no game. */
export async function askForCard(written: string, member: string): Promise<Loaded<Card | null>> {
  const hub = hubAddress(written);
  let batch = openBatches.get(hub);
  if (!batch || isFull(batch)) {
    const query = new URLSearchParams();
    batch = { query, reply: sendSoon(hub, query) };
    openBatches.set(hub, batch);
  }
  if (!batch.query.getAll('member').includes(member)) batch.query.append('member', member);
  const { members, config } = await batch.reply;
  return { data: members.find((card) => card.member === member) ?? null, config };
}
