// The default looks, and the snippets of docs/forms.md and docs/styling.md.
import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { field, form, messageOf } from '../support/forms.js';
import { mount, until } from '../support/page.js';
import { click, typeAndLeave } from '../support/person.js';

const addressOf = (page, language, at = '') => `/manual-snippet?${new URLSearchParams({ page, language, at })}`;
const html = async (page, at) => (await fetch(addressOf(page, 'html', at))).text();
const styleOf = (element, pseudo) => getComputedStyle(element, pseudo);
const iconOf = (host) => host.shadowRoot.querySelector('[part~=icon]');
const TOWN = '<val-field name="town" label="Town" hint="Where you live" required></val-field>';

describe('the default looks', () => {
  it('have enough contrast on a light and a dark page', async () => {
    for (const [color, background] of [
      ['#000', '#fff'],
      ['#eee', '#121212'],
    ]) {
      const { box, send } = await form(`${TOWN}<val-field name="n" label="N" value="2" warn="max:1"></val-field>`);
      Object.assign(box.style, { color, background });
      await click(send);
      expect(await violationsIn(box)).to.eql([]);
      box.remove();
    }
  });

  it('reach a slider that is added later', async () => {
    const { box, valForm } = await form(TOWN);
    const settings = { name: 'volume', label: 'Volume', type: 'range' };
    box.querySelector('form').prepend(Object.assign(document.createElement('val-field'), settings));
    await valForm.updateComplete;
    const slider = box.querySelector('input[type=range]');
    expect(slider.offsetWidth).to.equal(slider.closest('val-field').offsetWidth);
  });

  it('keep a box or a radio its full size beside a one-letter label', async () => {
    for (const type of ['radio', 'checkbox']) {
      const { box } = await form(`<val-field name="size" label="Size" type="${type}" options="I, Large"></val-field>`);
      await until(() => box.querySelectorAll('input').length === 2);
      const [short, long] = [...box.querySelectorAll('input')].map((input) => input.offsetWidth);
      expect(short).to.equal(long);
      box.remove();
    }
  });

  it('put the icon at the end of the line, in either direction', async () => {
    for (const dir of ['ltr', 'rtl']) {
      const { host } = await field(TOWN, `dir="${dir}"`);
      await host.validate();
      const { left, right, top } = host.getBoundingClientRect();
      const isIconAt = (x) => host.shadowRoot.elementFromPoint(x, top + 9) === iconOf(host);
      expect([isIconAt(left + 10), isIconAt(right - 10)], dir).to.eql([dir === 'rtl', dir === 'ltr']);
    }
  });

  it('leave alone a control with a class, and all that is unstyled', async () => {
    const paddingOf = async (...markup) => styleOf((await field(...markup)).input).padding;
    const plain = styleOf((await mount('<input>')).firstChild).padding;
    expect(await paddingOf(TOWN)).not.to.equal(plain);
    expect(await paddingOf(TOWN, 'unstyled')).to.equal(plain);
    expect(await paddingOf('<val-field><label>A <input class="mine"></label></val-field>')).to.equal(plain);
    expect(await paddingOf(await html('styling', 1))).to.equal(plain);
    const { host } = await field(TOWN, 'unstyled');
    await host.validate();
    expect(styleOf(iconOf(host)).display).to.equal('none');
  });

  it('follow the page’s font', async () => {
    const { box, input } = await field(TOWN);
    box.style.fontFamily = 'monospace';
    expect(styleOf(input).fontFamily).to.equal('monospace');
  });
});

describe('plain controls', () => {
  const TYPES = ['text', 'date', 'time', 'datetime-local', 'number', 'file'];
  const SELECT = '<val-field name="size" label="Size" options="Small, Large"></val-field>';
  const CONTROLS = TYPES.map((type) => `<val-field name="${type}" label="A" type="${type}"></val-field>`).join('');
  const nextFrame = () => new Promise(requestAnimationFrame);

  it('have one height and width, whatever the page’s line height and direction', async () => {
    const { box } = await form(CONTROLS + SELECT);
    for (const [lineHeight, fontSize, dir] of [
      ['normal', '16px', 'ltr'],
      ['1.5', '16px', 'rtl'],
      ['1.8', '20px', 'ltr'],
    ]) {
      Object.assign(box.style, { lineHeight, fontSize });
      box.dir = dir;
      const sizes = [...box.querySelectorAll('input, select')].map((each) => [each.offsetWidth, each.offsetHeight]);
      expect(sizes, lineHeight).to.eql(sizes.map(() => sizes[0]));
    }
  });

  it('give a select an arrow with room around it, at the end of the line', async () => {
    for (const dir of ['ltr', 'rtl']) {
      const { input } = await field(SELECT, `dir="${dir}"`);
      await nextFrame();
      const { appearance, backgroundImage, backgroundPositionX, paddingInlineEnd } = styleOf(input);
      expect([appearance, backgroundImage.includes('gradient')]).to.eql(['none', true]);
      expect(/right|100%/.test(backgroundPositionX), backgroundPositionX).to.equal(dir === 'ltr');
      expect(parseFloat(paddingInlineEnd)).to.be.above(30);
    }
  });

  it('give a list box no arrow', async () => {
    const { input } = await field(SELECT.replace('name', 'multiple name'));
    expect(styleOf(input).backgroundImage).to.equal('none');
  });

  it('bring the browser’s arrow back when the site’s background has covered ours', async () => {
    const before = [...document.adoptedStyleSheets];
    const sites = new CSSStyleSheet();
    sites.replaceSync('select { background: white }');
    document.adoptedStyleSheets.push(sites);
    try {
      const { input } = await field(SELECT);
      await until(() => styleOf(input).appearance === 'auto');
    } finally {
      document.adoptedStyleSheets = before;
    }
  });
});

describe('the styling page’s CSS', () => {
  let link;
  afterEach(() => link.remove());
  async function styled(at) {
    link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: addressOf('styling', 'css', at) });
    await new Promise((resolve) => document.head.appendChild(link).addEventListener('load', resolve));
    const page = await field(TOWN);
    await page.host.validate();
    return page;
  }

  it('themes a form', async () => {
    const { send, input } = await styled(0);
    expect([styleOf(send).backgroundColor, styleOf(input).borderRadius]).to.eql(['rgb(102, 51, 153)', '0px']);
  });

  it('reaches states and parts', async () => {
    const { host } = await styled(1);
    expect(styleOf(host.querySelector('label')).color).to.equal('rgb(220, 20, 60)');
    expect(styleOf(iconOf(host), '::after').content).to.contain('×');
  });

  it('wins from a layer that is named after ours', async () => {
    const { host } = await styled(2);
    expect(styleOf(host.querySelector('.val-message')).fontWeight).to.equal('700');
  });
});

describe('the forms page’s snippets', () => {
  it('have no mistakes, and stop an empty submit', async () => {
    const count = +(await html('forms'));
    expect(count).to.be.above(1);
    for (let at = 1; at < count; at++) {
      const { box, send, summary, diagnostics } = await form(await html('forms', at));
      await click(send);
      expect([summary().length, diagnostics(), await violationsIn(box)]).to.eql([1, [], []]);
      box.remove();
    }
  });

  it('make a form that a script fills and refuses', async () => {
    const box = await mount(await html('forms', 0));
    const [email, age] = box.querySelectorAll('input');
    await typeAndLeave(age, '17');
    expect(messageOf(age)).to.equal('Enter 18 or more');
    await import(addressOf('forms', 'js', 0));
    await until(() => !messageOf(age));
    await click(box.querySelector('button'));
    await until(() => messageOf(email) === 'jo@example.com has already joined');
  });
});
