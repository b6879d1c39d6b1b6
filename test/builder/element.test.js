// The two builders as form controls on someone else's page.
import { expect } from '@open-wc/testing';
import '../../src/builder/index.ts';
import '../../src/builder/keeper/index.ts';
import { violationsIn } from '../support/axe.js';
import { mount, record, trusted, until } from '../support/page.js';
import { click, press, replaceText, type } from '../support/person.js';

const deepIn = (root, selector) =>
  [...root.querySelectorAll('*')].flatMap((each) => [
    ...(each.matches(selector) ? [each] : []),
    ...(each.shadowRoot ? deepIn(each.shadowRoot, selector) : []),
  ]);

async function partOf(builder, selector) {
  await until(() => deepIn(builder.shadowRoot, selector).length > 0, selector);
  return deepIn(builder.shadowRoot, selector)[0];
}

const pressButton = async (builder, name) => click(await partOf(builder, `button[aria-label="${name}"]`));

const BUILDERS = {
  'val-builder': {
    markup: `<val-form><form action='/join' METHOD=post>\n\n  <val-field><label>Town <input name=town></label></val-field><!-- mine -->\n  <val-field><label>Pet <input name=pet></label></val-field><button>Go</button></form></val-form> `,
    removable: 'Pet',
    previewed: 'val-form:defined input',
    async findBox(builder) {
      await click(await partOf(builder, '.row-title'));
      return partOf(builder, '#label');
    },
  },
  'pet-builder': {
    markup: `<pet-keeper  max-pets='3'>\n\n  <pet-species name=cat></pet-species><!-- mine -->\n  <pet-species name=fox></pet-species></pet-keeper> `,
    removable: 'fox',
    previewed: '[part~=pet]',
    findBox: (builder) => partOf(builder, '#save input'),
  },
};

for (const [tag, { markup, removable, previewed, findBox }] of Object.entries(BUILDERS)) {
  describe(`<${tag}>`, () => {
    async function inForm(attributes = '') {
      const box = await mount(
        `<form><fieldset><${tag} name="html" value="${markup}" ${attributes}></${tag}></fieldset></form>`,
      );
      const form = box.firstElementChild;
      return { box, form, builder: form.querySelector(tag), posted: () => new FormData(form).get('html') };
    }
    const remove = (builder) => pressButton(builder, `Remove ${removable}`);
    afterEach(() => localStorage.clear());

    it('posts its value byte for byte until an edit, and again after Undo or a reset', async () => {
      const { form, builder, posted } = await inForm();
      await findBox(builder);
      expect([builder.value, posted()]).to.eql([markup, markup]);
      await remove(builder);
      expect(posted()).to.equal(builder.value).and.include('<!-- mine -->').and.not.include(removable);
      await pressButton(builder, 'Undo');
      expect(posted()).to.equal(markup);
      await pressButton(builder, 'Redo');
      form.reset();
      expect([builder.value, posted()]).to.eql([markup, markup]);
      await partOf(builder, `[aria-label="Remove ${removable}"]`);
      expect(localStorage.length).to.equal(0);
    });

    it('takes a value at once from its property or its attribute, with no event', async () => {
      const { form, builder, posted } = await inForm();
      const events = [record(form, 'input'), record(form, 'change')];
      builder.value = `${markup}\r\n`;
      expect(builder.value).to.equal(`${markup}\r\n`);
      builder.setAttribute('value', ` ${markup}`);
      expect(posted()).to.equal(` ${markup}`);
      builder.value = '';
      expect(posted()).to.match(/^<div>\n<(val-form|pet-keeper)/);
      await builder.updateComplete;
      expect(events.flat()).to.eql([]);
    });

    it('takes a value that was set before it was upgraded', async () => {
      const template = Object.assign(document.createElement('template'), { innerHTML: trusted(`<${tag}></${tag}>`) });
      const builder = Object.assign(template.content.firstChild, { value: markup });
      (await mount('')).append(builder);
      await remove(builder);
      expect(builder.value).to.include('<!-- mine -->').and.not.include(removable);
    });

    it('fires input for each key and change on leaving the box, and nothing from its preview', async () => {
      const { form, builder } = await inForm();
      const [inputs, changes, keeperEvents] = ['input', 'change', 'pet-change'].map((name) => record(form, name));
      // As a framework does.
      builder.addEventListener('input', ({ target: { value } }) => (builder.value = value));
      await type(await partOf(builder, previewed), 'x');
      await replaceText(await findBox(builder), 'abc');
      expect([inputs.length, changes.length]).to.eql([3, 0]);
      await press('Tab');
      expect(changes.length).to.equal(1);
      await pressButton(builder, 'Undo');
      expect([inputs.length, changes.length, keeperEvents.length, builder.value]).to.eql([4, 2, 0, markup]);
    });

    it('keeps a value that it cannot read, and says so', async () => {
      const { builder, posted } = await inForm();
      builder.value = 'Just words';
      expect((await partOf(builder, '.bench-bar [role=alert]')).textContent).to.include('could not be opened');
      expect(posted()).to.equal('Just words');
    });

    it('is neither posted nor used while disabled', async () => {
      const { form, builder, posted } = await inForm();
      form.firstElementChild.disabled = true;
      await remove(builder);
      expect([posted(), builder.value]).to.eql([null, markup]);
      form.firstElementChild.disabled = false;
      await remove(builder);
      expect(posted()).to.not.include(removable);
    });

    it('stores its work when given a key, and opens it unless there is a value', async () => {
      const { builder } = await inForm('storage-key="mine"');
      await remove(builder);
      expect((await mount(`<${tag} storage-key="mine"></${tag}>`)).firstChild.value).to.equal(builder.value);
      expect((await inForm('storage-key="mine"')).builder.value).to.equal(markup);
    });

    it('leaves another on the page alone, and keeps its work when moved', async () => {
      const [first, second] = [await inForm(), await inForm()];
      await remove(second.builder);
      const edited = second.builder.value;
      expect(first.posted()).to.equal(markup);
      first.builder.replaceWith(second.builder);
      expect(first.posted()).to.equal(edited);
      await partOf(second.builder, previewed);
      expect(await violationsIn(first.box)).to.eql([]);
    });

    it('takes the focus to its snippet, which no-snippet hides', async () => {
      const { builder } = await inForm();
      await click(await partOf(builder, '#to-snippet'));
      expect(builder.shadowRoot.activeElement.id).to.equal('snippet-title');
      builder.toggleAttribute('no-snippet');
      expect((await partOf(builder, 'fieldkeeper-code')).getClientRects().length).to.equal(0);
    });
  });
}

describe('<pet-builder no-save-key>', () => {
  it('has no step that names the save, and keeps the name that the markup has', async () => {
    const markup = BUILDERS['pet-builder'].markup.replace('<pet-keeper', '<pet-keeper save-key=farm');
    const builder = (await mount(`<pet-builder no-save-key value="${markup}"></pet-builder>`)).firstChild;
    const steps = () => deepIn(builder.shadowRoot, '.step > h2').map(({ textContent }) => textContent);
    await pressButton(builder, 'Remove fox');
    expect(steps()).to.include('Draw a motion').and.not.include('Name the save');
    expect(builder.value).to.include('save-key="farm"').and.not.include('fox');

    builder.removeAttribute('no-save-key');
    await until(() => steps().includes('Name the save'));
  });
});

describe('<val-builder inbox-only>', () => {
  it('offers no other way of sending, and points an edited form at the inbox', async () => {
    const { markup } = BUILDERS['val-builder'];
    const builder = (await mount('<div><val-builder></val-builder></div>')).querySelector('val-builder');
    builder.setAttribute('value', markup);
    builder.setAttribute('inbox', '/forms/town');
    builder.toggleAttribute('inbox-only');
    await partOf(builder, '#sending');
    expect([builder.value, deepIn(builder.shadowRoot, '[name=way], .reminders')]).to.eql([markup, []]);

    await pressButton(builder, 'Remove Pet');
    expect(builder.value).to.match(/<val-form send="inbox">\n<form action="\/forms\/town"/);
  });
});
