import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { form } from '../support/forms.js';
import { until } from '../support/page.js';
import { click, press, pressWith, type } from '../support/person.js';

async function helped(attributes, content) {
  const all = await form(
    `<val-field name="x" label="Size" ${attributes}></val-field><val-help for="x">${content}</val-help>`,
  );
  return { ...all, ...popupOf(all.box.querySelector('val-help')) };
}

function popupOf(help) {
  const [button, popup] = ['button', 'popup'].map((part) => help.shadowRoot.querySelector(`[part=${part}]`));
  const isOpen = () => popup.matches(':popover-open');
  async function open() {
    popup.style.top = '';
    await click(button);
    await until(() => isOpen() && popup.style.top);
  }
  return { help, button, popup, isOpen, open };
}

describe('<val-help>', () => {
  it('opens by its button, stays on the screen, and gives the focus back on Escape', async () => {
    const { box, button, popup, open, isOpen, help } = await helped('', '<p>Measure around the chest.</p>');
    expect([button.getAttribute('aria-label'), help.firstChild.getClientRects().length]).to.eql(['Help with Size', 0]);
    Object.assign(help.style, { position: 'fixed', right: 0, bottom: 0 });
    await open();
    const { right, bottom } = popup.getBoundingClientRect();
    expect(right).to.be.at.most(innerWidth);
    expect(bottom).to.be.at.most(button.getBoundingClientRect().top);
    expect(await violationsIn(box)).to.eql([]);
    await press('Escape');
    expect([isOpen(), help.shadowRoot.activeElement === button]).to.eql([false, true]);
  });

  for (const [place, next] of [
    ['the next control', 'input'],
    ['a frame', 'iframe'],
  ]) {
    it(`closes when Tab leaves it for ${place}, and lets the focus go`, async () => {
      const { help, open, isOpen } = await helped('', '<input aria-label="Own">');
      help.after(document.createElement(next));
      help.nextSibling.contentDocument?.body.append(document.createElement('input'));
      await open();
      await click(help.firstChild);
      expect(isOpen()).to.equal(true);
      await press('Tab');
      expect([isOpen(), document.activeElement === help.nextSibling]).to.eql([false, true]);
    });
  }

  it('stays open while Tab moves inside it, and closes when Shift+Tab goes back to the field', async () => {
    const { help, open, isOpen, control } = await helped('', '<input aria-label="Own">');
    await open();
    await press('Tab');
    await press('Tab');
    expect([isOpen(), document.activeElement === help.firstChild]).to.eql([true, true]);
    for (let stops = 0; stops < 4 && help.contains(document.activeElement); stops++) await pressWith('Shift', 'Tab');
    expect([isOpen(), document.activeElement === control('x')]).to.eql([false, true]);
  });

  it('closes on a second click of its button, inside something that takes the focus', async () => {
    const { box, button, open, isOpen } = await helped('', 'Text');
    box.tabIndex = -1;
    await open();
    await click(button);
    expect(isOpen()).to.equal(false);
  });

  const kinds = [
    ['required', 'M', 'M'],
    ['type="textarea"', 'M', 'M'],
    ['datatype="currency"', '1234.5', 1234.5],
    ['options="S, M"', 'M', 'M'],
    ['type="radio" options="S, M"', 'M', 'M'],
    ['type="checkbox" options="S, M" value="S"', 'M', ['S', 'M']],
    ['type="checkbox"', 'true', true],
  ];
  for (const [attributes, value, expected] of kinds) {
    it(`fills a field with ${attributes} from a button, closes and sends nothing`, async () => {
      const { help, open, isOpen, valForm, sent } = await helped(attributes, `<button value="${value}">Pick</button>`);
      await open();
      await click(help.firstChild);
      expect([valForm.values.x, isOpen(), document.activeElement.name, sent]).to.eql([expected, false, 'x', []]);
    });
  }

  it('fills from its own controls, which are neither checked nor sent', async () => {
    const { help, open, isOpen, send, sent } = await helped(
      '',
      '<input name="own" aria-label="Own" required><button>Use</button>',
    );
    await open();
    await type(help.firstChild, 'XL');
    await click(help.lastChild);
    expect(isOpen()).to.equal(false);
    await click(send);
    expect(sent).to.eql([[['x', 'XL']]]);
  });

  it('lets arrow keys pass over choices, and closes on Enter or a click', async () => {
    const radios = [...'SML']
      .map((size) => `<input type="radio" name="own" value="${size}" aria-label="${size}">`)
      .join('');
    const { help, open, isOpen, valForm, sent } = await helped('', radios);
    await open();
    help.firstChild.focus();
    await press('ArrowDown');
    expect(isOpen()).to.equal(true);
    await press('Enter');
    expect([valForm.values, isOpen(), sent]).to.eql([{ x: 'M' }, false, []]);
    await open();
    await click(help.lastChild);
    expect([valForm.values, isOpen()]).to.eql([{ x: 'L' }, false]);
  });

  it('leaves Enter in the field to the form’s own button', async () => {
    const { control, sent } = await helped('', '<button value="M">M</button>');
    await type(control('x'), 'S');
    await press('Enter');
    expect(sent).to.eql([[['x', 'S']]]);
  });

  it('fills the field of its own row', async () => {
    const { box, valForm } =
      await form(`<val-repeat name="rows" min="2"><val-field name="size" label="Size"></val-field>
      <val-help for="size"><button value="M">M</button></val-help></val-repeat>`);
    const { help, open } = popupOf(box.querySelectorAll('val-help')[1]);
    await open();
    await click(help.firstChild);
    expect(valForm.values).to.eql({ rows: [{ size: '' }, { size: 'M' }] });
  });

  it('explains a name that no field has', async () => {
    const { diagnostics } = await form(
      '<val-field name="size" label="Size"></val-field><val-help for="szie">Text</val-help>',
    );
    expect(diagnostics().join()).to.contain('Did you mean “size”?');
  });
});
