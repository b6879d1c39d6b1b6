// Fills each keeper's place on a page of the site.
import { GamePlace } from './keepers/game-place.ts';
import { showPets } from './keepers/pets-place.ts';

function start(): void {
  for (const place of document.querySelectorAll<HTMLElement>('[data-fieldkeeper-game]')) new GamePlace(place).start();
  for (const place of document.querySelectorAll<HTMLElement>('[data-fieldkeeper-pets]')) void showPets(place);
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();
