// Asks about the changes to a keeper that an editor may not have meant.
import { KeeperMarkup } from './markup.ts';

/** Where the builder expects a file from the editor's own computer to be uploaded. */
const AWAITS_UPLOAD = '/images/';

/** “Start again” and a pasted snippet rename the save too. */
function aboutFreshStart(before: KeeperMarkup, next: KeeperMarkup): string[] {
  if (before.saveName === 'none' || before.saveName === next.saveName) return [];
  /* translators: %s: the name of a save. */
  const warning = wp.i18n.__(
    'The save has a new name, so everyone will start a new game. To let them keep their pets, name the save “%s” again.',
    'fieldkeeper',
  );
  return [wp.i18n.sprintf(warning, before.saveName)];
}

function aboutPictures(before: KeeperMarkup, next: KeeperMarkup): string[] {
  /* translators: %s: the address of a picture. */
  const warning = wp.i18n.__(
    'The builder does not upload pictures, so visitors may find nothing at %s. Use “Add from the Media Library” instead.',
    'fieldkeeper',
  );
  return next.pictures
    .filter((address) => address.startsWith(AWAITS_UPLOAD) && !before.pictures.includes(address))
    .map((address) => wp.i18n.sprintf(warning, address));
}

/** Gives the warnings that made the editor turn back, or none if the save may go ahead. */
export function confirmSaving(stored: string, markup: string, isPublished: boolean): string[] {
  const [before, next] = [new KeeperMarkup(stored), new KeeperMarkup(markup)];
  const warnings = [...(isPublished ? aboutFreshStart(before, next) : []), ...aboutPictures(before, next)];
  const question = [...warnings, wp.i18n.__('Save anyway?', 'fieldkeeper')].join('\n\n');
  return warnings.length === 0 || confirm(question) ? [] : warnings;
}
