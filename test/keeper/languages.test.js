import { expect } from '@open-wc/testing';
import { mount } from '../support/page.js';
import { driverOf, EMBER, keeperWith } from './keepers.js';

const TOOLBAR = '[part=toolbar]';
const TOAST = '[part=panel] [role=status]';

/** A keeper that is ready, inside an element that has `lang`. */
async function keeperUnder(lang, tags = EMBER) {
  const box = await mount(`<div lang="${lang}"><pet-keeper save-key="none">${tags}</pet-keeper></div>`);
  const element = box.querySelector('pet-keeper');
  await element.ready;
  return driverOf(element);
}

describe('a keeper under lang="de"', () => {
  it('speaks German on the field', async () => {
    const keeper = await keeperUnder('de', '');
    expect(keeper.names()).to.eql(['Krümel']);
    expect(keeper.find('.thought').dataset.words).to.equal('Hallo!');
    await keeper.shows('.totals', 'Münzen 100');
    await keeper.shows(TOOLBAR, 'Tierbuch');
    keeper.pet().focus();
    await keeper.shows('[part=popup]', 'Katze · seit heute da');
  });

  it('speaks German in the shop', async () => {
    const keeper = await keeperUnder('de');
    await keeper.open('Laden');
    await keeper.press('Apfel');
    await keeper.shows('h2', 'Apfel kaufen?');
    await keeper.press('Kaufen', '.dialog');
    await keeper.shows(TOAST, 'Dein Einkauf liegt im Inventar: Apfel.');
  });

  it('tells of care in German', async () => {
    const keeper = await keeperUnder('de');
    await keeper.open('Spielen');
    await keeper.press('Futter');
    await keeper.shows('.speech', 'Ember schleckt den Napf blitzblank. Das Glück steigt um 5 auf 85.');
    const { text } = await keeper.element.care(keeper.element.pets[0].id, 'feed', 'carrot');
    expect(text).to.equal('Mmh, Möhre! Ember lässt nichts übrig. Das Glück steigt um 6 auf 91.');
  });

  it('refuses in German, to a visitor and to a script', async () => {
    const refusal = 'Nicht genug Münzen: Das kostet 150, und du hast 100.';
    const keeper = await keeperUnder('de');
    await keeper.open('Laden');
    await keeper.press('Drache');
    await keeper.shows('[part=panel]', refusal);
    const { code, message } = await keeper.element.adopt({ species: 'dragon' }).catch((error) => error);
    expect([code, message]).to.eql(['noMoney', refusal]);
  });

  it('lets the site’s labels win, and keeps German for the rest', async () => {
    const labels = '<pet-label name="shop">Kiosk</pet-label><pet-label name="species.cat">Mieze</pet-label>';
    const keeper = await keeperUnder('de', EMBER + labels);
    await keeper.open('Kiosk');
    await keeper.shows('.card', 'Mieze');
    await keeper.shows('.card', 'Hund');
    expect(keeper.words(TOOLBAR)).not.to.include('Laden');
  });
});

describe('a keeper’s language', () => {
  it('is found from a region, such as pt-BR', async () => {
    const keeper = await keeperUnder('pt-BR');
    await keeper.open('Loja');
    await keeper.shows('.card', 'Cachorro');
  });

  it('may be set on the keeper itself', async () => {
    const keeper = await keeperWith(EMBER, 'lang="ja"');
    await keeper.shows(TOOLBAR, 'ショップ');
  });

  for (const lang of ['sv', 'not a language']) {
    it(`is English for lang="${lang}"`, async () => {
      const keeper = await keeperUnder(lang);
      await keeper.open('Shop');
      await keeper.shows('.card', 'Dog');
      expect(keeper.words('.messages')).to.equal('');
    });
  }

  it('follows a change of lang, and keeps the game', async () => {
    const keeper = await keeperUnder('de');
    const { element } = keeper;
    await element.adopt({ species: 'duck', name: 'Pip' });
    await keeper.open('Laden');

    element.parentElement.lang = 'pl';
    await keeper.shows(TOOLBAR, 'Sklep');
    await keeper.shows('.card', 'Kaczka');

    element.parentElement.lang = 'en';
    await keeper.shows(TOOLBAR, 'Shop');
    await keeper.shows('.card', 'Duck');
    expect([keeper.names(), element.money]).to.eql([['Ember', 'Pip'], 80]);
  });
});
