import type { Member } from '../core/hub-replies.ts';
import type { Say } from '../core/wording.ts';

/** Anyone can choose any nickname, so a guest must not pass for a member. */
export const nameOf = ({ name, guest }: Omit<Member, 'member'>, say: Say<'guest'>): string =>
  guest ? say('guest', { name }) : name;
