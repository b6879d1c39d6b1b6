// Members and guests play on the site's pages.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, it } from 'node:test';
import { eventually } from '../../hub/support/hub.js';
import { press, shows, visible } from '../../support/visitor.js';
import { adopt, idOf, inKeeper, savedSpecies, says, shoot, showsPets } from './support/pets.js';
import { useWordPress } from './support/wordpress.js';

const wordpress = useWordPress();

beforeEach(() => wordpress.php(`Fieldkeeper\\Keepers\\Removal::delete_everything();`));

const hasSaved = (login, species) =>
  eventually(async () => (await savedSpecies(wordpress, login)).join(' ') === species);

/** Keeps the page as this user got it, as a careless cache would, and gives the copy's address. */
async function cache(address, user) {
  const { Cookie } = await wordpress.signIn(user);
  const { text } = await wordpress.request(address, { headers: { Cookie } });
  writeFileSync(path.join(wordpress.root, 'cached.html'), text);
  return { copy: `${wordpress.origin}/cached.html`, text };
}

/** Signs another user in, or with none signs out, in another tab, and comes back to the page. */
async function changeUser(page, user) {
  const tab = await page.browserContext().newPage();
  await tab.browserContext().deleteCookie(...(await tab.browserContext().cookies()));
  if (user) await wordpress.signInOn(Object.assign(tab, { problems: [] }), user);
  await tab.close();
  await page.bringToFront();
}

const breakRequests = (test) =>
  wordpress.mustUse('trouble', `if ( ${test} ) { http_response_code( 503 ); exit( 'Down' ); }`);
const mendRequests = () => wordpress.mustUse('trouble');

it('keeps three games apart in one browser, on a cached page that stays open', async () => {
  await wordpress.usePermalinks('plain');
  const { copy, text } = await cache(await wordpress.publish('[fieldkeeper_keeper]', 'Our pets'), 'neighbour');
  assert.match(text, /data-fieldkeeper-game="keeper=\d+"/);
  assert.doesNotMatch(text, /<pet-keeper|\/saves\//);

  const page = await wordpress.open(copy, 'subscriber');
  await adopt(page, 'Duck');
  await hasSaved('subscriber', 'cat,duck');
  breakRequests(`'PUT' === ( $_SERVER['REQUEST_METHOD'] ?? '' )`);
  await adopt(page, 'Rabbit');
  await says(page, 'could not be saved just now');

  await changeUser(page, undefined);
  mendRequests();
  await showsPets(page, 'cat');
  await adopt(page, 'Hedgehog');

  await changeUser(page, 'neighbour');
  await showsPets(page, 'cat');
  await adopt(page, 'Turtle');
  await hasSaved('neighbour', 'cat,turtle');
  assert.deepEqual(await savedSpecies(wordpress, 'subscriber'), ['cat,duck']);

  await changeUser(page, undefined);
  await showsPets(page, 'cat', 'hedgehog');
  await changeUser(page, 'subscriber');
  await showsPets(page, 'cat', 'duck', 'rabbit');
  await hasSaved('subscriber', 'cat,duck,rabbit');
  assert.deepEqual(await savedSpecies(wordpress, 'neighbour'), ['cat,turtle']);
});

it('shows no game while it cannot tell who is playing', async () => {
  const page = await wordpress.open(await wordpress.publish('[fieldkeeper_keeper]', 'Our pets'));
  await adopt(page, 'Duck');
  await shoot(page, 'guest');
  assert.deepEqual(page.problems, []);

  breakRequests(`'fieldkeeper_game' === ( $_GET['action'] ?? '' )`);
  await changeUser(page, 'subscriber');
  await shows(page, '.fieldkeeper-unloaded', 'The pets could not be loaded.');
  assert.equal(await (await page.$('pet-keeper')).isVisible(), false);
  await page.reload();
  await visible(page, '.fieldkeeper-unloaded');
  assert.equal(await page.$('pet-keeper'), null);
  await shoot(page, 'unloaded');

  // The page's own retries are stopped, so that only the button can bring the game.
  await page.evaluate(() => {
    for (let timer = setTimeout(() => {}); timer > 0; timer--) clearTimeout(timer);
    window.setTimeout = new Proxy(setTimeout, { apply: (real, _, [run, ms]) => (ms >= 2000 ? 0 : real(run, ms)) });
  });
  mendRequests();
  await press(page, 'Try again');
  await showsPets(page, 'cat');
  await hasSaved('subscriber', 'cat');
  assert.equal(await page.$('.fieldkeeper-unloaded'), null);
});

it('joins what two devices do, renews an expired nonce, and says when a save is too large', async () => {
  await wordpress.usePermalinks('pretty');
  const address = await wordpress.publish('<!-- wp:fieldkeeper/keeper /-->', 'Our pets');
  const laptop = await wordpress.open(address, 'subscriber');
  await hasSaved('subscriber', 'cat');
  const phone = await wordpress.open('/readme.html');
  await wordpress.signInOn(phone, 'subscriber');
  await phone.goto(address);
  await showsPets(phone, 'cat');

  await adopt(laptop, 'Duck');
  await hasSaved('subscriber', 'cat,duck');
  await adopt(phone, 'Rabbit');
  await hasSaved('subscriber', 'cat,duck,rabbit');
  await showsPets(phone, 'cat', 'duck', 'rabbit');

  // A nonce is made from the number of the period, which this changes.
  wordpress.mustUse('later', `add_filter( 'nonce_life', fn() => 7200 );`);
  await adopt(phone, 'Hedgehog');
  await hasSaved('subscriber', 'cat,duck,rabbit,hedgehog');
  await inKeeper(phone, (keeper) => !keeper.shadowRoot.textContent.includes('Sign in'));
  assert.ok(phone.problems.some((problem) => problem.includes('403')));
  wordpress.mustUse('later');

  await wordpress.php(
    `global $wpdb;
    $wpdb->query( $wpdb->prepare( "UPDATE $wpdb->usermeta SET meta_value = REPLACE( meta_value, %s, %s )", '"gifts":[]', $input ) );`,
    `"gifts":["${'x'.repeat(520_000)}"]`,
  );
  await laptop.reload();
  await says(laptop, 'could not be saved just now (it is larger than the 500 KB that this site keeps)');
});

it('shows the pets of an author or a chosen member, and leaves a pasted snippet in the browser', async () => {
  const game = await wordpress.open(await wordpress.publish('[fieldkeeper_keeper]'), 'author');
  await adopt(game, 'Duck');
  await hasSaved('author', 'cat,duck');

  const author = await idOf(wordpress, 'author');
  const [post, archive] = await wordpress.php(
    `$template = wp_insert_post( array( 'post_type' => 'wp_template', 'post_name' => 'author', 'post_status' => 'publish',
      'post_content' => '<!-- wp:group {"layout":{"type":"constrained"}} --><div class="wp-block-group"><!-- wp:query-title {"type":"archive"} /--><!-- wp:fieldkeeper/pets /--></div><!-- /wp:group -->' ) );
    wp_set_object_terms( $template, get_stylesheet(), 'wp_theme' );
    $post = wp_insert_post( array( 'post_title' => 'About me', 'post_status' => 'publish', 'post_author' => $input, 'post_content' => '[fieldkeeper_pets]' ) );
    return array( get_permalink( $post ), get_author_posts_url( $input ) );`,
    author,
  );
  const chosen = await wordpress.publish(`<!-- wp:fieldkeeper/pets {"member":${author}} /-->`);
  for (const address of [post, chosen, archive]) {
    const page = await wordpress.open(address);
    await showsPets(page, 'cat', 'duck');
    assert.equal(await page.$('pet-keeper >>> [part=toolbar]'), null);
    assert.deepEqual(page.problems, []);
    if (address === post) await shoot(page, 'profile-post');
    if (address === archive) await shoot(page, 'profile-archive');
  }
  await says(await wordpress.open(await wordpress.publish('[fieldkeeper_pets member=999]')), 'No pets here yet.');

  await game.goto(await wordpress.publish('<!-- wp:html --><div><pet-keeper></pet-keeper></div><!-- /wp:html -->'));
  await showsPets(game, 'cat');
  await adopt(game, 'Rabbit');
  await game.reload();
  await showsPets(game, 'cat', 'rabbit');
  assert.deepEqual(await savedSpecies(wordpress, 'author'), ['cat,duck']);
});
