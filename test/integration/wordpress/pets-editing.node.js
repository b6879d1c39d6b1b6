// An editor makes a game and places it, in the block editor, the site editor and the keeper's own screen.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, it } from 'node:test';
import { eventually } from '../../hub/support/hub.js';
import { choose, click, fill, named, press, shows, visible } from '../../support/visitor.js';
import { adopt, idOf, inKeeper, pressInKeeper, savedSpecies, says, shoot, showsPets } from './support/pets.js';
import { useWordPress } from './support/wordpress.js';

const wordpress = useWordPress();

const SAVE = JSON.parse(readFileSync(new URL('../../fixtures/keeper/save-1.json', import.meta.url)));

beforeEach(() => wordpress.php(`Fieldkeeper\\Keepers\\Removal::delete_everything();`));

/** Puts a picture called “Red blob” in the Media Library, and gives its address. */
const addPicture = () =>
  wordpress.php(
    `$svg = '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80"><circle cx="40" cy="42" r="38" fill="#d63638"/><circle cx="56" cy="32" r="6"/></svg>';
    $file = wp_upload_dir()['path'] . '/blob.svg';
    file_put_contents( $file, $svg );
    return wp_get_attachment_url( wp_insert_attachment( array( 'post_title' => 'Red blob', 'post_mime_type' => 'image/svg+xml' ), $file ) );`,
  );

async function choosePicture(page) {
  await click(await visible(page, '#menu-item-browse'));
  await press(page, 'Red blob', 'checkbox');
  await click(await visible(page, '.media-button-select'));
}

const giveSave = (login) =>
  wordpress.php(
    `( new Fieldkeeper\\Keepers\\Saves( get_user_by( 'login', $input[0] )->ID ) )->create( Fieldkeeper\\Keepers\\Keeper::by_default()->game(), $input[1] );`,
    [login, JSON.stringify({ ...SAVE, at: Date.now(), seen: Date.now() })],
  );

async function insertBlock(page, title) {
  await press(page, 'Toggle block inserter');
  await click(await visible(page, '.block-editor-inserter__search input'));
  await page.keyboard.type(title);
  await click(await visible(page, `.block-editor-block-types-list__item::-p-text(${title})`));
  // The settings take the inserter's place.
  await press(page, 'Settings');
}

/** Waits until the preview in this block passes a check of `inKeeper`'s kind, and gives its frame. */
const previewOf = (scope, block, work, ...args) =>
  eventually(async () => {
    const frame = await (await scope.$(`[data-type="fieldkeeper/${block}"] iframe`))?.contentFrame();
    const check = `(${work})(document.querySelector('pet-keeper'), ...${JSON.stringify(args)})`;
    return (await frame?.evaluate(check).catch(() => false)) && frame;
  });

const hasPet = (keeper, name) => keeper.pets.some((pet) => pet.name === name);
const hasMoney = (keeper, money) => keeper.money === money;
/** WordPress's editor asks other hosts for pictures, and for templates and settings that an editor may not read. */
const ownProblems = (page) =>
  page.problems.filter((problem) => !/ERR_NAME_NOT_RESOLVED|favicon|v2%2F(templates|settings)/.test(problem));

it('an editor adds the block, changes the game and publishes it', async () => {
  const picture = await addPicture();
  const page = await wordpress.open('/wp-admin/post-new.php?post_type=page', 'editor');
  await click(await named(page, 'textbox', 'Add title'));
  await page.keyboard.type('Our pets');
  await insertBlock(page, 'Pet keeper');
  await previewOf(page, 'keeper', hasMoney, 100);

  await press(page, 'Add from the Media Library');
  await choosePicture(page);
  await visible(page, `pet-builder >>> img[src="${picture}"]`);
  await choose(page, 'Background', 'Beach');
  await fill(page, 'Money to start with', '250');
  await shoot(page, 'builder-dialog');
  await press(page, 'Save game');
  const preview = await previewOf(page, 'keeper', hasMoney, 250);
  await shoot(page, 'block-keeper');
  await adopt(page, 'Duck', preview);
  assert.deepEqual(await savedSpecies(wordpress, 'editor'), []);
  assert.deepEqual(await page.evaluate(() => indexedDB.databases()), []);

  await press(page, 'Publish');
  await click(await visible(page, '.editor-post-publish-panel .editor-post-publish-button'));
  const link = await visible(page, '.post-publish-panel__postpublish-buttons a');
  const address = await link.evaluate(({ href }) => href);
  assert.deepEqual(ownProblems(page), []);

  for (const [where, user] of [
    [address, 'subscriber'],
    [await wordpress.publish('[fieldkeeper_keeper]'), undefined],
  ]) {
    const player = await wordpress.open(where, user);
    await inKeeper(player, hasMoney, 250);
    await adopt(player, 'Red blob');
    await visible(player, `pet-keeper >>> [part=pet] img[src="${picture}"]`);
    if (user) await shoot(player, 'member');
    // A member's first request for their save finds none.
    assert.deepEqual(
      player.problems.filter((problem) => !/404.*\/saves\//.test(problem)),
      [],
    );
  }
});

it('an author places a member’s pets, but cannot change the game', async () => {
  await giveSave('subscriber');
  const page = await wordpress.open('/wp-admin/post-new.php', 'author');
  await insertBlock(page, 'Pet keeper');
  await previewOf(page, 'keeper', hasMoney, 100);
  assert.equal(await page.$('::-p-text(Edit game)'), null);

  await insertBlock(page, 'Member’s pets');
  await says(await previewOf(page, 'pets', (keeper) => keeper.readonly), 'No pets here yet.');
  const id = await idOf(wordpress, 'subscriber');
  await click(await visible(page, '.components-combobox-control__input'));
  await page.keyboard.type(String(id));
  await press(page, `Member ${id}`, 'option');
  await previewOf(page, 'pets', hasPet, 'Ember');
  await shoot(page, 'block-pets');
  assert.deepEqual(ownProblems(page), []);
});

it('previews both blocks in the site editor', async () => {
  await giveSave('admin');
  await wordpress.php(
    `update_user_meta( 1, 'wp_persisted_preferences', array( 'core/edit-site' => array( 'welcomeGuide' => false ), '_modified' => gmdate( 'c' ) ) );
    $template = wp_insert_post( array( 'post_type' => 'wp_template', 'post_name' => 'author', 'post_title' => 'Author', 'post_status' => 'publish', 'post_content' => $input ) );
    wp_set_object_terms( $template, get_stylesheet(), 'wp_theme' );`,
    '<!-- wp:group {"layout":{"type":"constrained"}} --><div class="wp-block-group"><!-- wp:fieldkeeper/pets /--><!-- wp:fieldkeeper/keeper /--></div><!-- /wp:group -->',
  );
  const page = await wordpress.open(
    '/wp-admin/site-editor.php?postType=wp_template&postId=twentytwentythree//author',
    'admin',
  );
  const canvas = await (await visible(page, 'iframe[name=editor-canvas]')).contentFrame();
  await previewOf(canvas, 'pets', hasPet, 'Ember');
  const preview = await previewOf(canvas, 'keeper', hasMoney, 100);
  await shoot(page, 'site-editor', { phone: false });
  await click(await canvas.$('[data-type="fieldkeeper/keeper"]'));
  await pressInKeeper(preview, 'Shop', '[part=toolbar]');
  await says(preview, 'Hedgehog');
  await press(page, 'Edit game');
  await named(page, 'textbox', 'Money to start with');
});

it('makes another keeper on its own screen, and asks before everyone starts afresh', async () => {
  const picture = await addPicture();
  const page = await wordpress.open('/wp-admin/edit.php?post_type=fieldkeeper_keeper', 'editor');
  await shows(page, '#the-list', '[fieldkeeper_keeper]');
  await page.click('.page-title-action');
  await visible(page, 'pet-builder >>> #species');
  await page.waitForFunction(() => document.readyState === 'complete');
  await page.type('#title', 'Winter farm');
  await press(page, 'Add from the Media Library');
  await choosePicture(page);
  await visible(page, `pet-builder >>> img[src="${picture}"]`);
  await choose(page, 'Background', 'Snow');
  await fill(page, 'Money to start with', '75');
  await press(page, 'Save game');
  await shows(page, '#message', 'Keeper saved.');
  await shows(page, '#fieldkeeper-placing', '[fieldkeeper_keeper keeper="winter-farm"]');
  await shoot(page, 'edit-screen');

  const player = await wordpress.open(
    await wordpress.publish('[fieldkeeper_keeper keeper="winter-farm"]'),
    'neighbour',
  );
  await inKeeper(player, hasMoney, 75);
  await adopt(player, 'Duck');
  await eventually(async () => (await savedSpecies(wordpress, 'neighbour')).join() === 'cat,duck');

  const file = path.join(wordpress.root, 'wp-admin/images/wordpress-logo.png');
  await (await page.$('pet-builder >>> input[type=file]')).uploadFile(file);
  await named(page, 'textbox', 'Kind of animal');
  await press(page, 'Use a fresh save');
  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept()));
  await press(page, 'Update');
  assert.match(questions[0], /everyone will start a new game.*“default”/);
  assert.match(questions[0], /may find nothing at \/images\/wordpress-logo\.png/);
  await player.reload();
  await showsPets(player, 'cat', 'duck');
  await Promise.all([page.waitForResponse((reply) => reply.status() === 302), press(page, 'Save game')]);
  await player.reload();
  await showsPets(player, 'cat', 'wordpress logo');

  await page.goto(`${wordpress.origin}/wp-admin/edit.php?post_type=fieldkeeper_keeper`);
  await shoot(page, 'list');
  assert.deepEqual(ownProblems(page), []);
});
