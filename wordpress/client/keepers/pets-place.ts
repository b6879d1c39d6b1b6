import { KeeperMarkup, showSave } from './markup.ts';
import { requestFromSite, showFailure } from './page-request.ts';

/** Shows a member's pets as they are now, however long the page has been in a cache. */
export async function showPets(place: HTMLElement): Promise<void> {
  try {
    const query = place.dataset.fieldkeeperPets;
    const { markup, save } = await requestFromSite<{ markup: string; save: string | null }>('fieldkeeper_pets', query);
    new KeeperMarkup(markup).forProfile().showIn(place, (keeper) => showSave(keeper, save));
  } catch {
    showFailure(place, () => showPets(place));
  }
}
