import { expect } from '@open-wc/testing';
import '../../src/forms/index.ts';
import { form } from '../support/forms.js';
import { until } from '../support/page.js';
import { click } from '../support/person.js';

it('a row computes from the count of the rows', async () => {
  const { box } = await form(`<val-repeat name="people" min="2">
    <val-field name="share" label="Share" compute="12 / count(people)"></val-field></val-repeat>`);
  const shares = () => [...box.querySelectorAll('input')].map(({ value }) => value).join();
  await until(() => shares() === '6,6');
  await click(box.querySelector('[data-val-add]'));
  await until(() => shares() === '4,4,4');
  expect(box.querySelector('.val-diagnostic')).to.equal(null);
});
