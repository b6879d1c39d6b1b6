// Follows docs/bookings.md from an empty folder, with the page's own commands, as the owner and then as a guest.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { follow } from '../hub/support/admin-pages.js';
import { eventually, PASSWORD } from '../hub/support/hub.js';
import { startMailServer } from '../hub/support/receivers.js';
import { recipe, textOf as textOfPage } from '../support/manual.js';
import { settle, useSite } from '../support/site.js';
import { click, fill, holds, named, press, shows, textOf, visible } from '../support/visitor.js';
import { download } from './support/release.js';
import { freePortsFor, INSTALL_MS, runCommands, startCommands } from './support/terminal.js';

const PAGE = 'docs/bookings.md';
const OWNER = 'owner@example.com';
const site = useSite();

/** Gives words that the page tells its reader to look for. */
function promised(words) {
  assert.ok(textOfPage(PAGE).includes(words), `${PAGE} does not have “${words}”`);
  return words;
}

const bold = (words) => promised(`**${words}**`).slice(2, -2);
const snippetOn = (page) => page.$eval('#snippet', ({ value }) => value);

/** Opens a field's calendar, moves by `keys` from the day that it opens on, and chooses that day. */
async function chooseDay(page, name, keys) {
  await click(await visible(page, `val-field:has([name=${name}]) .val-calendar >>> [part=button]`));
  await visible(page, `val-field:has([name=${name}]) .val-calendar >>> [part=dialog]`);
  for (const key of [...keys, 'Enter']) await page.keyboard.press(key);
  await page.waitForFunction((each) => document.forms[0].elements[each].value, {}, name);
}

async function fillInBooking(page) {
  await chooseDay(page, 'arrival', ['ArrowDown']);
  // This calendar opens on the first day that it allows, which is the day after the arrival.
  await chooseDay(page, 'departure', ['ArrowRight', 'ArrowRight']);
  await click(await page.$('label:has([value=double])'));
  await holds(page, 'total', promised('£255.00'));
  await fill(page, 'Name', 'Ada');
  await fill(page, 'Email', 'ada@example.org');
}

describe('taking bookings on a static site', () => {
  const scratch = mkdtempSync(path.join(tmpdir(), 'bookings-'));
  const folder = path.join(scratch, 'bookings');
  const terminals = [];
  let withPorts, hub;
  const snippet = (heading, language) => withPorts(recipe(PAGE, heading, language));
  const addressAt = (port) => withPorts(`http://127.0.0.1:${port}`);

  function start(commands) {
    terminals.push(startCommands(folder, commands));
    return terminals.at(-1);
  }

  async function startHub(commands = snippet('3. Start the hub', 'sh')) {
    hub = start(commands);
    await hub.prints(/The hub is at/);
  }

  const isServing = (port) => eventually(() => fetch(addressAt(port)).catch(() => undefined), 300);

  async function openSite(address = addressAt(3000)) {
    const page = await site.newPage();
    await page.goto(address);
    await settle(page);
    return page;
  }

  async function signIn() {
    const page = await site.newPage();
    await page.goto(`${addressAt(8080)}/admin/forms/booking/`);
    await fill(page, 'Password', PASSWORD);
    await follow(page, 'Sign in');
    return page;
  }

  before(
    async () => {
      withPorts = await freePortsFor(1025, 1080, 3000, 8080);
      mkdirSync(path.join(folder, 'site'), { recursive: true });
      download(/\.tgz$/, folder);
      await runCommands(folder, snippet('1. Install the hub', 'sh'));
      // MailDev keeps its mails in the temporary folder.
      start(`TMPDIR='${scratch}' ${snippet('2. Start a test mailbox', 'sh')}`);
      await isServing(1080);
      await startHub();
    },
    { timeout: INSTALL_MS },
  );
  after(async () => {
    await Promise.all(terminals.map((terminal) => terminal.stop()));
    rmSync(scratch, { recursive: true });
  });

  it('the owner creates the form, and pastes its snippet into the site', async () => {
    const [, link] = await hub.prints(/password at (\S+)\n/);
    assert.ok(hub.output.includes(snippet('3. Start the hub', 'text').split('…')[0]), hub.output);
    const page = await site.newPage();
    await page.goto(link);
    await fill(page, 'New password', PASSWORD);
    await follow(page, bold('Save and sign in'));

    await follow(page, bold('New form'), 'link');
    await fill(page, bold('Name'), 'booking');
    await press(page, bold('HTML'));
    await fill(page, 'HTML', snippet('4. Create the form', 'html'));
    await follow(page, bold('Create the form'));

    await follow(page, bold('Settings'), 'link');
    await fill(page, bold('Addresses'), OWNER);
    await follow(page, bold('Save the settings'));

    await follow(page, bold('Share'), 'link');
    await named(page, 'button', bold('Copy the snippet'));
    const pasted = await snippetOn(page);
    const html = snippet('6. Put the form on your site', 'html').replace(/<!--.*-->/, () => pasted);
    writeFileSync(path.join(folder, 'site/index.html'), html);
    start(snippet('6. Put the form on your site', 'sh'));
    await isServing(3000);
  });

  it('a guest books, and the owner finds the booking in the inbox and in a mail', async () => {
    const guest = await openSite();
    for (const price of ['£60.00', '£85.00']) await shows(guest, '[appearance=cards]', promised(price));
    await press(guest, bold('Request this booking'));
    await visible(guest, '.val-summary');
    assert.equal((await guest.$$('.val-message')).length, 5);
    await fillInBooking(guest);
    if (process.env.SHOTS) await guest.screenshot({ path: `${process.env.SHOTS}/bookings.png`, fullPage: true });
    await press(guest, 'Request this booking');
    await shows(guest, '[slot=success]', 'We will confirm your booking');
    assert.deepEqual(
      guest.problems.filter((problem) => !problem.includes('favicon.ico')),
      [],
    );

    const owner = await signIn();
    await follow(owner, bold('Entries'), 'link');
    await shows(owner, 'val-inbox >>> [part~=row]', 'Ada');
    await click(await visible(owner, 'val-inbox >>> [part~=row]'));
    await shows(owner, 'val-inbox >>> [part~=entry]', '£255.00');

    const mailbox = () => fetch(`${addressAt(1080)}/api/email`).then((response) => response.json());
    const mail = await eventually(async () => (await mailbox())[0]);
    assert.equal(mail.subject, promised('New entry in booking'));
    assert.equal(mail.to[0].address, OWNER);
    const source = await fetch(`${addressAt(1080)}/api/email/${mail.id}/source`);
    assert.match(await source.text(), /^Reply-To: ada@example\.org/m);
    assert.match(
      mail.text,
      /Name: Ada\nEmail: ada@example\.org\nArrival: .+\nDeparture: .+\nRoom, by the night: Double\nTotal: £255\.00\n/,
    );
    await owner.goto(/http:\S+/.exec(mail.text)[0]);
    await shows(owner, 'val-inbox >>> [part~=entry]', 'ada@example.org');
  });

  it('a booking is kept on the page while the hub is stopped', async () => {
    const guest = await openSite();
    await fillInBooking(guest);
    // The code that sends the form comes from the hub too.
    await guest.waitForNetworkIdle();
    await hub.stop();
    await press(guest, 'Request this booking');
    await shows(guest, '.val-failure', promised('Your answers could not be sent'));
    await startHub();
    await press(guest, bold('Try again'));
    await shows(guest, '[slot=success]', 'We will confirm your booking');
  });

  it('only the sites in the settings may send the form', async () => {
    const owner = await signIn();
    await follow(owner, 'Settings', 'link');
    await fill(owner, bold('Sites that may send it'), addressAt(3000));
    await fill(owner, bold('Time zone'), promised('Europe/London'));
    await follow(owner, 'Save the settings');

    const guest = await openSite(addressAt(3000).replace('127.0.0.1', 'localhost'));
    await fillInBooking(guest);
    await press(guest, 'Request this booking');
    await shows(guest, 'val-form', promised('This form cannot be sent from this site'));
  });

  it('with the public settings, the snippet and the mail have the public address', async (test) => {
    const post = await startMailServer();
    test.after(() => post.close());
    const owner = await signIn();
    await hub.stop();
    await startHub(snippet('Put it online', 'sh').replace(/smtps:\S+/, post.env.SMTP_URL));

    await follow(owner, 'Share', 'link');
    assert.match(await snippetOn(owner), /action="https:\/\/forms\.example\.com\/forms\/booking\?v=1"/);
    assert.doesNotMatch(await textOf(owner, 'main'), /127\.0\.0\.1/);

    const guest = await openSite();
    await fillInBooking(guest);
    await fill(guest, 'Name', 'Grace');
    await press(guest, 'Request this booking');
    const mail = await eventually(() => post.mails.find(({ text }) => text.includes('Grace')));
    assert.match(mail.text, /https:\/\/forms\.example\.com\/admin\/forms\/booking\//);
  });
});
