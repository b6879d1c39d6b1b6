// What is WordPress's own about a post: its pages, PHP's limits, the spam folder and who may read.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { CONTACT, ORDER } from '../../hub/support/forms.js';
import { formData } from '../../hub/support/hub.js';
import { recipe } from '../../support/manual.js';
import { violationsOn } from '../../support/site.js';
import { fill, press, shows } from '../../support/visitor.js';
import { useInbox } from './support/inbox.js';

const KB = 1024;
const AS_PAGE = { Accept: 'text/html' };
const textsOf = ({ answers }) => answers.map(({ text }) => text);

describe('a form on a page', () => {
  const site = useInbox({ contact: { html: CONTACT }, order: { html: ORDER }, 'grüße 山': { html: CONTACT } });
  const newest = async (form) => (await site.api(`${form}/entries`)).body.entries[0];

  for (const permalinks of ['pretty', 'plain']) {
    it(`is sent with a field called name, with script and without, under ${permalinks} permalinks`, async () => {
      await site.usePermalinks(permalinks);
      const address = await site.publish('[fieldkeeper form="Grüße-山"]');
      const page = await site.open(address);
      await page.waitForSelector('val-form:defined');
      await fill(page, 'Name', 'Ann');
      await press(page, 'Send');
      await shows(page, 'val-form', 'Thank you');
      assert.deepEqual([textsOf(await newest('grüße-山'))[0], page.problems], ['Ann', []]);

      await page.setJavaScriptEnabled(false);
      await page.goto(address);
      await page.type('[name=name]', ' ');
      await page.type('[name=message]', 'No <script> here');
      await Promise.all([page.waitForNavigation(), page.click('[name=go]')]);
      assert.equal(await page.$eval('[name=message]', ({ value }) => value), 'No <script> here');
      assert.match(await page.$eval('.val-summary', ({ textContent }) => textContent), /Name/);
      await page.type('[name=name]', 'Bo');
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      assert.match(await page.$eval('h1', ({ textContent }) => textContent), /Your answers have arrived/);
      assert.deepEqual(textsOf(await newest('grüße-山')).slice(0, 3), ['Bo', '', 'No <script> here']);

      await page.setJavaScriptEnabled(true);
      await page.reload();
      assert.deepEqual(await violationsOn(page), []);
    });
  }

  it('is the same for a member as for a visitor, so it may be cached', async () => {
    const address = await site.publish('[fieldkeeper form="contact"]');
    const { Cookie } = await site.signIn('subscriber');
    const formIn = ({ text }) => /<div class="fieldkeeper-form">[^]*<\/val-form>/.exec(text)[0];
    assert.equal(formIn(await site.request(address, { headers: { Cookie } })), formIn(await site.request(address)));
    assert.equal((await site.post('contact', { name: 'Member' }, { Cookie })).status, 201);
  });

  it('that was cached is judged by its own version, until a price changes', async () => {
    const order = (version) => site.post(`order?v=${version}`, { size: 'l', count: '1' });
    await site.changeForm('order', ORDER.replace('<button', '<input name="table" required><button'));
    assert.equal((await site.entry('order', (await order(1)).body.id)).formVersion, 1);
    assert.equal((await order(2)).status, 422);

    await site.changeForm('order', ORDER.replace('12.10', '13'));
    assert.deepEqual([(await order(1)).status, (await order(3)).status], [410, 201]);
    assert.equal(textsOf(await newest('order')).at(-1), '$13.00');
  });

  it('asks a visitor without script for no answer that a condition leaves out', async () => {
    await site.changeForm('gift', ORDER);
    const page = await site.open('/');
    await page.setJavaScriptEnabled(false);
    await page.goto(await site.publish('[fieldkeeper form="gift"]'));
    await page.type('[name=size]', 'Small');
    await page.type('[name=count]', '2');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.deepEqual(textsOf(await newest('gift')), ['Small', '2', 'No', '$20.00']);
  });

  it('that is closed or full says so before anyone fills it in, and tells its editors', async () => {
    const past = await site.changeForm('past', `<div lang="de">${CONTACT}</div>`, { closes: '2020-01-01T00:00' });
    await site.changeForm('single', CONTACT, { maxEntries: 1 });
    const address = await site.publish('[fieldkeeper form="past"] [fieldkeeper form="single"]');
    assert.match((await site.request(address)).text, /Dieses Formular ist geschlossen[^]*<val-form/);
    await site.post('single', { name: 'Ann' });
    const { text } = await site.request(address);
    assert.deepEqual([text.includes('This form is full'), text.includes('<val-form')], [true, false]);

    const headers = await site.signIn('editor');
    const screen = async (path) => (await site.request(`/wp-admin/${path}`, { headers })).text;
    const states = (await screen('edit.php?post_type=fieldkeeper_form')).match(/(?<=post-state.>)\w+/g);
    assert.deepEqual(states.sort(), ['Closed', 'Full']);
    assert.match(await screen(`post.php?action=edit&post=${past}`), /closing date has passed/);
  });

  it('that is missing shows nothing to a visitor, and the reason to an editor', async () => {
    const address = await site.publish('[fieldkeeper form="<b>gone"]');
    const { Cookie } = await site.signIn('author');
    assert.doesNotMatch((await site.request(address)).text, /fieldkeeper-note/);
    const missing = await site.publish('[fieldkeeper form="gone"]');
    assert.match((await site.request(missing, { headers: { Cookie } })).text, /There is no form “gone”/);
  });

  it('leaves no upload on the disk, and gives entries to nobody without the capability', async () => {
    const filesOfSite = () => readdirSync(`${site.root}/wp-content`, { recursive: true });
    const before = filesOfSite();
    const upload = new File(['<?php echo 1;'], 'run.php');
    const { id } = (await site.post('contact', formData({ name: 'Ann', 'files[]': upload }))).body;
    assert.deepEqual(filesOfSite(), before);
    assert.equal((await site.api(`contact/entries/${id}/files/0`)).text, '<?php echo 1;');

    const { Cookie } = await site.signIn('admin');
    const strangers = [
      [{}, 401],
      [{ Cookie }, 401],
      [await site.signIn('subscriber'), 403],
      [await site.signIn('editor'), 403],
    ];
    const reads = ['entries', 'entries.csv', 'entries.json', 'summary', `entries/${id}`, `entries/${id}/files/0`];
    const requests = [
      ...reads.map((path) => [path]),
      [`entries/${id}`, 'PATCH', { folder: 'bin' }],
      [`entries/${id}`, 'DELETE'],
    ];
    for (const [headers, status] of strangers) {
      for (const [path, method, json] of requests) {
        assert.equal(
          (await site.api(`contact/${path}`, { method, json, headers })).status,
          status,
          `${method} ${path}`,
        );
      }
    }
    assert.equal((await site.entry('contact', id)).folder, 'inbox');
  });

  it('that cannot be stored is not thanked, and is given back', async () => {
    const rename = (from, to) => site.php(`global $wpdb; $wpdb->query( "RENAME TABLE ${from} TO ${to}" );`);
    const before = await site.total('contact');
    await rename('wp_fieldkeeper_files', 'elsewhere');
    const posted = () => formData({ name: 'Kept', 'files[]': new File(['a'], 'a.txt') });
    const [json, page] = [await site.post('contact', posted()), await site.post('contact', posted(), AS_PAGE)];
    await rename('elsewhere', 'wp_fieldkeeper_files');
    assert.deepEqual([json.status, page.status, await site.total('contact')], [503, 503, before]);
    assert.match(page.text, /could not be stored[^]*value="Kept"/);
    assert.match(site.takeComplaints().join(), /could not take a post/);
  });
});

describe('a post over PHP’s own limits', () => {
  const ini = { post_max_size: '512K', upload_max_filesize: '256K', max_file_uploads: 4, max_input_vars: 20 };
  const site = useInbox({ contact: { html: CONTACT.replace(' required', '') } }, { ini });
  const withFiles = (...sizes) =>
    formData([
      ['name', 'Ann'],
      ...sizes.map((size, at) => ['files[]', new File([Buffer.alloc(size)], `Größe ${at}.bin`)]),
    ]);
  const manyValues = Array.from({ length: 30 }, (_, at) => [`value${at}`, 'a']);

  it('gets a message with the limit, and makes no entry', async () => {
    for (const [body, words] of [
      [withFiles(300 * KB), /“Größe 0\.bin” is too large.* 0\.25 MB/],
      [withFiles(200 * KB, 200 * KB, 200 * KB), /Together they may be 0\.5 MB/],
      [withFiles(1, 1, 1, 1, 1), /3 at most/],
      [{ name: 'Ann', message: 'a'.repeat(600 * KB) }, /0\.5 MB of text/],
      [formData([...manyValues, ['name', 'Ann']]), /fewer than 20 answers/],
    ]) {
      const { status, body: reply } = await site.post('contact', body);
      assert.deepEqual([status, words.test(reply.message) || reply.message], [413, true]);
    }
    assert.match((await site.post('contact', withFiles(600 * KB), AS_PAGE)).text, /0\.5 MB[^]*Nothing was sent/);
    assert.equal(await site.total('contact'), 0);
  });

  it('is foreseen on the screen of a form that allows larger files', async () => {
    const headers = await site.signIn('editor');
    async function warnsAt(size) {
      const id = await site.changeForm(
        'cv',
        `<val-field name="cv" label="CV" type="file" rules="fileSize:${size}"></val-field>`,
      );
      const { text } = await site.request(`/wp-admin/post.php?action=edit&post=${id}`, { headers });
      return text.includes('larger files than the 256 KB');
    }
    assert.deepEqual([await warnsAt('5MB'), await warnsAt('200kB')], [true, false]);
  });

  it('is foreseen by the form’s script, and what is within them is taken whole', async () => {
    const { body } = await site.request(site.addressOf('contact'), { headers: { Accept: 'application/json' } });
    assert.deepEqual(body.limits, { fileBytes: 256 * KB, postBytes: 512 * KB, files: 3 });
    assert.equal((await site.post('contact', withFiles(256 * KB, 1, 1))).status, 201);
    const { id } = (await site.post('contact', new URLSearchParams([...manyValues, ['name', 'Last']]))).body;
    assert.equal(textsOf(await site.entry('contact', id))[0], 'Last');
  });
});

describe('the spam folder', () => {
  const site = useInbox({ hasty: { html: CONTACT }, checked: { html: CONTACT } }, { isLimited: true });
  const folderOf = async (form, { status, body }) =>
    status === 201 ? (await site.entry(form, body.id)).folder : status;

  it('takes what is over the rate limit, which at twice that is refused', async () => {
    site.mustUse(
      'proxy',
      `add_filter( 'fieldkeeper_rate_limit', fn( $limit, $form ) => 'hasty' === $form ? 2 : $limit, 10, 2 );
      add_filter( 'fieldkeeper_client_address', fn( $address ) => $_SERVER['HTTP_X_REAL_IP'] ?? $address );`,
    );
    const send = (address, headers) => site.post('hasty', { name: 'Kept' }, { 'X-Real-IP': address, ...headers });
    const outcomes = [];
    for (const last of ['::1', '::2', ':f::3', '::4', '::5'])
      outcomes.push(await folderOf('hasty', await send(`2001:db8:0:0${last}`)));
    assert.deepEqual(outcomes, ['inbox', 'inbox', 'spam', 'spam', 429]);
    assert.equal(site.mails().filter(({ subject }) => subject.endsWith('Hasty')).length, 2);

    const { headers, text } = await send('2001:db8::6', AS_PAGE);
    assert.ok(Number(headers.get('retry-after')) > 0);
    assert.match(text, /Wait a minute[^]*value="Kept"/);
    assert.equal(await folderOf('hasty', await send('192.0.2.1')), 'inbox');
  });

  it('has the limit that the manual’s filters give a form, whose other line keeps the tags from authors', async () => {
    site.mustUse('manual', recipe('docs/wordpress.md', 'Filters', 'php'));
    await site.changeForm('tickets', CONTACT);
    for (let count = 0; count < 31; count++) await site.post('tickets', { name: 'Ann' });
    assert.equal(await site.total('tickets'), 31);
    const savedBy = (user) =>
      site.php(`wp_set_current_user( null, $input ); return wp_kses_post( '<val-form></val-form>' );`, user);
    assert.deepEqual([await savedBy('author'), await savedBy('editor')], ['', '<val-form></val-form>']);
  });

  it('takes what the Akismet plugin calls spam, and nothing while its service is down', async () => {
    site.mustUse(
      'akismet-service',
      `add_filter( 'pre_http_request', function ( $reply, $request, $url ) {
        parse_str( $request['body'] ?? '', $asked );
        if ( ! str_contains( $url, 'comment-check' ) || str_contains( $asked['comment_content'], 'outage' ) ) {
          return new WP_Error( 'down', 'Down' );
        }
        $is_spam = 'spam@example.org' === $asked['comment_author_email'] && '127.0.0.1' === $asked['user_ip'];
        return array( 'headers' => array(), 'body' => $is_spam ? 'true' : 'false' );
      }, 10, 3 );`,
    );
    await site.php(`update_option( 'wordpress_api_key', 'testkey12345' );
      update_option( 'active_plugins', array_merge( get_option( 'active_plugins' ), array( 'akismet/akismet.php' ) ) );`);
    const folders = [];
    for (const [email, message] of [
      ['spam@example.org', 'Hi'],
      ['ann@example.org', 'Hi'],
      ['spam@example.org', 'outage'],
    ]) {
      folders.push(await folderOf('checked', await site.post('checked', { name: 'Ann', email, message })));
    }
    assert.deepEqual(folders, ['spam', 'inbox', 'inbox']);
  });
});
