// Plays the plugin's keepers, and asks for their saves.
import path from 'node:path';
import { click, STILL } from '../../../support/visitor.js';

/** With `SHOTS=folder`, leaves a picture of the page there, and one at a phone's width. */
export async function shoot(page, name, { phone = true } = {}) {
  if (!process.env.SHOTS) return;
  const wide = page.viewport();
  for (const [suffix, viewport] of [...(phone ? [['-phone', { width: 390, height: 844 }]] : []), ['', wide]]) {
    await page.setViewport(viewport);
    // Requests that a navigation has cut off stay counted, so the network may never seem idle.
    await page.waitForNetworkIdle({ timeout: 3000 }).catch(() => {});
    await page.screenshot({ path: path.join(process.env.SHOTS, `${name}${suffix}.png`) });
  }
}

/** Waits until `work(keeper, ...args)` gives something, for a keeper that has loaded and can be seen. */
export const inKeeper = (scope, work, ...args) =>
  scope.waitForFunction(
    `(() => {
      const keeper = document.querySelector('pet-keeper');
      const isShown = keeper?.pets && keeper.checkVisibility({ visibilityProperty: true });
      return isShown && (${work})(keeper, ...${JSON.stringify(args)});
    })()`,
    { polling: 50 },
  );

export const showsPets = (scope, ...species) =>
  inKeeper(scope, (keeper, wanted) => keeper.pets.map((pet) => pet.species).join() === wanted, species.join());

export const says = (scope, text) =>
  inKeeper(scope, (keeper, words) => keeper.shadowRoot.textContent.includes(words), text);

export async function pressInKeeper(scope, label, part = '.panel') {
  const find = (keeper, words, selector) =>
    [...keeper.shadowRoot.querySelectorAll(`${selector} button`)].find((button) =>
      (button.ariaLabel ?? button.textContent).trim().startsWith(words),
    );
  await click(await inKeeper(scope, find, label, part));
}

/** Buys a pet in the shop, and puts it down with Enter. */
export async function adopt(page, species, scope = page) {
  await page.emulateMediaFeatures([STILL]);
  await pressInKeeper(scope, 'Shop', '[part=toolbar]');
  await pressInKeeper(scope, species);
  await pressInKeeper(scope, 'Adopt');
  await inKeeper(scope, (keeper) => keeper.shadowRoot.querySelector('.placing'));
  await page.keyboard.press('Enter');
  await says(scope, 'Placed');
}

export const idOf = (wordpress, login) => wordpress.php(`return get_user_by( 'login', $input )->ID;`, login);

/** The species in each save of an account. */
export const savedSpecies = (wordpress, login) =>
  wordpress.php(
    `$saves = ( new Fieldkeeper\\Keepers\\Saves( get_user_by( 'login', $input )->ID ) )->all();
    return array_map( fn( $text ) => implode( ',', array_column( json_decode( $text )->save->pets, 2 ) ), array_values( $saves ) );`,
    login,
  );

/** What the page's script is told, with these headers. */
export async function gameFor(wordpress, keeper, headers) {
  const reply = await wordpress.fetch(`/wp-admin/admin-ajax.php?action=fieldkeeper_game&keeper=${keeper}`, { headers });
  return reply.json();
}
