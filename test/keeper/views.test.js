import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { chanceFrom } from '../../src/keeper/core/chance.ts';
import { violationsIn } from '../support/axe.js';
import { mount, record, until } from '../support/page.js';
import { click, middleOf, press, replaceText } from '../support/person.js';
import { clock, DAY, driverOf, EMBER, keeperWith, memoryStore } from './keepers.js';

const VIEWS = ['Shop', 'Ledger', 'Inventory', 'Play', 'Looks', 'Backgrounds', 'Options'];
const TOAST = '[part=panel] [role=status]';

async function buy(keeper, ware) {
  await keeper.open('Shop');
  await keeper.press(ware);
  await keeper.press('Buy', '.dialog');
  await keeper.shows(TOAST, 'is in your inventory');
}

const placing = (keeper) => until(() => keeper.root.activeElement?.matches('.placing'), 'placing');
const placed = (keeper) => until(() => !keeper.find('.placing'), 'placed');

describe('a first visit', () => {
  it('meets a pet, names it and feeds it in three clicks', async () => {
    const keeper = await keeperWith('');
    const cares = record(document.body, 'pet-care');
    expect(keeper.find('.thought').dataset.words).to.equal('Hello!');
    keeper.element.pause();
    await click(keeper.pet());
    await until(() => keeper.root.activeElement?.name === 'name');
    await sendKeys({ type: 'Miso' });
    await keeper.press('Save name');
    await keeper.shows('.speech', 'Miso it is!');
    const reaction = until(() => keeper.find('[part=pet] .mark') && keeper.find('.portrait .mark'));
    await keeper.press('Feed');
    await keeper.shows('.speech', 'Miso licks the bowl clean. Its happiness is up 5, to 85.');
    await reaction;
    expect(cares.map(({ detail }) => [detail.pet.name, detail.action, detail.change])).to.eql([['Miso', 'feed', 5]]);
    expect(keeper.element.money).to.equal(101);
  });
});

describe('the portrait', () => {
  it('is drawn at its size and reacts to care after the site turns the controls off and on', async () => {
    const keeper = await keeperWith();
    await keeper.open('Play');
    const { width } = keeper.placeOf(keeper.find('.portrait .pet'));
    for (const controls of ['none', undefined]) {
      keeper.element.controls = controls;
      await keeper.element.ready;
    }
    expect(keeper.placeOf(keeper.find('.portrait .pet')).width).to.equal(width);
    await keeper.press('Feed');
    await until(() => keeper.find('.portrait .mark')?.getAnimations().length);
    await until(() => !keeper.find('.mark'));
  });
});

describe('every view', () => {
  it('opens alone from the toolbar, passes axe, and goes Back to its button', async () => {
    const keeper = await keeperWith(EMBER + '<pet-animal name="Pip" species="duck"></pet-animal>');
    clock.now += 3 * DAY;
    await buy(keeper, 'Apple');
    for (const view of VIEWS) {
      await keeper.open(view);
      await keeper.element.ready;
      expect(keeper.all('[part=panel]').length).to.equal(1);
      expect(await violationsIn(keeper.element), view).to.eql([]);
    }
    await keeper.press('Back');
    await until(() => keeper.root.activeElement === keeper.button('Options', '[part=toolbar]'));
    expect(keeper.find('[part=panel]')).to.equal(null);
  }).timeout(120_000);

  it('fits 320 px, right to left', async () => {
    const keeper = await keeperWith(`<pet-animal name="${'W'.repeat(60)}"></pet-animal>${EMBER}`, 'dir="rtl"');
    keeper.element.style.width = '304px';
    for (const view of VIEWS) {
      await keeper.open(view);
      for (const box of keeper.all('.page, [part=toolbar]'))
        expect(box.scrollWidth, view).to.be.at.most(box.clientWidth);
    }
    expect(keeper.placeOf(keeper.pet('Ember')).x).to.be.closeTo(100, 1);
  });

  it('shows a name with markup as typed', async () => {
    const name = '<b>{name}</b>';
    const keeper = await keeperWith('', '', { config: { animals: [{ name, motion: 'still' }] } });
    keeper.pet(name).focus();
    await keeper.shows('[part=popup]', name);
    await keeper.open('Play');
    await keeper.press('Feed');
    await keeper.shows('.speech', `${name} licks`);
    await keeper.open('Ledger');
    await keeper.press(`Sell ${name}`);
    await keeper.shows('h2', `Sell ${name}?`);
    await keeper.press('Sell', '.dialog');
    await keeper.shows('.past', name);
  });

  it('works in a dialog, in a shadow root, in a page-wide form, and keeps its submits to itself', async () => {
    const box = await mount('<form><input name="search" required aria-label="Search"><div></div></form>');
    const strays = ['submit', 'val-submit', 'input'].map((type) => record(box, type));
    const dialog = box
      .querySelector('div')
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('dialog'));
    const element = dialog.appendChild(Object.assign(document.createElement('pet-keeper'), { saveKey: 'none' }));
    dialog.showModal();
    await element.ready;
    const keeper = driverOf(element);
    expect(element.offsetWidth).to.be.above(300);
    await keeper.open('Play');
    await replaceText(keeper.find('[name=name]'), 'Fig');
    await press('Enter');
    await keeper.shows('.speech', 'Fig it is');
    await press('Escape');
    expect([keeper.find('[part=panel]'), dialog.open, strays.flat()]).to.eql([null, true, []]);
  });
});

describe('the shop', () => {
  it('sells a pet, which is the cursor until it lands where it is shown', async () => {
    const keeper = await keeperWith(`<pet-species name="duck" motion="still"></pet-species>${EMBER}`, 'keep-defaults');
    const adoptions = record(keeper.element, 'pet-adopt');
    await keeper.open('Shop');
    await keeper.press('Duck');
    await replaceText(keeper.find('[name=name]'), '');
    await keeper.press('Adopt');
    await keeper.shows('.val-message', 'Give the pet a name');
    expect(await violationsIn(keeper.element)).to.eql([]);
    await sendKeys({ type: 'Puddle' });
    await click(keeper.find('[value=male]'));
    await keeper.press('Adopt');
    await placing(keeper);
    expect(await violationsIn(keeper.element)).to.eql([]);
    await keeper.pointAt(400, 150);
    const shown = keeper.placeOf(keeper.find('.carried'));
    expect(shown.x + shown.width / 2).to.be.closeTo(400, 1.5);
    await sendMouse({ type: 'click', position: keeper.onField(400, 150) });
    await placed(keeper);
    expect(keeper.placeOf(keeper.pet('Puddle'))).to.eql(shown);
    expect([keeper.element.money, adoptions.map(({ detail }) => detail.pet.sex)]).to.eql([80, ['male']]);
  });

  it('says when there is not enough money', async () => {
    const keeper = await keeperWith();
    await keeper.open('Shop');
    await keeper.press('Dragon');
    await keeper.shows(TOAST, 'Not enough money: that costs 150, and you have 100.');
  });

  for (const startMoney of [20, 100]) {
    it(`gives a pet at once, for one charge, while the store is slow, with ${startMoney} coins`, async () => {
      const store = memoryStore();
      const keeper = await keeperWith(EMBER, '', { config: { startMoney }, store });
      const { save } = store;
      let release;
      const slow = new Promise((resolve) => (release = resolve));
      store.save = (...args) => slow.then(() => save(...args));
      await keeper.open('Shop');
      await keeper.press('Duck');
      await keeper.press('Adopt');
      await placing(keeper);
      release();
      await keeper.element.care(keeper.element.pets[0].id, 'pet');
      expect([keeper.element.pets.length, keeper.element.money]).to.eql([2, startMoney - 20 + 1]);
    });
  }
});

describe('the ledger', () => {
  it('moves a pet by keyboard, and Escape leaves it where it was', async () => {
    const keeper = await keeperWith();
    await keeper.open('Ledger');
    for (const [last, x, y] of [
      ['Escape', 100, 120],
      ['Enter', 120, 110],
    ]) {
      await keeper.press('Move Ember');
      await placing(keeper);
      for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp', last]) await press(key);
      await placed(keeper);
      expect(keeper.placeOf()).to.include({ x, y });
      expect(keeper.root.activeElement).to.equal(keeper.button('Move Ember'));
    }
  });

  it('removes a pet to the inventory, from which it comes back free', async () => {
    const keeper = await keeperWith();
    await keeper.open('Ledger');
    await keeper.press('Remove Ember');
    await until(() => !keeper.pet());
    await keeper.open('Inventory');
    await keeper.press('Ember');
    await placing(keeper);
    await press('Enter');
    await until(() => keeper.pet('Ember'));
    expect(keeper.element.money).to.equal(100);
  });

  it('agrees with the field through random actions and any time', async () => {
    const config = { startMoney: 300, rules: { startHappiness: 20, miserableDays: 2 } };
    const keeper = await keeperWith(EMBER, '', { config });
    const { element } = keeper;
    const chance = chanceFrom('ledger');
    const anyOf = (list) => list[Math.floor(chance(0, list.length))];
    const anyButton = (key) => anyOf(keeper.all(`[data-key^="${key}"]`))?.click();
    const deeds = [
      () => element.adopt({ species: anyOf(['duck', 'cat']), name: `Pet ${clock.now % 1000}` }),
      () => element.care(anyOf(element.pets)?.id, 'feed'),
      () => anyButton('remove'),
      async () => {
        anyButton(anyOf(['sell', 'gift', 'release']));
        await element.updateComplete;
        keeper.find('.dialog .main')?.click();
      },
    ];
    let mostPets = 0;
    for (let turn = 0; turn < 60; turn++) {
      clock.now += Math.round(chance(0, 1) ** 4 * 4 * DAY);
      await Promise.resolve(anyOf([...deeds, deeds[0]])()).catch(({ code }) => expect(code).to.be.a('string'));
      await element.care('nobody', 'feed').catch(() => {});
      keeper.button('Ledger', '[part=toolbar]').click();
      await until(() => keeper.words('h2') === 'Ledger');
      await element.ready;
      const listed = keeper.all('[data-key^=remove]').map(({ dataset }) => dataset.key.split(' ')[1]);
      expect(keeper.all('[part=pet]').map(({ dataset }) => dataset.id)).to.have.members(listed);
      mostPets = Math.max(mostPets, listed.length);
    }
    expect(mostPets).to.be.above(1);
    expect(element.pets.some(({ status }) => status === 'dead')).to.equal(true);
  }).timeout(120_000);

  it('renames, and releases only when confirmed', async () => {
    const keeper = await keeperWith();
    await keeper.open('Ledger');
    await keeper.press('Rename Ember');
    await until(() => keeper.root.activeElement?.name === 'name');
    await sendKeys({ type: 'Ash' });
    await press('Enter');
    await keeper.press('Release Ash');
    await until(() => keeper.root.activeElement === keeper.button('Cancel'));
    await press('Enter');
    await until(() => keeper.root.activeElement === keeper.button('Release Ash'));
    await keeper.press('Release Ash');
    await keeper.press('Release', '.dialog');
    await keeper.shows('.past', 'AshCat · Released Score 0');
    expect([keeper.names(), keeper.pet()]).to.eql([[], undefined]);
  });

  it('gives a pet as a code that a friend redeems once', async () => {
    const giver = await keeperWith();
    await giver.open('Ledger');
    await giver.press('Gift Ember');
    await giver.press('Gift', '.dialog');
    await until(() => giver.find('.code'));
    expect(await violationsIn(giver.element)).to.eql([]);
    const code = giver.find('.code').value;
    giver.element.remove();
    const friend = await keeperWith('', '', { config: { animals: [] } });
    for (const outcome of ['Welcome home, Ember!', 'already been redeemed']) {
      await friend.open('Shop');
      await friend.press('Redeem a gift');
      friend.find('[name=code]').value = code;
      await friend.press('Redeem a gift', '.dialog');
      await friend.shows(TOAST, outcome);
      if (outcome.startsWith('Welcome')) await placing(friend);
    }
    expect(friend.names()).to.eql(['Ember']);
  });
});

describe('things', () => {
  it('are used by dragging them onto a pet, and not by dropping them elsewhere', async () => {
    const keeper = await keeperWith();
    await buy(keeper, 'Apple');
    await keeper.open('Inventory');
    const cares = record(keeper.element, 'pet-care');
    for (const target of [keeper.find('.totals'), keeper.pet()]) {
      await sendMouse({ type: 'move', position: middleOf(keeper.button('Apple')) });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: middleOf(target) });
      await until(() => keeper.find('.dragged svg'));
      await sendMouse({ type: 'up' });
      await until(() => !keeper.find('.dragged'));
      expect(keeper.words('h2')).to.equal('Inventory');
    }
    await keeper.shows(TOAST, 'Ember gobbles up the apple. Her happiness is up 6, to 86.');
    expect([cares.length, keeper.button('Apple')]).to.eql([1, undefined]);
  });

  it('are used by keyboard', async () => {
    const keeper = await keeperWith();
    await buy(keeper, 'Ball');
    await keeper.open('Inventory');
    keeper.button('Ball').focus();
    await press('Enter');
    await until(() => keeper.root.activeElement === keeper.button('Ember'));
    await press('Enter');
    await keeper.shows(TOAST, 'Ember pounces on the ball.');
  });

  it('decorate the field, and can be put away', async () => {
    const keeper = await keeperWith();
    await buy(keeper, 'Pond');
    await keeper.open('Inventory');
    await keeper.press('Pond');
    await placing(keeper);
    await sendMouse({ type: 'click', position: keeper.onField(436, 136) });
    await placed(keeper);
    expect(keeper.placeOf(keeper.find('.decor')).x).to.be.closeTo(400, 1);
    await keeper.press('Remove Pond');
    await until(() => !keeper.find('.decor') && keeper.button('Pond'));
  });

  it('include droppings, sized to the pet, which a click cleans', async () => {
    const keeper = await keeperWith(`<pet-species name="cat" height="200"></pet-species>${EMBER}`);
    clock.now += DAY / 2;
    await keeper.element.care(keeper.element.pets[0].id, 'pet');
    const dropping = keeper.button('Clean up after Ember', '[part=field]');
    expect(dropping.offsetWidth).to.equal(60);
    await click(dropping);
    await until(() => !dropping.isConnected);
  });
});

describe('looks', () => {
  it('open on the current values, preview a change, and remember sizes', async () => {
    const keeper = await keeperWith(`<pet-species name="cat" height="60"></pet-species>${EMBER}`);
    await keeper.open('Looks');
    const field = (name) => keeper.find(`[name=${name}]`);
    expect(['width', 'height', 'motion'].map((name) => field(name).value)).to.eql(['', '60', 'still']);
    for (const [width, height] of [
      ['', '200'],
      ['75', '200'],
      ['', ''],
    ]) {
      await replaceText(field('width'), width);
      await replaceText(field('height'), height);
      expect(keeper.find('.portrait .pet').offsetHeight).to.equal(Number(height) || 90);
      await keeper.press('Save');
      await until(
        () =>
          keeper.pet().offsetHeight === (Number(height) || 90) &&
          keeper.pet().offsetWidth === (Number(width) || keeper.pet().offsetWidth),
      );
    }
    await keeper.shows('[aria-labelledby=recent] button', 'natural dimensions width 75, height 200 height 200');
    await keeper.press('width 75, height 200');
    await until(() => field('width').value === '75' && field('height').value === '200');
  });

  it('read and write a size as the page’s language does', async () => {
    const keeper = await keeperWith(EMBER, 'lang="de"');
    await keeper.open('Aussehen');
    await replaceText(keeper.find('[name=height]'), '40,5');
    await keeper.press('Speichern');
    await keeper.shows(TOAST, 'Gespeichert');
    expect(keeper.placeOf().height).to.equal(40.5);
    await keeper.open('Spielen');
    await keeper.open('Aussehen');
    expect(keeper.find('[name=height]').value).to.equal('40,5');
  });

  it('explain a bad size or list of moves, and keep what was typed', async () => {
    const keeper = await keeperWith('<pet-animal name="Ember" moves="5 0 100"></pet-animal>');
    await keeper.open('Looks');
    expect(keeper.find('[name=moves]').value).to.equal('5 0 100');
    await replaceText(keeper.find('[name=height]'), '5');
    await keeper.press('Save');
    await keeper.shows('.val-message', '16');
    await replaceText(keeper.find('[name=height]'), '50');
    await replaceText(keeper.find('[name=moves]'), '1 2 3 4');
    await keeper.press('Save');
    await keeper.shows(TOAST, 'triple 2 is incomplete');
    expect(keeper.find('[name=moves]').value).to.equal('1 2 3 4');
  });
});

describe('backgrounds', () => {
  const pictureOf = (keeper, where = '[part=field]') => keeper.find(`${where} > .backdrop > *`);

  it('come from an address that loads, for the field or a view, and outlast a reload', async () => {
    const store = memoryStore();
    const keeper = await keeperWith(EMBER, '', { store });
    await keeper.open('Backgrounds');
    for (const [address, answer] of [
      ['javascript:alert(1)', 'must be http'],
      ['/keeper/broken.png', 'did not load'],
      ['/keeper/block.svg', 'Saved'],
    ]) {
      expect(pictureOf(keeper).localName).to.equal('svg');
      await replaceText(keeper.find('[name=address]'), address);
      await press('Enter');
      await keeper.shows(TOAST, answer);
    }
    Object.assign(keeper.find('select'), { value: 'shop' }).dispatchEvent(new Event('change'));
    await keeper.press('block.svg');
    await keeper.shows(TOAST, 'Saved');
    keeper.element.remove();
    const again = await keeperWith(EMBER, '', { store });
    expect(pictureOf(again).getAttribute('src')).to.equal('/keeper/block.svg');
    await again.open('Shop');
    expect(pictureOf(again, '[part=panel]').getAttribute('src')).to.equal('/keeper/block.svg');
    await again.open('Backgrounds');
    await again.press('None');
    await until(() => !pictureOf(again));
  });

  it('cannot be changed when the site locks them', async () => {
    const keeper = await keeperWith(EMBER, 'background="/keeper/block.svg" lock-background');
    expect([pictureOf(keeper).localName, keeper.button('Backgrounds', '[part=toolbar]')]).to.eql(['img', undefined]);
  });
});

describe('options', () => {
  it('start with the sound off, and can stop motion and the pets’ clocks', async () => {
    const keeper = await keeperWith('<pet-animal name="Ember"></pet-animal>');
    await keeper.open('Options');
    expect(keeper.all('[type=checkbox]').map(({ checked }) => checked)).to.eql([false, true, false]);
    await click(keeper.find('[name=motion]'));
    await click(keeper.find('[name=holiday]'));
    await keeper.shows('.totals', 'On holiday');
    expect(keeper.root.getAnimations()).to.eql([]);
    clock.now += 4 * DAY;
    expect((await keeper.element.care(keeper.element.pets[0].id, 'pet')).pet.happiness).to.equal(82);
  });

  it('load a save code once it is confirmed, and explain a bad one', async () => {
    const other = await keeperWith('<pet-animal name="Pip"></pet-animal>');
    await other.open('Options');
    const code = other.find('.code').value;
    other.element.remove();
    const keeper = await keeperWith();
    await keeper.open('Options');
    keeper.find('[name=code]').value = code.slice(0, -9);
    await keeper.press('Load');
    await keeper.shows(TOAST, 'cut short');
    keeper.find('[name=code]').value = code;
    await keeper.press('Load');
    await keeper.shows('h2', 'Replace this game?');
    expect(keeper.names()).to.eql(['Ember']);
    await keeper.press('Replace');
    await until(() => keeper.pet('Pip'));
  });
});
