// The states that a visitor can bring each demo page to by keyboard.
import assert from 'node:assert/strict';
import { tabTo } from '../../support/inspection.js';
import { settle } from '../../support/site.js';
import { shows, visible } from '../../support/visitor.js';

async function keyOn(page, name, key = 'Enter') {
  await tabTo(page, name);
  await page.keyboard.press(key);
  await settle(page);
}

async function typeIn(page, answers) {
  for (const [name, text] of Object.entries(answers)) {
    await tabTo(page, name);
    await page.keyboard.type(text);
  }
}

async function fail(page, button) {
  await keyOn(page, button);
  await visible(page, '.val-summary:focus');
}

async function post(page, button) {
  await tabTo(page, button);
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  await shows(page, 'h1', 'received');
}

async function next(page, step) {
  await keyOn(page, 'Next');
  await visible(page, `val-step[label="${step}"]`);
}

/** Presses a keeper's button, and waits for the view or the dialog that it brings. */
async function openScreen(page, button, title = button) {
  await keyOn(page, button);
  const isOpen = (words) =>
    [...document.querySelectorAll('pet-keeper')].some(({ shadowRoot }) =>
      shadowRoot.querySelector('h2')?.textContent.includes(words),
    );
  await page.waitForFunction(isOpen, {}, title);
}

const keeperViews = (...names) => Object.fromEntries(names.map((name) => [name, (page) => openScreen(page, name)]));

const inPreview = (selector) => `val-builder >>> val-builder-preview >>> ${selector}`;

const chooseFile = async (page, file) =>
  ((await page.$('[type=file]')) ?? (await page.$('body >>> [type=file]'))).uploadFile(file);

/** What leads from each state of a page to the next. A page that is not listed is seen fresh. */
export const JOURNEYS = {
  'index.html': {
    refused: (page) => fail(page, 'Book'),
    async sent(page) {
      await typeIn(page, { Email: 'a@b.org' });
      await keyOn(page, 'Book');
      await shows(page, '#outcome', 'All is well');
    },
    async source(page) {
      await keyOn(page, 'Source of A form from a JSON Schema');
      await visible(page, 'dialog >>> code');
    },
  },
  'form-builder.html': {
    async 'a wrong setting, and the preview refused'(page) {
      await keyOn(page, 'Order');
      await keyOn(page, 'Vegetable box');
      await typeIn(page, { 'Price 1': 'x' });
      await keyOn(page, 'Place order');
      await visible(page, inPreview('.val-summary'));
    },
    async 'a total with a rule and a condition, and the script line'(page) {
      await keyOn(page, 'First time?');
      await keyOn(page, 'Total Total');
      await keyOn(page, 'Add the rule Largest amount');
      await typeIn(page, { 'Show this field': 'O' });
    },
    async 'a paste refused'(page) {
      await keyOn(page, 'Your own form');
      await page.keyboard.type('Words');
      await keyOn(page, 'Use this form');
      await shows(page, 'val-builder >>> val-builder-start [role=alert]', 'no fields');
    },
    async 'a pasted form sent'(page) {
      await typeIn(page, { 'Your form’s HTML': ' <input name="day" type="date"><button>Go</button>' });
      await keyOn(page, 'Use this form');
      await shows(page, 'val-builder >>> .bench-bar', 'Found 1 field');
      await keyOn(page, 'Words');
      await keyOn(page, 'Add the rule After');
      await page.keyboard.press('End');
      await keyOn(page, 'Go');
      await shows(page, inPreview('#sent'), 'All is well');
    },
  },
  'keeper-builder.html': {
    async 'all open, with mistakes'(page) {
      await chooseFile(page, 'demo/pages/farm/pig.svg');
      await shows(page, 'pet-builder >>> .reminders', 'pig.svg');
      await chooseFile(page, 'demo/pages/site.css');
      await shows(page, 'pet-builder >>> #species [role=alert]', 'is not a picture');
      await typeIn(page, { Height: 'x' });
      await keyOn(page, 'Prices of food');
      await keyOn(page, 'Add a motion');
      await visible(page, 'pet-builder >>> pet-keeper:has(pet-motion) >>> [part~=pet]');
    },
    async 'a paste refused'(page) {
      await keyOn(page, 'Open a snippet');
      await keyOn(page, 'Use this game');
      await shows(page, 'pet-builder >>> .start [role=alert]', 'no <pet-keeper>');
    },
  },
  'rules.html': {
    async refused(page) {
      await typeIn(page, { 'Your field': 'x' });
      await page.keyboard.press('Tab');
      await visible(page, '.val-message');
      await typeIn(page, { integer: '1200', 'warn=': 'too long', 'strength:': 'password1' });
      await typeIn(page, { Language: 'ar-EG', 'Your own rules': 'requird' });
      await page.keyboard.press('Tab');
      await visible(page, '.val-diagnostic');
    },
  },
  'booking.html': {
    refused: (page) => fail(page, 'Book the cottage'),
    async filled(page) {
      await keyOn(page, 'Choose a date: Arrival');
      await page.keyboard.press('Enter');
      await keyOn(page, 'The loft', 'Space');
      await chooseFile(page, 'docs/picture.png');
      await typeIn(page, { Email: 'ada@gmial.com', Country: 'Norw', Voucher: 'OC12', 'Or type your name': 'Ada' });
    },
  },
  'sign-up.html': {
    refused: (page) => fail(page, 'Join'),
    async sent(page) {
      const password = 'green beans';
      await typeIn(page, { 'Full name': 'Ada', Email: 'a@b.org', Age: '36', Password: password, Repeat: password });
      await keyOn(page, 'Fruit', 'Space');
      await keyOn(page, 'I accept', 'Space');
      await post(page, 'Join');
    },
  },
  'order.html': {
    async refused(page) {
      await typeIn(page, { Kind: 'W' });
      await keyOn(page, 'Add');
      await typeIn(page, { 'Discount code': 'SPRING10' });
      await keyOn(page, 'Send me paper', 'Space');
      await fail(page, 'Place the order');
    },
    async sent(page) {
      await keyOn(page, 'Remove: Ticket 2');
      await typeIn(page, { Email: 'a@b.org', Street: '1 Elm St', City: 'Boston', ZIP: '02134' });
      await post(page, 'Place the order');
    },
  },
  'application.html': {
    refused: (page) => fail(page, 'Next'),
    async 'second step'(page) {
      await typeIn(page, { 'Full name': 'Ada', Email: 'taken@example.com', Day: '27', Month: '3', Year: '1985' });
      await next(page, 'Your plot');
      await keyOn(page, 'A raised bed', 'Space');
      await keyOn(page, 'Add a gardener');
      await page.keyboard.type('Bo');
    },
    async 'third step, from a draft'(page) {
      await next(page, 'Documents');
      await page.reload();
      await visible(page, 'val-step[label="Documents"]');
      await settle(page);
    },
    async review(page) {
      await chooseFile(page, 'demo/pages/farm/pig.svg');
      await next(page, 'Check and send');
    },
    async 'refused by the server'(page) {
      await keyOn(page, 'These answers', 'Space');
      await fail(page, 'Send the application');
      assert.match(page.problems.pop(), /status of 422/);
    },
    async sent(page) {
      await typeIn(page, { Email: 'a@b.org' });
      for (const step of ['Your plot', 'Documents', 'Check and send']) await next(page, step);
      await keyOn(page, 'Send the application');
      await visible(page, '[slot=success]');
    },
  },
  'settings.html': {
    async refused(page) {
      await typeIn(page, { 'Display name': 'P', 'Area code': '1' });
      await fail(page, 'Save');
    },
    async help(page) {
      await keyOn(page, 'How often');
      await visible(page, 'val-help >>> :popover-open');
    },
  },
  'sheet.html': {
    refused: (page) => fail(page, 'Sign up'),
    async stored(page) {
      await typeIn(page, { Name: 'Zoë Ångström', Member: '007', What: 'Runner beans, sweet peas and a pumpkin' });
      await keyOn(page, 'Sign up');
      await visible(page, 'val-records >>> td');
    },
    async deleted(page) {
      await keyOn(page, 'Delete');
      await tabTo(page, 'Undo');
    },
  },
  'keeper-farm.html': {
    async popup(page) {
      await tabTo(page, 'Thistle');
      await visible(page, 'pet-keeper >>> [role=tooltip]');
    },
    ...keeperViews('Market', 'Barn', 'Play', 'Looks', 'Options', 'Ledger'),
    async 'a name refused'(page) {
      await openScreen(page, 'Rename Thistle');
      await page.keyboard.press('Backspace');
      await page.keyboard.press('Enter');
      await visible(page, 'pet-keeper >>> .val-message');
    },
    async 'a gift code'(page) {
      await openScreen(page, 'Cancel', 'Ledger');
      await openScreen(page, 'Gift Truffle', 'Give Truffle away');
      await openScreen(page, 'Gift', 'The gift code');
    },
  },
  'keeper.html': {
    'first meeting': async (page) => {
      await (await visible(page, 'pet-keeper >>> [part~=pet]')).press('Enter');
      await visible(page, 'pet-keeper >>> [part=panel] input');
    },
    ...keeperViews('Backgrounds'),
    async adopting(page) {
      await openScreen(page, 'Shop');
      await openScreen(page, 'Duck', 'Adopt the duck');
    },
    async placing(page) {
      await keyOn(page, 'Adopt');
      await visible(page, 'pet-keeper >>> [role=application]');
    },
  },
  'keeper-roam.html': {
    async shop(page) {
      await keyOn(page, 'Pet menu');
      await openScreen(page, 'Shop');
    },
  },
  'schema.html': {
    async refused(page) {
      await keyOn(page, 'Add');
      await fail(page, 'Show the data');
    },
    async shown(page) {
      await typeIn(page, { Plot: 'F' });
      await keyOn(page, 'Remove: Feature 2');
      await keyOn(page, 'Show the data');
      await shows(page, '#data', 'Full plot');
    },
    async 'not JSON'(page) {
      await typeIn(page, { Schema: 'x' });
      await visible(page, '.val-diagnostic');
    },
  },
};
