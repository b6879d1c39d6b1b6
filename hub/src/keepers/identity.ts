// What a member's id and name may be.
import { MAX_NAME } from '../../../src/keeper/core/config.ts';
import type { Member, News } from '../../../src/keeper/core/hub-replies.ts';
import { normalizeName } from '../../../src/keeper/core/names.ts';
import { searchable } from '../store/entries.ts';

export const GUEST_PREFIX = 'guest:';

const MAX_SUB = 200;
/** PostgreSQL refuses a long value in an index. */
const MAX_SEARCH = 100;
/** Control characters and lone surrogates, which a database refuses or changes. */
const UNSTORABLE = /[\p{Cc}\p{Cs}]/u;
/** The same, and the bidirectional controls that would reverse the text around a name. */
const UNWANTED = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}\p{M}\u2800]/u;

export const isGuest = (sub: string): boolean => sub.startsWith(GUEST_PREFIX);

/** Whether the text could be a member's id. If not, there is no need to look it up. */
export const couldBeSub = (text: string): boolean => text.length <= MAX_SUB && !UNSTORABLE.test(text);

/** Why a site may not use this id, as the end of a sentence about it. */
export function problemWithSub(sub: string): string | undefined {
  if (sub.trim() === '') return 'is empty';
  if (sub.length > MAX_SUB) return `has more than ${MAX_SUB} characters`;
  if (UNSTORABLE.test(sub)) return 'has a control character or a broken one';
  if (sub === '.' || sub === '..') return 'is only dots, which cannot be part of an address';
  if (isGuest(sub.toLowerCase())) return `starts with “${GUEST_PREFIX}”, which is kept for the hub’s guests`;
  if (/[^\s@]@[^\s@]+\.\p{L}{2}/u.test(sub))
    return 'is an email address, and everyone can see it. Use the member’s number';
  return undefined;
}

/** Text on one line that any database can store. It is empty if there is nothing to see. */
export function plainText(written: string): string {
  const text = normalizeName(normalizeName(written).replace(UNWANTED, ''));
  return VISIBLE.test(text) ? text : '';
}

/**
 * A long name is cut, not refused, since the member cannot change it here. A member with no name is shown by their id.
 */
export function memberNameFrom(written: string, sub: string): string {
  const name = plainText(written.slice(0, MAX_NAME * 16)) || sub;
  if (name.length <= MAX_NAME) return name;
  const characters = Array.from(new Intl.Segmenter().segment(name), ({ segment }) => segment);
  return characters.slice(0, MAX_NAME).join('').trim();
}

export const searchTextOf = (name: string): string => plainText(searchable(name).slice(0, MAX_SEARCH));

/** A member as others see them. */
export const memberOf = ({ sub, name }: { sub: string; name: string }): Member =>
  isGuest(sub) ? { member: sub, name, guest: true } : { member: sub, name };

export function newsOf(type: News['type'], { sub, name }: { sub: string; name: string }, pet: { name: string }): News {
  return { type, name, pet: pet.name, ...(isGuest(sub) && { guest: true }) };
}
