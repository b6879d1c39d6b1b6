import { KeeperMarkup } from './markup.ts';

/** “Start again” and a pasted snippet rename the save too, which an editor may not have noticed. */
export function confirmFreshStart(published: string, next: string): boolean {
  const name = new KeeperMarkup(published).saveName;
  if (name === 'none' || name === new KeeperMarkup(next).saveName) return true;
  /* translators: %s: the name of a save. */
  const question = wp.i18n.__(
    'The save has a new name, so everyone will start a new game. To let them keep their pets, cancel and name the save “%s” again.',
    'fieldkeeper',
  );
  return confirm(wp.i18n.sprintf(question, name));
}
