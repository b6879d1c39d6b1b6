import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../src/forms/index.ts';
import { violationsIn } from '../support/axe.js';
import { mount, nextTask, until } from '../support/page.js';
import { click, middleOf, press, pressWith, replaceText, type } from '../support/person.js';
import { announcementsOf } from '../support/speech.js';

const answer = (label, text, value = text) => ({ name: label.toLowerCase(), label, text, value });

/** The higher its number, the older it is. */
const entry = (number, more) => ({
  id: `e${number}`,
  version: 1,
  saved: new Date(Date.UTC(2026, 2, 20, 12) - number * 8 * 3_600_000).toISOString(),
  answers: [
    answer('Name', `Person ${number}`),
    answer('Email', `p${number}@example.com`),
    answer('Topic', number % 3 ? 'Sales' : 'Support'),
    answer('Seats', `${number}`, number),
  ],
  folder: 'inbox',
  read: false,
  formVersion: 3,
  files: [],
  ignored: [],
  ...more,
});

const several = (count, more) => Array.from({ length: count }, (_, index) => entry(index + 1, more));
const people = (...numbers) => numbers.map((number) => `Person ${number}`);
const FILES = [
  { field: 'cv', name: 'cv.pdf', size: 1_250_000 },
  { field: 'cv', name: 'photo.html', size: 12 },
];

const plain = (text) =>
  text
    .replace(/[\u2068\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
const nameOf = (control) => plain(control?.getAttribute('aria-label') ?? control?.textContent ?? '');

async function serverWith(settings) {
  const box = Math.random().toString(36).slice(2);
  const server = async (body = {}) =>
    (await fetch(`/inbox/control?box=${box}`, { method: 'POST', body: JSON.stringify(body) })).json();
  await server(settings);
  return { box, server };
}

async function inboxOf(entries, { attributes = '', src = '/inbox/api/?', ...settings } = {}) {
  const { box, server } = await serverWith({ entries, ...settings });
  const holder = await mount(`<val-inbox src="${src}box=${box}" ${attributes}></val-inbox>`);
  const inbox = holder.firstChild;
  const root = inbox.shadowRoot;
  const all = (selector) => [...root.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  const text = (selector = '.inbox') =>
    plain(
      all(selector)
        .map((each) => each.textContent)
        .join(' '),
    );
  const control = (name) =>
    all('button, a, input, summary').findLast((each) => nameOf(each).replace('Unread, ', '') === name);
  const rows = () => all('.open .line').map((each) => each.textContent);
  await until(() => all('.list, article, .problem, .empty .icon').length > 0);
  return {
    ...{ holder, inbox, root, server, all, text, control, rows },
    focused: () => nameOf(root.activeElement).replace('Unread, ', ''),
    says: (words) => until(() => text().includes(words), `it says “${words}”`),
    shows: (names) => until(() => `${rows()}` === `${names}`, `it lists ${names}`),
    async choose(name) {
      await until(() => control(name), `there is “${name}”`);
      await click(control(name));
    },
    changes: async () => (await server()).requests.filter(({ method }) => method !== 'GET'),
    isHolding: () => until(async () => (await server()).held > 0),
    isAccessible: async () => expect(await violationsIn(inbox)).to.eql([]),
  };
}

const seeTabAgain = () => document.dispatchEvent(new Event('visibilitychange'));

describe('<val-inbox>', () => {
  describe('its list', () => {
    it('shows the newest entries, marks the unread, and turns pages', async () => {
      const entries = several(55);
      entries[1].read = true;
      const { inbox, rows, all, says, choose, focused, isAccessible } = await inboxOf(entries);
      const said = announcementsOf(inbox);
      await says('1–25 of 55');
      expect(all('.open').slice(0, 2).map(nameOf)).to.eql(['Unread, Person 1', 'Person 2']);
      await isAccessible();
      await choose('Older');
      await says('26–50 of 55');
      await press('Enter');
      await says('51–55 of 55');
      expect([rows(), focused()]).to.eql([people(51, 52, 53, 54, 55), 'Older']);
      await until(() => said.includes('51–55 of 55'));
      await choose('Newer');
      await says('26–50 of 55');
    });

    it('searches as the owner types, and never lets a slow reply replace a later one', async () => {
      const plans = [{ match: 'GET entries Person 1 ', hold: true }];
      const { control, shows, says, rows, server, isHolding, focused, isAccessible } = await inboxOf(several(12), {
        plans,
      });
      await type(control('Search entries'), 'Person 1');
      await isHolding();
      await press('2');
      await shows(people(12));
      await server({ release: true });
      await isAccessible();
      expect([rows(), focused()]).to.eql([people(12), 'Search entries']);
      await replaceText(control('Search entries'), 'a&b #');
      await says('No entries match your search');
      expect((await server()).requests.at(-1).query.q).to.equal('a&b #');
      await isAccessible();
    });

    it('refreshes when the tab is seen again, and leaves the focus alone', async () => {
      const { control, server, shows, root } = await inboxOf(several(3).slice(1));
      const button = control('Move to bin: Person 3');
      button.focus();
      await server({ entries: several(3) });
      seeTabAgain();
      await shows(people(1, 2, 3));
      expect(root.activeElement === button).to.equal(true);
    });

    it('steps back from a last page that has been emptied', async () => {
      const { choose, says, rows } = await inboxOf(several(26));
      await choose('Older');
      await choose('Move to bin: Person 26');
      await says('25 entries');
      expect(rows()).to.have.length(25);
    });

    it('keeps text as text, and its width with long words and 100 columns', async () => {
      const answers = [
        answer('Name', `<img src=x onerror=alert(1)>${'W'.repeat(3000)}`),
        answer('L'.repeat(400), 'مرحبا بالعالم'),
        answer('Topic', 'T'.repeat(500)),
        ...Array.from({ length: 100 }, (_, index) => answer(`Question ${index}`, 'x'.repeat(300))),
      ];
      const files = [{ field: 'a', name: 'f'.repeat(300), size: 0 }];
      const { holder, all, choose, says } = await inboxOf([entry(1, { answers, files, ignored: ['<b>'.repeat(99)] })]);
      const fits = () => {
        for (const width of [320, 760]) {
          holder.style.width = `${width}px`;
          expect(holder.scrollWidth).to.equal(width);
        }
        expect(all('img, b')).to.have.length(0);
      };
      fits();
      await choose('Summary');
      await says('Entries a day');
      fits();
      await choose('Inbox');
      await until(() => all('.open').length > 0);
      await click(all('.open')[0]);
      await says('Question 99');
      fits();
      expect(all('dd .text')[1].matches(':dir(rtl)')).to.equal(true);
      await choose('Move to bin');
      await says('Moved to the bin: <img');
      fits();
    });
  });

  describe('an entry', () => {
    it('lists each file once, as a download beside its question', async () => {
      const answers = [
        answer('Name', 'Ann'),
        answer('CV', 'cv.pdf, photo.html', ['cv.pdf', 'photo.html']),
        { ...answer('Tenant', 'signature.png'), name: 'signed[]' },
        { ...answer('Witness', 'signature.png'), name: 'signed[]' },
      ];
      const signature = { field: 'signed[]', name: 'signature.png', size: 9 };
      const { all, choose, says } = await inboxOf([entry(1, { answers, files: [...FILES, signature, signature] })]);
      await choose('Ann');
      await says('Form version 3');
      expect(all('dl > div').map(({ innerText }) => plain(innerText))).to.eql([
        'Name Ann',
        'CV cv.pdf 1.3 MB photo.html 12 bytes',
        'Tenant signature.png 9 bytes',
        'Witness signature.png 9 bytes',
      ]);
      expect(all('dd a').map(({ pathname }) => pathname.split('/').at(-1))).to.eql(['0', '1', '2', '3']);
    });

    it('says which question each file answers, when the files are stored under other names', async () => {
      const answers = ['Tenant', 'Witness'].map((label) => answer(label, 'signature.png'));
      const files = answers.map(({ name }) => ({ field: name, name: 'stored.png', size: 9 }));
      const { all, choose, says } = await inboxOf([entry(1, { answers, files })]);
      await choose('signature.png');
      await says('Form version 3');
      expect(all('.files li').map(({ innerText }) => innerText.split('\n')[0])).to.eql(['Tenant', 'Witness']);
    });

    it('opens by keyboard, shows all that it has, and is marked read', async () => {
      const entries = [entry(1), entry(2, { files: FILES, ignored: ['utm_source'] })];
      const { control, says, all, focused, changes, text, isAccessible } = await inboxOf(entries);
      control('Person 2').focus();
      await press('Enter');
      await says('Form version 3');
      expect(focused()).to.equal('Person 2');
      expect(text('article')).to.contain('Seats 2').and.contain('cv.pdf 1.3 MB').and.contain('utm_source');
      expect(control('Reply').href).to.equal('mailto:p2@example.com');
      expect(control('photo.html 12 bytes').pathname).to.equal('/inbox/api/entries/e2/files/1');
      await isAccessible();
      await press('Escape');
      await until(() => all('[part~=unread]').length === 1);
      expect(focused()).to.equal('Person 2');
      expect((await changes()).map(({ path, body }) => [path, body])).to.eql([['entries/e2', { read: true }]]);
    });

    it('can be marked unread while its first mark is still on its way', async () => {
      const { choose, server, changes, all, isHolding } = await inboxOf(several(1), {
        plans: [{ match: 'PATCH', hold: true }],
      });
      await choose('Person 1');
      await isHolding();
      await choose('Mark unread');
      await server({ release: true });
      await until(async () => (await changes()).length === 2 && all('[part~=unread]').length === 1);
      expect((await server()).entries[0].read).to.equal(false);
    });

    it('leads on to its neighbours, across pages', async () => {
      const { choose, text, focused } = await inboxOf(several(27));
      await choose('Person 25');
      await choose('Older');
      await until(() => text('article h2') === 'Person 26');
      expect(focused()).to.equal('Older');
      await choose('Newer');
      await until(() => text('article h2') === 'Person 25');
    });

    it('lets no visitor add to a mail', async () => {
      const texts = [
        'a?bcc=x&body=%0A@example.com',
        'a@example.com?bcc=b',
        'a@example.com,b@example.com',
        'javascript:1',
      ];
      const answers = texts.map((text, index) => answer(`Field ${index}`, text));
      const { all } = await inboxOf([entry(1, { answers })], { attributes: 'entry="e1"' });
      expect(all('dd a').map(({ href }) => href)).to.eql(['mailto:a%3Fbcc%3Dx%26body%3D%250A@example.com']);
    });

    it('opens at the start, in its own folder, without taking the focus', async () => {
      const entries = [entry(1), entry(2, { folder: 'spam' })];
      const { inbox, root, text, choose, shows } = await inboxOf(entries, { attributes: 'entry="e2"' });
      expect([text('article h2'), text('[aria-current]'), root.activeElement]).to.eql(['Person 2', 'Spam', null]);
      await choose('Back to the list');
      await shows(people(2));
      inbox.entry = 'e1';
      await until(() => text('article h2') === 'Person 1');
    });

    it('gives way to the list if it has gone', async () => {
      const { says, shows } = await inboxOf(several(1), { attributes: 'entry="e9"' });
      await says('There is no such entry.');
      await shows(people(1));
    });
  });

  describe('a move', () => {
    it('hands the focus to the next row, and has its Undo in sight', async () => {
      const { inbox, choose, says, focused, control, rows, text, isAccessible } = await inboxOf(several(30));
      const said = announcementsOf(inbox);
      await choose('Move to bin: Person 2');
      await says('1–25 of 29');
      expect(focused()).to.equal('Person 3');
      expect(control('Undo').getBoundingClientRect().bottom).to.be.within(0, innerHeight);
      await until(() => said.map(plain).includes('Moved to the bin: Person 2'));
      await isAccessible();
      await choose('Undo');
      await says('Moved back: Person 2');
      expect([rows()[1], focused(), text('.undo')]).to.eql(['Person 2', 'Person 2', '']);
    });

    it('goes from the open entry, and is undone by Control+Z', async () => {
      const { choose, shows, focused } = await inboxOf(several(3));
      await choose('Person 2');
      await choose('Mark as spam');
      await shows(people(1, 3));
      expect(focused()).to.equal('Person 3');
      await pressWith('Control', 'z');
      await shows(people(1, 2, 3));
    });

    it('of the last entry leaves the focus on Undo', async () => {
      const { choose, says, focused, isAccessible } = await inboxOf(several(1));
      await choose('Move to bin: Person 1');
      await says('No entries yet');
      expect(focused()).to.equal('Undo');
      await isAccessible();
    });

    it('shows only once the server has confirmed it, and is asked for once', async () => {
      const plans = [{ match: 'PATCH', hold: true }];
      const { choose, rows, text, server, shows, changes, isHolding } = await inboxOf(several(2), { plans });
      await choose('Move to bin: Person 1');
      await isHolding();
      await press('Enter');
      expect([rows(), text('.bar')]).to.eql([people(1, 2), '']);
      await server({ release: true });
      await shows(people(2));
      expect(await changes()).to.have.length(1);
    });

    it('is not taken back by a list that was read before it', async () => {
      const { choose, rows, server, shows, isHolding } = await inboxOf(several(2));
      await server({ plans: [{ match: 'GET entries', hold: true }] });
      seeTabAgain();
      await isHolding();
      await choose('Move to bin: Person 1');
      await shows(people(2));
      await server({ release: true });
      await server();
      expect(rows()).to.eql(people(2));
    });

    for (const [what, reply, reason] of [
      ['a refusal', [500, { message: 'The database is down.' }], 'The database is down.'],
      ['an error page', [502, 'Bad gateway'], 'The server reported an error (502).'],
      ['a sign-in page', [200, '<p>Sign in'], 'The server’s reply could not be read.'],
      ['an entry that has not moved', [200, entry(1)], 'The server’s reply could not be read.'],
      ['401', [401, { message: 'No' }], 'You need to sign in again.'],
    ]) {
      it(`is not claimed after ${what}`, async () => {
        const { choose, says, rows, control, focused, isAccessible } = await inboxOf(several(2), {
          plans: [{ match: 'PATCH', reply }],
        });
        await choose('Move to bin: Person 1');
        await says(`Change not confirmed: Person 1 ${reason}`);
        expect([rows(), Boolean(control('Undo')), focused()]).to.eql([people(1, 2), false, 'Move to bin: Person 1']);
        await isAccessible();
      });
    }

    it('takes one entry on a double click', async () => {
      const { control, shows, changes, root, focused } = await inboxOf(several(3));
      const position = middleOf(control('Move to bin: Person 1'));
      await sendMouse({ type: 'click', position });
      await shows(people(2, 3));
      // The runner's mouse cannot wait between the halves of a double click.
      root.elementFromPoint(...position).dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true }));
      await nextTask();
      expect([(await changes()).length, focused()]).to.eql([1, 'Person 2']);
    });

    it('takes all that are selected, and tells which of them failed', async () => {
      const plans = [{ match: 'PATCH entries/e2 ', reply: [500, { message: 'Locked.' }] }];
      const { choose, says, shows, isAccessible } = await inboxOf(several(4), { plans });
      await choose('Select all on this page');
      await choose('Select: Person 4');
      await says('Selected: 3');
      await isAccessible();
      await choose('Mark as spam');
      await says('Marked as spam: 2 entries');
      await says('Change not confirmed: Person 2 Locked.');
      await shows(people(2, 4));
      await choose('Undo');
      await shows(people(1, 2, 3, 4));
    });
  });

  describe('a deletion', () => {
    it('is offered outside the inbox only, and asks first', async () => {
      const entries = [entry(1), entry(2, { folder: 'bin', read: true }), entry(3, { folder: 'bin' })];
      const { choose, control, text, focused, changes, shows, says, server, isAccessible } = await inboxOf(entries);
      await choose('Select: Person 1');
      expect(Boolean(control('Delete for good'))).to.equal(false);
      await choose('Bin');
      await choose('Person 2');
      await choose('Delete for good');
      expect([text('dialog h2'), focused()]).to.eql(['Delete for good: Person 2?', 'Cancel']);
      await isAccessible();
      await press('Escape');
      await until(() => focused() === 'Delete for good');
      expect(await changes()).to.eql([]);
      await press('Enter');
      await press('Tab');
      await press('Enter');
      await shows(people(3));
      await says('Deleted for good: Person 2');
      expect([focused(), Boolean(control('Undo')), (await server()).entries.length]).to.eql(['Person 3', false, 2]);
    });

    it('is not claimed after a page that comes with 200', async () => {
      const plans = [{ match: 'DELETE', reply: [200, '<p>Sign in'] }];
      const { choose, says, text } = await inboxOf(several(1, { folder: 'spam' }), { plans, attributes: 'entry="e1"' });
      await choose('Delete for good');
      await choose('Delete for good');
      await says('Change not confirmed: Person 1');
      expect(text('article h2')).to.equal('Person 1');
    });
  });

  describe('its downloads', () => {
    it('are links to all that match', async () => {
      const { all, control, shows } = await inboxOf(several(3), {
        attributes: 'formats="csv xlsx"',
        src: '/inbox/api?',
      });
      await type(control('Search entries'), 'support');
      await shows(people(3));
      expect(all('a[download]').map(nameOf)).to.eql(['Download CSV', 'Download XLSX']);
      expect(await (await fetch(control('Download XLSX').href)).text()).to.equal('e3');
    });

    it('are fetched when there are headers, also at WordPress’s addresses', async () => {
      const saved = [];
      const { click: realClick } = HTMLElement.prototype;
      // A real download would open a dialog in some engines.
      HTMLAnchorElement.prototype.click = function () {
        saved.push([this.download, this.protocol]);
      };
      try {
        const { choose, all, server, says } = await inboxOf([entry(1, { files: FILES })], {
          src: '/inbox/wordpress/?rest_route=/fieldkeeper/v1/forms/contact&amp;',
          attributes: `headers='{"X-Token": "abc"}'`,
          token: 'abc',
        });
        expect(all('a[download]')).to.have.length(0);
        await choose('Download CSV');
        await until(() => saved.length === 1);
        await choose('Person 1');
        await choose('photo.html 12 bytes');
        await until(() => saved.length === 2);
        await server({ plans: [{ match: 'files', reply: [410, { message: 'That file has gone.' }] }] });
        await choose('cv.pdf 1.3 MB');
        await says('That file has gone.');
        expect(saved).to.eql([
          ['contact.csv', 'blob:'],
          ['photo.html', 'blob:'],
        ]);
      } finally {
        HTMLAnchorElement.prototype.click = realClick;
      }
    });
  });

  it('draws the summary, with a table for each chart', async () => {
    const { choose, says, all, text, isAccessible } = await inboxOf(several(6));
    await choose('Summary');
    await says('6 entries in the inbox');
    expect(all('.plot rect').map((bar) => parseInt(bar.getAttribute('height')))).to.eql([50, 75, 25]);
    await choose('Show as a table');
    const tables = all('table').map(({ rows }) => [...rows].map(({ cells }) => [...cells].map(nameOf).join('|')));
    expect(tables).to.eql([
      ['Day|Entries', 'Mar 20, 2026|1', 'Mar 19, 2026|3', 'Mar 18, 2026|2'],
      ['Answer|Entries|Share', 'Sales|4|67%', 'Support|2|33%'],
      ['Sum|21', 'Mean|3.5', 'Entries|6'],
    ]);
    await choose('365 days');
    expect(text('[aria-pressed=true]')).to.equal('365 days');
    await isAccessible();
  });

  it('can be read on a dark, narrow page', async () => {
    const { holder, choose, says, isAccessible } = await inboxOf(
      several(3, { folder: 'spam', files: FILES, ignored: ['a'] }).concat(entry(4)),
    );
    Object.assign(holder.style, { colorScheme: 'dark', background: 'Canvas', color: 'CanvasText', width: '340px' });
    for (const [name, words] of [
      ['Summary', 'Entries a day'],
      ['Spam', '3 entries'],
      ['Move to inbox: Person 1', 'Undo'],
      ['Select: Person 2', 'Selected: 1'],
      ['Person 2', 'Form version'],
    ]) {
      await choose(name);
      await says(words);
      await isAccessible();
    }
  });

  describe('its setting up', () => {
    it('explains a missing or wrong src, and follows a new one', async () => {
      const inbox = (await mount('<val-inbox></val-inbox>')).firstChild;
      const says = (words) => until(() => inbox.shadowRoot.textContent.includes(words), words);
      await says('It has no src.');
      expect(await violationsIn(inbox)).to.eql([]);
      inbox.src = 'javascript:1';
      await says('must be a web address');
      for (const number of [1, 2]) {
        inbox.src = `/inbox/api/?box=${(await serverWith({ entries: [entry(number)] })).box}`;
        await says(`Person ${number}`);
      }
      expect(inbox.shadowRoot.textContent).not.to.contain('Person 1');
    });

    it('asks the owner to sign in, and recovers when it is given headers', async () => {
      const { inbox, text, shows, isAccessible } = await inboxOf(several(1), { token: 'abc' });
      expect(text('[role=alert]')).to.equal('You need to sign in again. Sign in (opens a new tab)');
      await isAccessible();
      inbox.headers = async () => ({ 'X-Token': 'abc' });
      await shows(people(1));
      expect([text('[role=alert]'), inbox.hasAttribute('headers')]).to.eql(['', false]);
    });

    it('tries again after a failed reading', async () => {
      const { choose, says, shows, focused } = await inboxOf(several(1), {
        plans: [{ match: 'GET', reply: [200, {}] }],
      });
      await says('The server’s reply could not be read.');
      await choose('Try again');
      await shows(people(1));
      expect(focused()).to.equal('Person 1');
    });

    it('sends nothing without headers that it cannot read', async () => {
      const { says, server } = await inboxOf(several(1), { attributes: 'headers="abc"' });
      await says('Its headers could not be read.');
      expect((await server()).requests).to.eql([]);
    });

    it('goes on after being moved in the page, and stops when it is removed', async () => {
      const { holder, inbox, choose, shows, server } = await inboxOf(several(2));
      holder.append(inbox);
      await choose('Move to bin: Person 1');
      await shows(people(2));
      await until(async () => (await server()).requests.at(-1).method === 'GET');
      inbox.remove();
      await server({ requests: [] });
      seeTabAgain();
      await nextTask();
      expect((await server()).requests).to.eql([]);
    });

    it('speaks the page’s language', async () => {
      const { holder, says } = await inboxOf(several(2));
      holder.lang = 'de';
      await says('Papierkorb');
      holder.lang = 'pl';
      await says('2 wpisy');
    });
  });
});
