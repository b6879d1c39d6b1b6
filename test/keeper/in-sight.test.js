// The focus and the popup stay where the visitor can see them.
import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { mount, until } from '../support/page.js';
import { click, press, pressWith } from '../support/person.js';
import { clock, DAY, EMBER, keeperWith } from './keepers.js';

const boxOf = (element) => element.getBoundingClientRect();
const isInWindow = (element) => boxOf(element).top >= -1 && boxOf(element).bottom <= innerHeight + 1;
const placing = (keeper) => until(() => keeper.root.activeElement?.matches('.placing'), 'placing');
// WebKit scrolls to the focus a moment later.
const focusInSight = (keeper) => until(() => isInWindow(keeper.root.activeElement), 'the focus in sight');

async function enter(element) {
  element.scrollIntoView({ block: 'nearest' });
  element.focus({ preventScroll: true });
  await press('Enter');
}

describe('the menu of a roaming keeper', () => {
  const isOpen = (keeper) => !keeper.find('.desk').hidden;
  const menuButton = (keeper) => keeper.button('Pet menu', '.stage');

  async function roaming() {
    const page = await mount('<input aria-label="Before">');
    const keeper = await keeperWith(EMBER, 'roam');
    const after = await mount('<input aria-label="After">');
    await click(menuButton(keeper));
    return { keeper, before: page.lastChild, after: after.firstChild };
  }

  it('closes when Tab leaves it for the page, and opens again where it was', async () => {
    const { keeper, after } = await roaming();
    await keeper.open('Shop');
    for (let stops = 0; stops < 60 && document.activeElement !== after; stops++) {
      expect(isOpen(keeper)).to.equal(true);
      await press('Tab');
    }
    await until(() => !isOpen(keeper), 'closed');
    expect(document.activeElement === after).to.equal(true);
    await click(menuButton(keeper));
    expect([isOpen(keeper), keeper.words('h2')]).to.eql([true, 'Shop']);
  });

  it('stays for a click on the page, and closes on Escape from there', async () => {
    const { keeper, before } = await roaming();
    await click(before);
    expect(isOpen(keeper)).to.equal(true);
    await press('Escape');
    await until(() => !isOpen(keeper), 'closed');
    expect(document.activeElement === before).to.equal(true);
  });

  it('closes on Escape after its view has, and gives the focus to its button', async () => {
    const { keeper } = await roaming();
    await keeper.open('Shop');
    await press('Escape');
    expect([isOpen(keeper), keeper.words('h2')]).to.eql([true, '']);
    await press('Escape');
    await until(() => !isOpen(keeper) && keeper.root.activeElement === menuButton(keeper), 'closed');
  });

  it('puts back a pet that is being placed when it closes', async () => {
    const { keeper } = await roaming();
    await keeper.open('Ledger');
    await keeper.press('Move Ember');
    await placing(keeper);
    await pressWith('Shift', 'Tab');
    await until(() => !isOpen(keeper), 'closed');
    expect(keeper.all('.placing, .lifted').length).to.equal(0);
  });
});

describe('the focus, in a keeper taller than the window,', () => {
  async function tall(tags = EMBER) {
    const keeper = await keeperWith(tags);
    keeper.element.style.setProperty('--pet-height', `${innerHeight}px`);
    await keeper.open('Ledger');
    return keeper;
  }

  for (const key of ['Enter', 'Escape']) {
    it(`is in sight when ${key} ends the placing of a pet`, async () => {
      const keeper = await tall();
      await enter(keeper.button('Move Ember'));
      await placing(keeper);
      await press(key);
      await until(() => keeper.root.activeElement === keeper.button('Move Ember'));
      await focusInSight(keeper);
      expect(boxOf(keeper.root.activeElement).bottom).to.be.at.most(boxOf(keeper.find('.toast')).top);
    });
  }

  it('leaves the page still when a click places the pet', async () => {
    const keeper = await tall();
    await enter(keeper.button('Move Ember'));
    await placing(keeper);
    const position = keeper.onField(300, 200);
    const before = scrollY;
    await sendMouse({ type: 'click', position });
    await keeper.shows('.toast', 'Placed Ember');
    expect(scrollY).to.equal(before);
  });

  it('is in sight when its button has gone', async () => {
    const keeper = await tall(`${EMBER.replace('Ember', 'Ash').repeat(7)}${EMBER}`);
    await enter(keeper.button('Remove Ember'));
    await until(() => keeper.root.activeElement?.matches('h2'));
    await focusInSight(keeper);
  });

  it('is in sight when a notice is dismissed', async () => {
    const keeper = await tall();
    clock.now += 3 * DAY;
    document.dispatchEvent(new Event('visibilitychange'));
    await until(() => keeper.find('.notice'));
    keeper.find('.messages').style.paddingBottom = '100vh';
    await enter(keeper.find('.notice .round'));
    expect(keeper.root.activeElement === keeper.find('.pause')).to.equal(true);
    await focusInSight(keeper);
  });
});

describe('the popup of a pet at the edge of the window', () => {
  for (const [edge, block, width, y] of [
    ['bottom', 'end', 700, 100],
    ['top', 'start', 700, 100],
    ['bottom', 'end', 280, 20],
  ]) {
    it(`stays off the ${edge} in a field of ${width} px, and off the pet`, async () => {
      const keeper = await keeperWith(EMBER.replace('y="120"', `y="${y}"`));
      Object.assign(keeper.element.style, { width: `${width}px`, marginBlock: '100vh' });
      await until(() => keeper.find('.field').offsetWidth === width);
      keeper.pet().scrollIntoView({ block });
      const { x, y: top } = boxOf(keeper.pet());
      await sendMouse({ type: 'move', position: [Math.round(x + 30), Math.round(top + 30)] });
      const popup = keeper.find('[part=popup]');
      await until(() => !popup.hidden);
      const [card, pet] = [popup, keeper.pet()].map(boxOf);
      expect([isInWindow(popup), card.left >= pet.right || card.bottom <= pet.top]).to.eql([true, true]);
    });
  }
});
