import { expect } from '@open-wc/testing';
import '../../src/forms/index.ts';
import { registry } from '../../src/core/registry.ts';
import { messageOf } from '../support/forms.js';
import { mount, nextTask, record, settled, trusted, until } from '../support/page.js';
import { click, press, replaceText, type, typeAndLeave } from '../support/person.js';

const FIELDS = `
  <val-field><label>Email <input name="email" type="email" required></label></val-field>
  <val-field name="age" label="Age" rules="required|integer"></val-field>
  <button name="go" value="yes">Join</button>`;
const POST = [
  ['email', 'jörg@example.com'],
  ['age', '40'],
  ['go', 'yes'],
];

/** The page's parts, and the submits that would have left it. */
function watch(root) {
  const sent = [];
  root.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push([...new FormData(event.target, event.submitter)]);
  });
  const find = (selector) => root.querySelector(selector);
  return { root, sent, find, named: (name) => find(`[name=${name}]`) };
}
const page = async (html) => watch(await mount(html));

async function inShadowRoot(html) {
  const root = (await mount('')).attachShadow({ mode: 'open' });
  root.innerHTML = trusted(html);
  await settled(root);
  return watch(root);
}

const PLACEMENTS = {
  'around a form': `<val-form><form>${FIELDS}</form></val-form>`,
  'with no form': `<val-form action="/join" method="post">${FIELDS}</val-form>`,
  'inside a page-wide form': `<form><val-form>${FIELDS}</val-form></form>`,
  'left empty before a form': `<p><val-form><br></val-form></p><p></p><form>${FIELDS}</form>`,
  'left empty in the paragraph that a form closed': `<p><val-form><br><form>${FIELDS}</form></val-form></p>`,
  'missing, with fields in a plain form': `<form>${FIELDS}</form>`,
};

describe('<val-form>', () => {
  for (const [placement, html] of Object.entries(PLACEMENTS)) {
    for (const [where, open] of Object.entries({ 'the page': page, 'a shadow root': inShadowRoot })) {
      it(`${placement}, in ${where}`, async () => {
        const { root, sent, find, named } = await open(html);
        await click(named('go'));
        expect([messageOf(named('email')), messageOf(named('age'))]).to.eql(Array(2).fill('Fill in this field'));
        expect(named('go').getRootNode().activeElement).to.equal(
          find('val-form') ? find('.val-summary') : named('email'),
        );
        await type(named('email'), 'jörg@example.com');
        await type(named('age'), '40');
        await press('Enter');
        expect(sent).to.eql([POST]);
        expect(root.querySelector('.val-message, .val-summary, .val-diagnostic')).to.equal(null);
      });
    }

    it(`${placement}, moved about and then removed`, async () => {
      const listeners = registry.listeners.size;
      const { root, sent, named } = await page(`<div>${html}</div>`);
      await typeAndLeave(named('age'), 'x');
      const block = root.firstChild;
      block.remove();
      await nextTask();
      root.append(block);
      await settled(root);
      await type(named('email'), 'jörg@example.com');
      await replaceText(named('age'), '40');
      await click(named('go'));
      expect([sent, messageOf(named('age'))]).to.eql([[POST], '']);
      block.remove();
      await until(() => registry.listeners.size <= listeners, 'the form to stop listening');
    });
  }

  it('turns native validation off in its own form', async () => {
    const { find } = await page(PLACEMENTS['around a form']);
    expect([find('form').noValidate, find('val-form').form]).to.eql([true, find('form')]);
  });

  it('adds an empty form, moves no child, and joins what comes later', async () => {
    const { root, find, named } = await page(PLACEMENTS['with no form']);
    const form = find('form');
    expect([form.getAttribute('action'), form.method, form.children.length]).to.eql(['/join', 'post', 0]);
    expect(named('go').parentNode).to.equal(find('val-form'));
    find('val-form').insertAdjacentHTML(
      'afterbegin',
      trusted('<val-field name="town" label="Town" required></val-field><input name="note">'),
    );
    await settled(root);
    expect([named('town').form, named('note').form]).to.eql([form, form]);
    expect(Object.keys(find('val-form').values)).to.eql(['town', 'note', 'email', 'age']);
  });

  it('keeps two forms on one page apart', async () => {
    const { root, sent } = await page(PLACEMENTS['with no form'].repeat(2));
    const [first, second] = root.children;
    second.values = { email: 'jörg@example.com', age: 40 };
    await click(second.querySelector('button'));
    expect([sent, first.querySelector('.val-message')]).to.eql([[POST], null]);
  });

  it('takes up a form that arrives later', async () => {
    const { root, find } = await page('<val-form></val-form>');
    find('val-form').insertAdjacentHTML('afterbegin', trusted(`<form id="late">${FIELDS}</form>`));
    await settled(root);
    expect([root.querySelectorAll('form').length, find('val-form').form.id, find('val-form').errors.length]).to.eql([
      1,
      'late',
      2,
    ]);
  });

  it('works when the parser has dropped its nested form tag', async () => {
    const { named, sent, find } = await page(`<form><div><val-form><form>${FIELDS}</form></val-form></div></form>`);
    await click(named('go'));
    expect([sent, find('.val-summary').querySelectorAll('a').length]).to.eql([[], 2]);
  });
});

describe('<val-form> in a page-wide form', () => {
  const wide = (search) =>
    page(
      `<form><input name="q" aria-label="Search" ${search}><button name="find">Find</button><val-form>${FIELDS}</val-form></form>`,
    );

  it('lets the page’s own button through, though its fields are wrong', async () => {
    const { named, sent, find } = await wide('');
    await click(named('find'));
    await type(named('q'), 'cats');
    await press('Enter');
    expect(sent.map((post) => post[1][0])).to.eql(['find', 'find']);
    expect(find('.val-message')).to.equal(null);
    await until(() => !find('form').noValidate);
  });

  it('lets the page’s script submit, though its fields are wrong', async () => {
    const { sent, find } = await wide('');
    find('form').requestSubmit();
    expect([sent.length, find('.val-message')]).to.eql([1, null]);
  });

  it('leaves the page’s own checks on', async () => {
    const { named, sent } = await wide('required');
    const refused = record(named('q'), 'invalid');
    await click(named('find'));
    expect([sent, refused.length]).to.eql([[], 1]);
  });

  it('gives Enter in its fields to its own button', async () => {
    const { named, sent } = await wide('');
    await type(named('email'), 'jörg@example.com');
    await type(named('age'), '40');
    await press('Enter');
    expect(sent).to.eql([[['q', ''], ...POST]]);
  });

  it('does not give Enter to a button in a help popup', async () => {
    const help = '<val-help for="size"><button value="M">M</button></val-help>';
    const { named, sent } = await page(
      `<form><val-form><input name="size" aria-label="Size">${help}<button>Send</button></val-form></form>`,
    );
    await type(named('size'), 'S');
    await press('Enter');
    expect(sent).to.eql([[['size', 'S']]]);
  });

  it('leaves the page’s checks on for a script once it has gone', async () => {
    const { sent, find } = await wide('required');
    find('val-form').remove();
    await nextTask();
    find('form').requestSubmit();
    expect(sent).to.eql([]);
  });

  it('still sees a script’s submit when a second <val-form> has gone', async () => {
    const { sent, find } = await page(`<form><val-form></val-form><val-form>${FIELDS}</val-form></form>`);
    find('val-form').remove();
    find('form').requestSubmit(find('button'));
    expect([sent, !!find('.val-summary')]).to.eql([[], true]);
  });

  it('shares the form with a second <val-form>', async () => {
    const { root, named, sent } = await page(
      `<form><val-form><val-field name="other" label="Other" required></val-field><button>Other</button></val-form><val-form>${FIELDS}</val-form></form>`,
    );
    await type(named('email'), 'jörg@example.com');
    await type(named('age'), '40');
    await press('Enter');
    expect([sent, root.querySelector('.val-message')]).to.eql([[[['other', ''], ...POST]], null]);
  });
});

describe('fields in a plain form', () => {
  it('leave the other controls to the browser', async () => {
    const { named, sent } = await page(`<form><input name="q" aria-label="Q" required>${FIELDS}</form>`);
    const refused = record(named('q'), 'invalid');
    await type(named('email'), 'jo@example.com');
    await type(named('age'), '40');
    await click(named('go'));
    expect([sent, refused.length, messageOf(named('q'))]).to.eql([[], 1, '']);
  });

  it('follow a script that fills and submits at once', async () => {
    const { named, sent, find } = await page(`<form>${FIELDS}</form>`);
    find('form').requestSubmit();
    expect([sent, messageOf(named('age'))]).to.eql([[], 'Fill in this field']);
    await nextTask();
    named('email').value = 'jörg@example.com';
    named('age').value = '40';
    find('form').requestSubmit(named('go'));
    expect(sent).to.eql([POST]);
  });

  it('see one another', async () => {
    const { named } = await page(
      '<form><val-field name="a" label="A" value="x"></val-field><val-field name="b" label="B" rules="equal:a"></val-field><button>Send</button></form>',
    );
    await typeAndLeave(named('b'), 'y');
    expect(messageOf(named('b'))).to.equal('Enter the same as in A');
  });
});

describe('a field in no form', () => {
  it('still shows its message', async () => {
    const { named } = await page('<val-field name="n" label="N" rules="integer"></val-field><button>Next</button>');
    await typeAndLeave(named('n'), 'x');
    expect(messageOf(named('n'))).to.equal('Enter a whole number');
  });

  it('joins a form that it is moved into', async () => {
    const { root, find } = await page(
      '<val-field name="n" label="N" required></val-field><val-form><form></form></val-form>',
    );
    find('form').append(find('val-field'));
    await settled(root);
    expect(find('val-form').errors.map(({ field }) => field)).to.eql(['n']);
  });
});
