// Snippets that are already in posts, and have nowhere to send.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { textOf } from '../../support/visitor.js';
import { inspect } from './support/editor.js';
import { useWordPress } from './support/wordpress.js';

const site = useWordPress();

const snippet = (host, form = '', { name = 'guest', button = '<button>Send</button>' } = {}) =>
  `<div>\n<val-form ${host}>\n<form method="post" ${form}>\n<val-field><label>Guest <input name="${name}"></label></val-field>\n${button}\n</form>\n<p slot="success" hidden>Thank you.</p>\n</val-form>\n</div>`;

const inBlock = (html) => `<!-- wp:html -->\n${html}\n<!-- /wp:html -->`;

/** Sends the page's form as a visitor, and gives the outcome. */
async function send(address) {
  const page = await site.open(address);
  await page.waitForSelector('val-form:defined');
  await page.type('val-form input', 'Hello\n');
  await page.waitForSelector('.val-failure, .val-success, [slot=success]:not([hidden])');
  const isThanked = await page.$eval('val-form', ({ innerText }) => innerText.includes('Thank you'));
  await page.close();
  return isThanked ? 'thanked' : 'not thanked';
}

it('tells editors, and only them, of each snippet that has nowhere to send', async () => {
  const lost = [
    [snippet(''), /no address/],
    [snippet('send="fetch"', 'action="#"'), /no address/],
    [snippet('send=inbox', "action='/forms/your-form'"), /example address, \/forms\/your-form/],
    [snippet('send="mailto"', 'action="mailto:you@example.com"'), /your email address/],
    [snippet('send="mailto"'), /your email address/],
    [snippet('send="local"'), /no collection/],
    [snippet('send="fax"', 'action="/fax"'), /“fax” is not a way/],
  ];
  const working = [
    snippet('send="json"', 'title="a > b" action="https://forms.example/1"'),
    snippet('send="mailto"', 'action="mailto:?to=office%40example.org"'),
    snippet('send="local" collection="guests"'),
    snippet('', '', { button: '<button formaction="/join">Join</button>' }),
    snippet('', '', { button: '<button type="reset">Clear</button>' }),
    '<form action="/join"><val-form><input aria-label="Guest"><button>Join</button></val-form></form>',
    `<!-- ${snippet('')} -->`,
  ];
  const blocks = [...lost.map(([html]) => html), ...working].map(inBlock);
  const address = await site.publish(`${blocks.join('')}[fieldkeeper form="contact"]`);
  const page = await site.open(address, 'author');
  const notes = (await textOf(page, '.fieldkeeper-note')).split('\n');
  assert.equal(notes.length, lost.length);
  lost.forEach(([, words], at) => assert.match(notes[at], words));
  assert.deepEqual(await inspect(page, 'page-note', '.fieldkeeper-note'), []);

  const { text } = await site.request(address);
  assert.doesNotMatch(text, /Only editors/);
  assert.ok(text.includes(lost[0][0]));
  const classic = await site.open(await site.publish(snippet('')), 'author');
  assert.equal((await classic.$$('.fieldkeeper-note')).length, 1);
});

for (const permalinks of ['plain', 'pretty']) {
  it(`thanks no visitor for a post that nothing took, with ${permalinks} permalinks`, async () => {
    await site.usePermalinks(permalinks);
    await site.publish('Thank you for shopping here.', 'Order');
    const snippets = [
      snippet('send="fetch"'),
      snippet('send="json"'),
      snippet('send="inbox"'),
      snippet('send="fetch"', '', { name: 'name' }),
      snippet('send="fetch"', '', { name: 's' }),
      snippet('send="fetch"', 'action="/order"'),
      snippet('send="json"', 'action="/no/such/page"'),
      snippet('send="inbox"', 'action="/forms/your-form"'),
      snippet('send="mailto"'),
    ];
    for (const html of snippets) assert.equal(await send(await site.publish(inBlock(html))), 'not thanked', html);
  });
}

it('leaves the thanks to a site whose own code takes the post', async () => {
  await site.usePermalinks('pretty');
  site.mustUse(
    'own-code',
    `add_filter( 'the_content', fn( $html ) => isset( $_POST['guest'] ) ? '<p>Thanks, we have it.</p>' . $html : $html );
    add_action( 'init', fn() => '/rsvp' === $_SERVER['REQUEST_URI'] && wp_send_json_success() );`,
  );
  assert.equal(await send(await site.publish(inBlock(snippet('send="fetch"')))), 'thanked');
  assert.equal(await send(await site.publish(inBlock(snippet('send="json"', 'action="/rsvp"')))), 'thanked');

  await site.publish('', 'Sign up');
  const address = await site.publish(inBlock(snippet('send="fetch"', 'action="/sign-up"')));
  site.mustUse('says-so', `add_filter( 'fieldkeeper_site_handles_snippets', '__return_true' );`);
  assert.equal(await send(address), 'thanked');
  assert.equal(await (await site.open(address, 'author')).$('.fieldkeeper-note'), null);
});
