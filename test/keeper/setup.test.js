import { expect } from '@open-wc/testing';
import { mount, record, until } from '../support/page.js';
import { type } from '../support/person.js';
import { clock, DAY, driverOf, EMBER, keeperWith, memoryStore, newKey } from './keepers.js';

const feed = ({ element }, item) => element.care(element.pets[0].id, 'feed', item);

describe('a config', () => {
  const TAGS = `<pet-rules start-money="50" start-happiness="70"></pet-rules>
    <pet-need name="feed" every-days="1" decay="3"></pet-need>
    <pet-action name="pet" happiness="1">{name} purrs.</pet-action>
    <pet-species name="yak" src="/keeper/block.svg" price="9" height="30" motion="skip"></pet-species>
    <pet-motion name="skip" moves="0 0 200"></pet-motion>
    <pet-item name="trout" type="food" price="5" happiness="8">{name} gulps it. {Their} mood is {happiness}.</pet-item>
    <pet-animal name="Yves Two" species="yak" sex="male" x="100" y="120"></pet-animal>
    <pet-label name="shop">Market</pet-label>`;
  const OBJECT = {
    startMoney: 50,
    rules: {
      startHappiness: 70,
      needs: { feed: { everyDays: 1, decay: 3 } },
      actions: { pet: { happiness: 1, text: '{name} purrs.' } },
    },
    species: [{ name: 'yak', src: '/keeper/block.svg', price: 9, height: 30, motion: 'skip' }],
    motions: { skip: '0 0 200' },
    items: [
      { name: 'trout', type: 'food', price: 5, happiness: 8, text: '{name} gulps it. {Their} mood is {happiness}.' },
    ],
    animals: [{ name: 'Yves Two', species: 'yak', sex: 'male', x: 100, y: 120 }],
    labels: { shop: 'Market' },
  };

  async function expectFarm(keeper, name = 'Yves Two') {
    expect(keeper.words('.pet-diagnostic')).to.equal('');
    expect(keeper.placeOf()).to.eql({ x: 100, y: 120, width: 60, height: 30 });
    expect(keeper.words('[part=toolbar]')).to.include('Market');
    clock.now += 2 * DAY;
    expect((await feed(keeper, 'trout')).text).to.equal(`${name} gulps it. His mood is 72.`);
    expect((await keeper.element.care(keeper.element.pets[0].id, 'pet')).text).to.equal(`${name} purrs.`);
    expect(keeper.element.money).to.equal(67);
  }

  it('comes from child tags', async () => expectFarm(await keeperWith(TAGS)));

  it('comes from the property', async () => expectFarm(await keeperWith('', '', { config: OBJECT })));

  it('comes from tags among stray breaks and paragraphs, and from tags that were never closed', async () => {
    await expectFarm(await keeperWith(`<br><p>${TAGS.replaceAll('\n', '<br></p><p>')}</p>`));
    await expectFarm(await keeperWith(TAGS.replace(/<\/pet-\w+>/g, '')));
  });

  it('comes from tags that a paragraph has pushed out of the keeper', async () => {
    const box = await mount(`<p><pet-keeper save-key="none"></p><p>${TAGS}</p></pet-keeper>`);
    await box.querySelector('pet-keeper').ready;
    await expectFarm(driverOf(box.querySelector('pet-keeper')));
    expect(box.querySelector('pet-item').checkVisibility()).to.equal(false);
  });

  it('survives curly quotes, except around moves, where it says so', async () => {
    const curly = TAGS.replace(/(?<!moves)="([^"]*)"/g, '=”$1″');
    await expectFarm(await keeperWith(curly, 'save-key=”none”'), 'Yves two');
    const keeper = await keeperWith('<pet-motion name=”a” moves=”40 0 200 40 0 200″></pet-motion>');
    expect(keeper.words('.pet-diagnostic')).to.include('put moves in straight quotes');
  });

  it('comes from config-src', async () => {
    const keeper = await keeperWith('', 'config-src="/keeper/config.json"');
    expect([keeper.names(), keeper.element.money]).to.eql([['Fetched'], 7]);
  });

  it('takes the property over the tags, and the tags over config-src, however each spells a key', async () => {
    const moneyWith = async (config) =>
      (await keeperWith('<pet-rules start-money="8"></pet-rules>', 'config-src="/keeper/config.json"', { config }))
        .element.money;
    expect([await moneyWith({}), await moneyWith({ startMoney: 9 })]).to.eql([8, 9]);
  });

  it('that cannot be read is explained, and neither harms pets nor saves a wrong start', async () => {
    const store = memoryStore();
    const broken = await keeperWith('', 'config-src="/keeper/cut.json"', { store });
    expect([broken.names(), store.text]).to.eql([['Clover'], null]);
    expect(broken.words('.pet-diagnostic')).to.include('config-src “/keeper/cut.json” could not be read');
    await keeperWith(EMBER, '', { store });
    clock.now += 5 * DAY;
    const later = await keeperWith('', '', { store, config: ' '.repeat(2_000_001) });
    expect([later.element.pets[0].happiness, later.words('.pet-diagnostic')]).to.eql([
      80,
      'config could not be read: a config may be 2 MB at most.',
    ]);
  });

  it('shows a mistake as text, with its place, tells the page, and the rest works', async () => {
    const errors = record(document.body, 'pet-error');
    const keeper = await keeperWith(`<pet-item name="<i>hat" type="clothing"></pet-item>${EMBER}`);
    const message = 'items[0] “<i>hat”.type: “clothing” is not one of food, toy, soap, brush, decor.';
    expect([keeper.words('.pet-diagnostic'), errors.map(({ detail }) => detail.message)]).to.eql([message, [message]]);
    expect((await feed(keeper)).change).to.equal(5);
  });

  it('may arrive late, and then restarts only a game that nobody has played', async () => {
    const keeper = await keeperWith('', `save-key="${newKey()}"`);
    keeper.element.config = { animals: [{ name: 'Late' }] };
    await keeper.element.ready;
    expect(keeper.names()).to.eql(['Late']);
    await feed(keeper);
    keeper.element.config = { animals: [{ name: 'Later' }] };
    keeper.element.append(Object.assign(document.createElement('pet-label'), { textContent: 'Market' }));
    keeper.element.lastChild.setAttribute('name', 'shop');
    await keeper.shows('[part=toolbar]', 'Market');
    expect(keeper.names()).to.eql(['Late']);
  });

  it('that arrives late leaves alone a game that the site has prepared', async () => {
    const store = memoryStore();
    (await keeperWith(EMBER, '', { store })).element.remove();
    const keeper = await keeperWith('', '', { store });
    keeper.element.config = { animals: [{ name: 'Late' }] };
    await keeper.element.ready;
    expect(keeper.names()).to.eql(['Ember']);
  });

  it('keeps pets whose species has gone or changed price', async () => {
    const store = memoryStore();
    await keeperWith(TAGS + '<pet-species name="cat"></pet-species>' + EMBER, '', { store });
    clock.now += DAY;
    const keeper = await keeperWith('<pet-species name="cat" price="500"></pet-species>', '', { store });
    expect([keeper.names(), keeper.words('[part=pet] .tag')]).to.eql([['Yves Two', 'Ember'], 'Yves Two']);
    expect((await feed(keeper)).change).to.equal(5);
  });
});

describe('attributes', () => {
  it('readonly shows the pets, adds none and never writes', async () => {
    const store = memoryStore();
    const empty = await keeperWith(EMBER, 'readonly', { store });
    expect([empty.names(), store.text]).to.eql([[], null]);
    await keeperWith(EMBER, '', { store });
    const { text } = store;
    clock.now += 3 * DAY;
    const keeper = await keeperWith('', 'readonly', { store });
    expect(await feed(keeper).catch(String)).to.include('can only be looked at');
    expect([keeper.element.pets[0].happiness, keeper.find('[part=toolbar]'), store.text]).to.eql([72, null, text]);
  });

  for (const [attributes, status, score] of [
    ['', 'dead', -100],
    ['scoring="off"', 'dead', 0],
    ['death="off"', 'miserable', 0],
    ['simulation="off"', 'alive', 0],
    ['controls="none"', 'alive', 0],
  ]) {
    it(`with ${attributes || 'none'}, a neglected pet is ${status} and scores ${score}`, async () => {
      const settings = { store: memoryStore(), config: { rules: { startHappiness: 1, miserableDays: 1 } } };
      await keeperWith(EMBER, attributes, settings);
      clock.now += 3 * DAY;
      const { element } = await keeperWith(EMBER, attributes, settings);
      expect([element.pets[0].status, element.score]).to.eql([status, score]);
    });
  }

  it('readonly does not speak of saving when the store is out of reach', async () => {
    const keeper = await keeperWith('', 'readonly', { store: { load: () => Promise.reject(new Error('no network')) } });
    expect(keeper.words('[part=notice]')).to.include('could not be loaded (no network)');
  });

  it('a wrong max-size is explained for as long as it is wrong', async () => {
    const keeper = await keeperWith(EMBER, 'max-size="big"');
    expect(keeper.words('.pet-diagnostic')).to.equal('max-size must be a number of 1 or more.');
    keeper.element.setAttribute('max-size', '50');
    await keeper.element.ready;
    expect([keeper.words('.pet-diagnostic'), keeper.placeOf().width]).to.eql(['', 50]);
  });

  it('max-pets refuses one more', async () => {
    const { element } = await keeperWith(EMBER, 'max-pets="1"');
    expect(await element.adopt({ species: 'duck' }).catch(String)).to.include('The field is full');
    expect(element.money).to.equal(100);
  });
});

describe('the page', () => {
  it('hears pet-change for each change, and not for a glance back at the tab', async () => {
    const keeper = await keeperWith();
    const changes = record(keeper.element, 'pet-change');
    document.dispatchEvent(new Event('visibilitychange'));
    await feed(keeper);
    expect(changes.map(({ detail }) => [detail.pets[0].happiness, detail.money, detail.score])).to.eql([[85, 101, 0]]);
  });

  it('keeps the events of what it puts in a slot', async () => {
    const keeper = await keeperWith(`${EMBER}<input slot="footer" aria-label="Comment">`);
    const inputs = record(keeper.element, 'input');
    await keeper.open('Play');
    await type(keeper.element.querySelector('input'), 'a');
    expect(inputs.length).to.equal(1);
  });
});

describe('a wallet', () => {
  function walletOf(money) {
    const changes = [];
    const change = async (amount, reason) => void ((money += amount), changes.push([amount, reason]));
    return { changes, balance: async () => money, change };
  }

  it('pays and is paid, once for each thing', async () => {
    const wallet = walletOf(25);
    const keeper = await keeperWith(EMBER, '', { wallet });
    clock.now += DAY;
    const outcomes = await Promise.allSettled([1, 2].map(() => keeper.element.adopt({ species: 'duck' })));
    await feed(keeper);
    expect(outcomes[1].reason.message).to.equal('Not enough money: that costs 20, and you have 15.');
    expect(wallet.changes).to.eql([
      [-20, 'buy'],
      [10, 'allowance'],
      [1, 'care'],
    ]);
    await keeper.shows('.totals', 'Coins 16');
  });

  it('cancels a purchase by rejecting the change', async () => {
    const wallet = { balance: () => 99, change: () => Promise.reject(new Error('card declined')) };
    const keeper = await keeperWith(EMBER, '', { wallet });
    const errors = record(keeper.element, 'pet-error');
    expect(await keeper.element.adopt({ species: 'duck' }).catch(String)).to.include('card declined');
    expect([keeper.names(), errors.length]).to.eql([['Ember'], 1]);
  });

  it('is refunded when a newer save refuses the purchase', async () => {
    const [wallet, store] = [walletOf(100), memoryStore()];
    const stale = await keeperWith(EMBER, 'max-pets="2" save-key="stale"', { wallet, store });
    await (await keeperWith(EMBER, '', { store })).element.adopt({ species: 'duck' });
    expect(await stale.element.adopt({ species: 'duck' }).catch(String)).to.include('The field is full');
    expect(wallet.changes).to.eql([
      [-20, 'buy'],
      [20, 'refund'],
    ]);
  });

  it('turns codes off, unless the site allows them', async () => {
    const keeper = await keeperWith(EMBER, '', { wallet: walletOf(0) });
    expect(() => keeper.element.exportSave()).to.throw('turned save and gift codes off');
    expect(await keeper.element.importSave('SAVE.x').catch(String)).to.include('turned save and gift codes off');
    await keeper.open('Ledger');
    expect(keeper.button('Gift')).to.equal(undefined);
    keeper.element.setAttribute('allow-codes', '');
    await until(() => keeper.button('Gift'));
  });
});
