// The format in which a form's answers wait for the visitor to come Back.
import { expect } from '@open-wc/testing';
import { form } from '../support/forms.js';
import { until } from '../support/page.js';
import { fixture } from '../support/storage.js';

const FIELDS = `<val-field name="name" label="Name"></val-field>
  <val-field name="crops[]" label="Crops" type="checkbox" options="fruit, herbs, roots"></val-field>
  <val-repeat name="guests"><label>Guest <input name="name"></label></val-repeat>`;
const VALUES = { name: 'Zoë', crops: ['fruit', 'herbs'], guests: [{ name: '' }, { name: 'Bo' }] };
const KEY = `fieldkeeper-back-1:${window.navigation?.currentEntry?.key ?? ''}:${location.pathname}${location.search}:name,crops[],guests[0][name]`;

function comeBackTo(stored) {
  sessionStorage.setItem(KEY, stored);
  performance.getEntriesByType = () => [{ type: 'back_forward' }];
  return form(FIELDS);
}

describe('the answers kept for Back', () => {
  afterEach(() => delete performance.getEntriesByType);

  it('are written as version 1', async () => {
    const { valForm } = await form(FIELDS);
    valForm.values = VALUES;
    await until(() => dispatchEvent(new Event('pagehide')) && sessionStorage.length);
    expect(JSON.parse(sessionStorage.getItem(KEY))).to.eql(await fixture('back-1'));
  });

  it('are read from version 1', async () => {
    const { valForm } = await comeBackTo(JSON.stringify(await fixture('back-1')));
    await until(() => !sessionStorage.length);
    expect(valForm.values).to.eql(VALUES);
  });

  it('leave an empty form when they are damaged', async () => {
    const { valForm } = await comeBackTo('[7,"x"]');
    await until(() => !sessionStorage.length);
    expect(valForm.values).to.eql({ name: '', crops: [], guests: [{ name: '' }] });
  });
});
