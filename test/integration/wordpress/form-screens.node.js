// The list of forms and a form's own screen, and who may use them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileForm } from '../../../wordpress/client/compile/index.ts';
import { shows, textOf } from '../../support/visitor.js';
import { addField, answerDialog, chord, control, follow, inspect, paste, press, type } from './support/editor.js';
import { useInbox } from './support/inbox.js';

const LIST = '/wp-admin/edit.php?post_type=fieldkeeper_form';
const NEW = '/wp-admin/post-new.php?post_type=fieldkeeper_form';
const OUR_PART = '#poststuff';

const formWith = (fields) =>
  `<div>\n<val-form>\n<form>\n${fields}\n<button>Send</button>\n</form>\n</val-form>\n</div>`;
const NAME = '<val-field><label>Name <input name="name"></label></val-field>';
const ticketsAt = (price) =>
  formWith(`<val-field><label>Ticket <select name="ticket"><option data-price="${price}">Adult</option></select></label></val-field>
<val-field name="total" label="Total" compute="ticket.price"></val-field>`);

describe('the screens of forms', () => {
  const site = useInbox({
    tickets: { html: ticketsAt(10) },
    fair: { html: formWith(NAME), notify: ['fair@example.org'] },
    guarded: { html: formWith(NAME) },
  });

  const stored = (slug) =>
    site.php(
      `$form = Fieldkeeper\\Forms\\Form::named( $input );
    return $form ? array( 'id' => $form->id(), 'title' => $form->title(), 'markup' => $form->content()->design->markup(), 'settings' => $form->settings() ) : null;`,
      slug,
    );

  const openForm = async (slug, user) =>
    site.open(`/wp-admin/post.php?action=edit&post=${(await stored(slug)).id}`, user);

  async function useMarkup(page, markup) {
    await page.waitForSelector('val-builder >>> #start');
    await (await page.$('val-builder >>> #start details:not([open]) summary'))?.click();
    await press(page, 'Your own form', 'val-builder');
    await type(page, 'Your form’s HTML', '', 'val-builder');
    await paste(page, markup);
    await press(page, 'Use this form', 'val-builder');
  }

  async function save(page, status = 'Saved') {
    await page.locator('val-builder > * > .fieldkeeper-save').click();
    await shows(page, '.fieldkeeper-status', status);
  }

  const requestTo = async (path, user, json) =>
    site.request(`/?rest_route=/fieldkeeper/v1/designs${path}`, {
      method: json ? 'POST' : 'GET',
      headers: { ...(user && (await site.signIn(user))), 'Content-Type': 'application/json' },
      body: json && JSON.stringify(json),
    });

  const changeTo = async (markup) => ({
    title: 'Changed',
    design: JSON.stringify((await compileForm(markup, { lang: 'en' })).design),
  });

  it('makes a form with its settings, and loses no work to a mistake or to leaving', async () => {
    const page = await site.open(NEW, 'admin');
    await type(page, 'Name of the form', 'Q&A "night"');
    await addField(page, 'Short text', 'Table');
    assert.deepEqual(await inspect(page, 'screen-new', OUR_PART), []);
    const viewport = page.viewport();
    await page.setViewport({ width: 390, height: 800 });
    await page.$eval('val-builder >>> #sending', (step) => step.scrollIntoView());
    assert.ok(await (await page.$('val-builder .fieldkeeper-save')).isIntersectingViewport());
    await page.setViewport(viewport);
    await Promise.all([answerDialog(page, 'dismiss'), press(page, 'Forms', '#adminmenu')]);

    await type(page, 'Mail entries to', 'ann@example.org; bo@example');
    await press(page, 'Closing date');
    await page.keyboard.type('03');
    await type(page, 'Most entries', '1,200\n');
    await shows(page, '#fieldkeeper-notify-mistake', '“bo@example” is not an email address');
    await shows(page, '#fieldkeeper-closes_date-mistake', 'a real day, month and four-digit year');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'fieldkeeper-notify');
    assert.deepEqual(await inspect(page, 'screen-settings', OUR_PART), []);
    assert.equal(await stored('qa-night'), null);

    await type(
      page,
      'Mail entries to',
      'ann@example.org; "Lee, Bo" <bo@example.org> cy@example.org Di Ng <di@example.org>,',
    );
    await page.type('#fieldkeeper-closes_date', '03042099');
    await chord(page, 'Control', 's');
    await shows(page, '.fieldkeeper-status', 'Saved');
    const { title, markup, settings } = await stored('qa-night');
    assert.deepEqual([title, settings.closes, settings.max_entries], ['Q&A "night"', '2099-03-04T23:59', 1200]);
    assert.deepEqual(settings.notify, ['ann@example.org', 'bo@example.org', 'cy@example.org', 'di@example.org']);
    assert.match(markup, /Table/);

    await useMarkup(
      page,
      formWith('<val-field rules="minLength:many"><label>Town <input name="town"></label></val-field>'),
    );
    await save(page, 'Not saved');
    await shows(page, '.fieldkeeper-mistakes', 'minLength');
    assert.deepEqual(await inspect(page, 'screen-mistakes', '#fieldkeeper-notices'), []);
    await useMarkup(
      page,
      formWith('<val-field rules="remote:/free"><label>Town <input name="town"></label></val-field>'),
    );
    await save(page);

    await page.reload();
    await shows(page, '#fieldkeeper-browser-only', 'remote');
    assert.equal(await page.$eval('#fieldkeeper-shortcode', ({ value }) => value), '[fieldkeeper form="qa-night"]');
    assert.equal(await page.$eval('#fieldkeeper-closes_date', ({ value }) => value), '2099-03-04');
    await page.evaluate(() => scrollTo(0, 0));
    assert.deepEqual(await inspect(page, 'screen-saved', OUR_PART), []);
    assert.deepEqual(
      page.problems.filter((line) => !line.includes('422')),
      [],
    );
  });

  it('shows the markup in revisions, restores one, and warns when prices change', async () => {
    const [page, otherTab] = [await openForm('tickets', 'admin'), await openForm('tickets', 'admin')];
    await page.bringToFront();
    await useMarkup(page, ticketsAt(12));
    await save(page);
    await shows(page, '#fieldkeeper-notices', 'page cache');
    await addField(page, 'Short text', 'Seat');
    await save(page);
    assert.equal(await textOf(page, '#fieldkeeper-notices'), '');

    await otherTab.bringToFront();
    await useMarkup(otherTab, ticketsAt(15));
    await save(otherTab, 'Not saved');
    await shows(otherTab, '.fieldkeeper-mistakes', 'changed elsewhere');
    await save(otherTab);

    await follow(otherTab, 'Revisions');
    await shows(otherTab, '.revisions-diff', '<option data-price="15">Adult');
    assert.doesNotMatch(await textOf(otherTab, '.revisions-diff'), /\\u003C|"fields"/);
    assert.deepEqual(await inspect(otherTab, 'revisions', '.revisions-diff table'), []);
    await press(otherTab, 'Previous');
    await follow(otherTab, 'Restore This Revision');
    await shows(otherTab, '#message', 'Form restored');
    await shows(otherTab, '.wrap > .notice-warning:not(.hidden)', 'page cache');
    assert.match((await stored('tickets')).markup, /data-price="12".*Seat/s);
  });

  it('duplicates a form, and asks before deleting one with its entries', async () => {
    await site.post('fair', { name: 'Ann' });
    const { id } = await stored('fair');
    const page = await site.open(LIST, 'admin');
    assert.doesNotMatch(await textOf(page, '#the-list, #bulk-action-selector-top'), /Quick\sEdit/);
    await page.hover(`#post-${id}`);
    await follow(page, 'Duplicate “Fair”');
    await shows(page, '#message', 'Form duplicated');
    assert.deepEqual((await stored('fair-copy')).settings.notify, ['fair@example.org']);

    const original = await openForm('fair', 'admin');
    await follow(original, 'Move to Trash');
    await shows(original, '#message', '1 form moved to the Trash');
    await original.goto(`${site.origin}${LIST}&post_status=trash`);
    assert.deepEqual(await inspect(original, 'trash', '#the-list'), []);
    await Promise.all([answerDialog(original, 'dismiss'), press(original, 'Empty Trash')]);
    await original.hover(`#post-${id}`);
    const [question] = await Promise.all([answerDialog(original, 'accept'), follow(original, 'Delete Permanently')]);
    assert.match(question, /with all its entries/);
    await shows(original, '#message', '1 form permanently deleted');
  });

  it('keeps scripts and settings from an editor without unfiltered_html, and says so', async () => {
    site.mustUse('filtered', `define( 'DISALLOW_UNFILTERED_HTML', true );`);
    const page = await site.open(NEW, 'editor');
    await shows(page, '#fieldkeeper-settings', 'Only someone who may read entries');
    await type(page, 'Name of the form', 'Filtered');
    await press(page, 'Booking', 'val-builder');
    await save(page);
    assert.equal(await textOf(page, '#fieldkeeper-notices'), '');
    await useMarkup(page, formWith(`<p onclick="run()">Hello</p>${NAME}`));
    await save(page);
    await shows(page, '#fieldkeeper-notices', 'your role may not publish it');
    assert.doesNotMatch(await page.$eval('val-builder', ({ value }) => value), /onclick/);
    const { text } = await site.request(await site.publish('[fieldkeeper form="filtered"]'));
    assert.match(text, /<p>Hello<\/p>/);
    await follow(page, 'Forms', '#adminmenu');
    await control(page, 'Filtered', '#the-list');
    assert.doesNotMatch(await textOf(page, '.wp-list-table'), /Entries/);
    site.mustUse('filtered');
  });

  it('lets no visitor, subscriber or author change a form, and no editor its settings', async () => {
    const before = await stored('guarded');
    const change = await changeTo(ticketsAt(1));
    const statusOf = async (...request) => (await requestTo(...request)).status;
    for (const [user, status] of [
      [undefined, 401],
      ['subscriber', 403],
      ['author', 403],
    ]) {
      assert.deepEqual(
        [await statusOf('', user, change), await statusOf(`/${before.id}`, user, change)],
        [status, status],
      );
    }
    for (const path of ['', '/named&slug=guarded']) assert.equal(await statusOf(path, 'subscriber'), 403);
    assert.equal(JSON.parse((await requestTo('/named&slug=guarded', 'author')).text).form.editing, null);
    assert.equal(await statusOf(`/${before.id}`, 'editor', { ...change, settings: { notify: 'me@example.org' } }), 403);
    assert.equal(await statusOf(`/${before.id}`, 'admin', { ...change, design: '{"markup":' }), 422);
    assert.equal(await statusOf('/1', 'admin', change), 404);

    // The subscriber has a valid nonce, so that only the capability is in the way.
    const headers = await site.signIn('subscriber');
    const link = await site.php(
      `preg_match( '/wordpress_logged_in_\\w+=([^;]+)/', $input['cookie'], $cookie );
    $_COOKIE[ LOGGED_IN_COOKIE ] = urldecode( $cookie[1] );
    wp_set_current_user( 0, 'subscriber' );
    return html_entity_decode( Fieldkeeper\\Editor\\Duplicate::link_for( Fieldkeeper\\Forms\\Form::with_id( $input['id'] ) ) );`,
      { cookie: headers.Cookie, id: before.id },
    );
    assert.match((await site.request(link, { headers })).text, /not allowed to edit this form/);
    const screen = await site.request(`/wp-admin/post.php?action=edit&post=${before.id}`, { headers });
    assert.match(screen.text, /not allowed/);
    assert.deepEqual(
      [await stored('guarded'), await stored('changed'), await stored('guarded-copy')],
      [before, null, null],
    );
  });
});
