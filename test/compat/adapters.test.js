import { expect } from '@open-wc/testing';
import { field, form } from '../support/forms.js';
import { until } from '../support/page.js';
import { replaceText, typeAndLeave } from '../support/person.js';

const loadCompat = () => import('../../src/compat/index.ts');
const wrapped = (attributes, control = '') =>
  `<val-field ${attributes}><label>Code <input name="code" ${control}></label></val-field>`;

/** Types a wrong text and then a right one, and gives the message for the wrong one. */
async function messageBetween(html, wrong, right) {
  const { input, host, message } = await field(html);
  await typeAndLeave(input, wrong);
  await until(message);
  const said = message();
  await replaceText(input, right);
  expect(await host.validate()).to.equal(true);
  return said;
}

describe('data-customrules', () => {
  afterEach(() => ['isEven', 'shop'].forEach((name) => delete window[name]));

  it('wakes when compat loads, and runs each function with the input as this', async () => {
    window.isEven = function (callback) {
      callback(this.value % 2 === 0, 'Enter an even number');
    };
    window.shop = {
      inStock(callback) {
        setTimeout(() => callback(this.value < 10, 'We have only nine', 120));
      },
    };
    const { input, message, box, valForm } = await field(
      '<label>Count <input name="count" data-customrules="isEven, shop.inStock,"></label>',
    );
    await typeAndLeave(input, '3');
    expect(message()).to.equal('');
    await loadCompat();
    expect(await valForm.validate()).to.equal(false);
    const shown = () => [message(), box.querySelector('.val-message').offsetWidth];
    expect(shown()).to.eql(['Enter an even number', 200]);
    await replaceText(input, '12');
    await valForm.validate();
    expect(shown()).to.eql(['We have only nine', 120]);
  });

  it('explains a function that is not there', async () => {
    await loadCompat();
    const { diagnostics } = await form(wrapped('', 'data-customrules="no.such"'));
    await until(() => /reached from window.*no\.such/.test(diagnostics()[0]));
  });
});

describe('adapters', () => {
  let compat;
  before(async () => (compat = await loadCompat()));

  it('run a FormValidation validator, with its options and their message', async () => {
    let seen;
    compat.fromFormValidation('startsWith', () => ({
      validate(input) {
        seen = input;
        if (input.value !== '') return Promise.resolve({ valid: input.value.startsWith(input.options.firstPart) });
      },
    }));
    const html = wrapped(
      'rules="startsWith"',
      'data-fv-starts-with___first-part="AB" data-fv-starts-with___message="Start with AB"',
    );
    expect(await messageBetween(html, 'x', 'AB1')).to.equal('Start with AB');
    expect([seen.field, seen.element.name, seen.elements.length]).to.eql(['code', 'code', 1]);
    const empty = await field(html);
    expect(empty.host.errors).to.eql([]);
  });

  it('run a BootstrapValidator plugin, with or without jQuery', async () => {
    const plugin = {
      html5Attributes: { not: 'banned' },
      validate: (validator, $field, options) =>
        $field.val() !== options.banned || { valid: false, message: `Not ${$field.attr('name')}` },
    };
    expect(() => compat.fromBootstrapValidator('password', plugin)).to.throw(/override/);
    compat.fromBootstrapValidator('password', plugin, { override: true });
    const html = wrapped('rules="password"', 'data-bv-password-not="secret"');
    expect(await messageBetween(html, 'secret', 'other')).to.equal('Not code');

    window.jQuery = ([input]) => ({ val: () => input.value, attr: () => 'from jQuery' });
    const said = await messageBetween(html, 'secret', 'other').finally(() => delete window.jQuery);
    expect(said).to.equal('Not from jQuery');
  });

  it('run a drip rule after what it depends on, and skip an absent value unless told not to', async () => {
    compat.fromDrip(
      'above',
      (value, { key }, name, values) => value > values[key] || '{{field}} must be above {{label}}',
      {
        depends: { number: true },
        mapArgsToParams: (key, validator) => ({ key, label: validator.getLabel(key) }),
      },
    );
    compat.fromDrip('present', (value) => value !== '', { implicit: false });
    const html = `${wrapped('rules="above:floor"')}<val-field name="floor" label="Floor" rules="integer" value="9"></val-field>`;
    expect(await messageBetween(html, '5', '10')).to.equal('Code must be above Floor');
    expect(await messageBetween(html, 'x', '10')).to.match(/^Enter a number/);
    expect((await field(html)).host.errors).to.eql([]);
    expect((await field(wrapped('rules="present"'))).host.errors).to.have.length(1);
  });

  it('run a FormZ validator', async () => {
    compat.fromFormZ(
      'upper',
      function (value, callback, states) {
        states.data.checkedBy = states.validatorName;
        if (value !== value.toUpperCase()) states.result.addError('hasLower', states.configuration.messages.hasLower);
        callback();
      },
      { messages: { hasLower: 'Use capitals' } },
    );
    expect(await messageBetween(wrapped('rules="upper"'), 'a', 'A')).to.equal('Use capitals');
    expect(await messageBetween(wrapped('rules="upper" message-upper-has-lower="Louder"'), 'a', 'A')).to.equal(
      'Louder',
    );
  });

  it('run a rule of an element and its arguments', async () => {
    compat.fromElementRule('endsWith', (element, args) => args.some((ending) => element.value.endsWith(ending)));
    expect(
      await messageBetween(wrapped('rules="endsWith:.org,.net" message="Use .org or .net"'), 'a.com', 'a.net'),
    ).to.equal('Use .org or .net');
  });
});
