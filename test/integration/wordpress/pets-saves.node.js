// Members' saves and the keepers' designs, as the site stores and guards them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, it } from 'node:test';
import { publicFieldOf } from '../../../src/keeper/core/community.ts';
import { readSave } from '../../../src/keeper/core/index.ts';
import { gameFor, idOf, savedSpecies } from './support/pets.js';
import { useWordPress } from './support/wordpress.js';

const wordpress = useWordPress();

const fixture = (name) => JSON.parse(readFileSync(new URL(`../../fixtures/keeper/${name}.json`, import.meta.url)));
const SAVE = fixture('save-1');
const STORED = fixture('wordpress-1');
const KEEPER = STORED.post.ID;
const FIRST = { 'If-None-Match': '*' };
const KEEPERS = '/?rest_route=/fieldkeeper/v1/keepers';

/** The site has the fixture's keeper, and the subscriber has its save. */
beforeEach(() =>
  wordpress.php(
    `global $wpdb;
    Fieldkeeper\\Keepers\\Removal::delete_everything();
    $wpdb->insert( $wpdb->posts, $input['post'] );
    $wpdb->insert( $wpdb->usermeta, $input['userMeta'] + array( 'user_id' => get_user_by( 'login', 'subscriber' )->ID ) );`,
    STORED,
  ),
);

const send = (url, method, headers, body) =>
  wordpress.fetch(url, {
    method,
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });

async function member(login) {
  const headers = await wordpress.signIn(login);
  const { storeUrl } = await gameFor(wordpress, KEEPER, headers);
  return {
    headers,
    storeUrl,
    get: (url = storeUrl) => wordpress.fetch(url, { headers }),
    put: (save, condition, url = storeUrl) => send(url, 'PUT', { ...headers, ...condition }, save),
  };
}

it('reads what version 1 stored', async () => {
  const reply = await (await member('subscriber')).get();
  assert.equal(reply.headers.get('ETag'), '"0123456789abcdef01234567"');
  assert.match(reply.headers.get('Cache-Control'), /no-cache/);
  assert.deepEqual(await reply.json(), SAVE);
  const { markup } = JSON.parse(STORED.post.post_content);
  assert.deepEqual(await gameFor(wordpress, KEEPER), { markup, saveKey: STORED.guestSaveKey });
});

it('takes exactly one of the writes that name the same revision', async () => {
  const { get, put } = await member('neighbour');
  for (let round = 0; round < 8; round++) {
    // Every other round races for the first save.
    if (round % 2 === 0) await wordpress.php(`Fieldkeeper\\Keepers\\Saves::delete_for_everyone( '' );`);
    const etag = (await get()).headers.get('ETag');
    const replies = await Promise.all(
      Array.from({ length: 8 }, (_, money) => put({ ...SAVE, money }, etag ? { 'If-Match': etag } : FIRST)),
    );
    const statuses = replies.map(({ status }) => status);
    assert.deepEqual(statuses.toSorted(), [204, ...Array(7).fill(412)]);
    assert.equal((await (await get()).json()).money, statuses.indexOf(204));
  }
  assert.equal((await put(SAVE, { 'If-Match': '"%"' })).status, 412);
  assert.equal((await put(SAVE, {})).status, 428);
});

it('takes what the keeper can read, and nothing else', async () => {
  const { get, put } = await member('subscriber');
  /** The save with each of its values replaced in turn. */
  const variantsOf = (value) => [
    ...[null, -1, 2.5, '😺 \\ "', true, undefined],
    ...(value && typeof value === 'object' ? Object.keys(value) : []).flatMap((key) =>
      variantsOf(value[key]).map((variant) => Object.assign(structuredClone(value), { [key]: variant })),
    ),
  ];
  const texts = variantsOf(SAVE).map((variant) => JSON.stringify(variant ?? null));
  const verdicts = await wordpress.php(
    `return array_map( fn( $text ) => Fieldkeeper\\Keepers\\SaveShape::fits( json_decode( $text ) ), $input );`,
    texts,
  );
  const taken = texts.filter((_, at) => verdicts[at]);
  assert.ok(taken.length > 40 && taken.length < texts.length / 2);
  for (const text of taken) readSave(text);

  const current = { 'If-Match': (await get()).headers.get('ETag') };
  assert.equal((await put({ ...SAVE, pets: 'none' }, current)).status, 400);
  const odd = { ...SAVE, gifts: ['😺 \\ " % <b> a:1:{}'] };
  assert.equal((await put(odd, current)).status, 204);
  assert.deepEqual(await (await get()).json(), odd);
});

it('lets a subscriber reach no other save, and change no keeper', async () => {
  const [owner, neighbour] = [await member('subscriber'), await member('neighbour')];
  const current = { 'If-Match': (await owner.get()).headers.get('ETag') };
  const poor = { ...SAVE, money: 0, member: await idOf(wordpress, 'neighbour') };
  assert.equal((await neighbour.get(owner.storeUrl)).status, 403);
  assert.equal((await neighbour.put(poor, current, owner.storeUrl)).status, 403);
  assert.equal((await send(owner.storeUrl, 'PUT', { Cookie: owner.headers.Cookie, ...current }, poor)).status, 401);
  assert.equal((await owner.put(poor, FIRST, owner.storeUrl.replace(/-[\da-f]{12}/, '-abc'))).status, 410);
  assert.deepEqual(await (await owner.get()).json(), SAVE);

  const change = { title: 'Mine', markup: '<pet-keeper></pet-keeper>' };
  for (const headers of [neighbour.headers, await wordpress.signIn('author')]) {
    for (const url of [KEEPERS, `${KEEPERS}/${KEEPER}`])
      assert.equal((await send(url, 'POST', headers, change)).status, 403);
    assert.notEqual((await wordpress.fetch(`/wp-admin/post.php?post=${KEEPER}&action=edit`, { headers })).status, 200);
  }
  assert.equal((await neighbour.get(`${KEEPERS}/${KEEPER}/pets/1`)).status, 403);
  assert.match((await gameFor(wordpress, KEEPER)).markup, /snow/);
});

it('offers keepers, as it does forms, to a role that edits only pages', async () => {
  await wordpress.php(`get_role( 'subscriber' )->add_cap( 'edit_pages' );`);
  try {
    const headers = await wordpress.signIn('subscriber');
    for (const url of [KEEPERS, `${KEEPERS}/${KEEPER}/pets/1`, KEEPERS.replace('keepers', 'designs')]) {
      assert.equal((await wordpress.fetch(url, { headers })).status, 200, url);
    }
    const change = { title: 'Mine', markup: '<pet-keeper></pet-keeper>' };
    assert.equal((await send(KEEPERS, 'POST', headers, change)).status, 403);
  } finally {
    await wordpress.php(`get_role( 'subscriber' )->remove_cap( 'edit_pages' );`);
  }
});

it('filters what an editor without unfiltered_html saves, and follows the name of the save', async () => {
  const editor = await wordpress.signIn('editor');
  const publish = (markup) => send(`${KEEPERS}/${KEEPER}`, 'POST', editor, { title: 'Spring', markup });
  wordpress.mustUse('filtered', `define( 'DISALLOW_UNFILTERED_HTML', true );`);
  await publish(
    '<pet-keeper save-key="summer" onclick="go()"><pet-species name="cat" price="9"></pet-species></pet-keeper>',
  );
  wordpress.mustUse('filtered');
  const summer = await gameFor(wordpress, KEEPER);
  assert.equal(
    summer.markup,
    '<pet-keeper save-key="summer"><pet-species name="cat" price="9"></pet-species></pet-keeper>',
  );
  assert.notEqual(summer.saveKey, STORED.guestSaveKey);
  assert.equal((await (await member('subscriber')).get()).status, 404);

  await publish('<pet-keeper save-key="spring"></pet-keeper>');
  assert.equal((await (await member('subscriber')).get()).status, 200);
  await publish('<pet-keeper save-key="none"></pet-keeper>');
  assert.equal((await gameFor(wordpress, KEEPER, editor)).saveKey, 'none');
  assert.equal((await publish('<p>No keeper</p>')).status, 400);
});

it('tells a visitor only what a profile shows', async () => {
  const { get, put } = await member('subscriber');
  const at = Date.now() - 3.5 * 86_400_000;
  const save = { ...SAVE, at, seen: at, backgrounds: { field: 'https://member.example/me.png' } };
  await put(save, { 'If-Match': (await get()).headers.get('ETag') });
  const id = await idOf(wordpress, 'subscriber');
  const page = await wordpress.publish(`[fieldkeeper_pets keeper="spring-meadow" member="${id}"]`);
  const [, query] = (await wordpress.request(page)).text.match(/data-fieldkeeper-pets="([^"]+)"/);
  const address = `/wp-admin/admin-ajax.php?action=fieldkeeper_pets&${query.replaceAll('&amp;', '&')}`;

  const { text } = await wordpress.request(address);
  const shown = readSave(JSON.parse(text).save);
  assert.deepEqual(publicFieldOf(shown), publicFieldOf(readSave(JSON.stringify(save))));
  assert.deepEqual([shown.money, shown.items, shown.past, shown.writers], [0, {}, [], {}]);
  assert.equal(Math.round((Date.now() - shown.at) / 3_600_000), 72);
  assert.doesNotMatch(text, /member\.example|Pip|subscriber/);
  assert.equal((await wordpress.fetch(address.replace(`member=${id}`, 'member=1'))).status, 403);

  const byLogin = await wordpress.publish('[fieldkeeper_pets member="subscriber"]');
  assert.doesNotMatch((await wordpress.request(byLogin)).text, /data-fieldkeeper-pets/);
});

it('exports and erases a member’s saves, and deletes them with their keeper', async () => {
  await (await member('neighbour')).put(SAVE, FIRST);
  const run = (kind) =>
    wordpress.php(
      `return apply_filters( "wp_privacy_personal_data_$input", array() )['fieldkeeper-pets']['callback']( 'subscriber@example.org', 1 );`,
      kind,
    );
  const [keeper, pets, save] = (await run('exporters')).data[0].data.map(({ value }) => value);
  assert.deepEqual([keeper, pets, JSON.parse(save)], ['Spring meadow', 'Ember, Pip', SAVE]);
  assert.equal((await run('erasers')).items_removed, true);
  assert.deepEqual((await run('exporters')).data, []);

  await wordpress.php(`wp_untrash_post( wp_trash_post( ${KEEPER} )->ID );`);
  assert.equal((await (await member('neighbour')).get()).status, 200);
  await wordpress.php(`wp_delete_post( ${KEEPER}, true );`);
  assert.deepEqual(await savedSpecies(wordpress, 'neighbour'), []);
});

it('leaves nothing of this site after an uninstall, and the saves of a network’s other sites', async () => {
  const left = await wordpress.php(
    `global $wpdb;
    update_user_meta( 1, 'wp_2_fieldkeeper_save_900-abc', '{}' );
    wp_trash_post( Fieldkeeper\\Keepers\\Keeper::by_default()->id() );
    remove_all_actions( 'deleted_post' );
    unregister_post_type( 'fieldkeeper_keeper' );
    Fieldkeeper\\Keepers\\Removal::delete_everything();
    return $wpdb->get_col( "SELECT meta_key FROM $wpdb->usermeta WHERE meta_key LIKE '%fieldkeeper_save%'
      UNION SELECT post_name FROM $wpdb->posts WHERE post_type = 'fieldkeeper_keeper'
      UNION SELECT option_name FROM $wpdb->options WHERE option_name LIKE 'fieldkeeper%keeper%'" );`,
  );
  assert.deepEqual(left, ['wp_2_fieldkeeper_save_900-abc']);
});
