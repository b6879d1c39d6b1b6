// The browser and the server must agree on generated forms, full of what a post leaves out or cannot tell apart.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { useSite } from '../../support/site.js';
import { assertAgreement, computed, formOf, formRoute, load } from '../../server/both-sides.js';

const SEED = Number(process.env.SEED ?? 5);
const RUNS = Number(process.env.RUNS ?? 60);
const FORMS_PER_PAGE = 20;

const site = useSite([formRoute]);

const rarely = fc.constantFrom(false, false, false, true);
const choice = fc.record({
  value: fc.constantFrom('S', 'M', 'M', 'L'),
  isChosen: fc.boolean(),
  isDisabled: rarely,
  condition: fc.constantFrom('', '', 'member', 'not member', 'gift'),
});
const control = fc.record({
  kind: fc.constantFrom('checkbox', 'radio', 'select', 'multiple', 'text'),
  choices: fc.array(choice, { minLength: 1, maxLength: 4 }),
  isRequired: rarely,
  disabledBy: fc.constantFrom('', '', '', '', '', 'fieldset', 'val-field'),
});

const hasDisabledTick = ({ choices, disabledBy }) =>
  choices.some(({ isChosen, isDisabled }) => isChosen && (isDisabled || disabledBy));
/** A browser makes one group of radio twins, so a choice in one unticks a disabled button in the other. No post tells. */
const isOneGroupWithDisabledTick = (twins) =>
  twins.every((each) => each?.kind === 'radio') && twins.some(hasDisabledTick);

/** A twin has the same name, and shows when the other does not. */
const question = fc
  .record({ control, twin: fc.option(control, { freq: 2 }) })
  .filter(({ control, twin }) => !isOneGroupWithDisabledTick([control, twin]));
const plan = fc.record({
  questions: fc.array(question, { minLength: 1, maxLength: 3 }),
  row: question,
  rowCondition: fc.constantFrom('', '', 'gift'),
  minRows: fc.nat(2),
  actions: fc.array(fc.nat(999), { minLength: 4, maxLength: 16 }),
});

const flag = (name, isOn) => (isOn ? ` ${name}` : '');
const showIf = (condition) => (condition ? ` data-show-if="${condition}"` : '');

function controlsOf(name, { kind, choices, isRequired }, nextPrice) {
  const required = flag('required', isRequired);
  if (kind === 'text') {
    const disabled = flag('disabled', choices[0].isDisabled);
    return `<input name="${name}" value="2" data-price="${nextPrice()}"${required}${disabled}>`;
  }
  const isList = kind === 'select' || kind === 'multiple';
  const items = choices.map(({ value, isChosen, isDisabled, condition }) => {
    const common = `value="${value}" data-price="${nextPrice()}"${flag('disabled', isDisabled)}`;
    if (isList) return `<option ${common}${flag('selected', isChosen)}${showIf(condition)}>${value}</option>`;
    const input = `<input type="${kind}" name="${name}" ${common}${flag('checked', isChosen)}${required}>`;
    return `<label${showIf(condition)}>${input} ${value}</label>`;
  });
  if (!isList) return items.join('');
  return `<select name="${name}"${flag('multiple', kind === 'multiple')}${required}>${items.join('')}</select>`;
}

function htmlOf({ questions, row, rowCondition, minRows }) {
  // Each price is a power of two, so a total tells exactly which choices were counted.
  let count = 0;
  const nextPrice = () => 2 ** count++;
  function fieldOf(name, written, condition) {
    const attributes = `label="${name}"${flag('disabled', written.disabledBy === 'val-field')}`;
    const field = `<val-field ${attributes}>${controlsOf(name, written, nextPrice)}</val-field>`;
    return `<fieldset${flag('disabled', written.disabledBy === 'fieldset')}${showIf(condition)}>${field}</fieldset>`;
  }
  const questionOf = (name, { control, twin }) =>
    twin ? fieldOf(name, control, 'member') + fieldOf(name, twin, 'not member') : fieldOf(name, control);

  return formOf(
    [
      '<input type="checkbox" name="member"><input type="checkbox" name="gift">',
      ...questions.map((each, at) => questionOf(`q${at}`, each) + computed(`price${at}`, `sum(q${at}.price)`)),
      `<val-repeat name="rows" min="${minRows}"><div${showIf(rowCondition)}>${questionOf('item', row)}</div></val-repeat>`,
      computed('rowCount', 'count(rows)'),
      computed('rowTotal', 'sum(rows.item.price)'),
    ].join('\n'),
  );
}

/** Runs in the page: for each of `picks`, does one of the things that a visitor can do in the form. */
async function act(valForm, picks) {
  const isUsable = (element) => !element.matches(':disabled, [readonly]') && !element.closest('[hidden]');
  const selectors = ['[name=member], [name=gift]', '[data-val-add], [name=gift]', 'input, option, button'];
  for (const pick of picks) {
    const targets = [...valForm.querySelectorAll(selectors[Math.min(pick % 5, 2)])].filter(isUsable);
    const target = targets[Math.floor(pick / 5) % targets.length];
    const select = target.closest('select');
    if (select) target.selected = !select.multiple || !target.selected;
    else if (target.type === 'text') target.value = target.value ? '' : '3';
    else target.click();
    if (select || target.type === 'text') (select ?? target).dispatchEvent(new Event('input', { bubbles: true }));
    await valForm.updateComplete;
  }
}

/** Of several offered choices with one value, a redrawn page has the first chosen. That may reorder a list of values. */
function withSortedChoices(value) {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return typeof value[0] === 'string' ? value.toSorted() : value.map(withSortedChoices);
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, withSortedChoices(each)]));
}

it('a select that was left blank by a withdrawn option is blank when it is redrawn', async () => {
  const page = await site.newPage();
  const html = formOf(`<input type="checkbox" name="member" checked>
    <select name="size"><option>M</option><option selected data-show-if="member">L</option></select>`);
  const [form] = await load(page, site, [html]);
  await page.click('[name=member]');
  const [redrawn] = await load(page, site, [(await assertAgreement(form, html)).redrawn]);
  assert.equal((await assertAgreement(redrawn, html)).values.size, '');
});

it('a redrawn page keeps the chosen radio button, though a hidden twin has a default', async () => {
  const page = await site.newPage();
  const twin = (condition, values, flags) =>
    `<val-field label="Size" show-if="${condition}">${values.map((value) => `<input type="radio" name="size" value="${value}"${flags}>`).join('')}</val-field>`;
  const html = formOf(
    `<input type="checkbox" name="member">${twin('not member', ['S', 'M'], '')}${twin('member', ['L'], ' checked')}`,
  );
  const [form] = await load(page, site, [html]);
  await page.click('[value=M]');
  const [redrawn] = await load(page, site, [(await assertAgreement(form, html)).redrawn]);
  assert.equal((await assertAgreement(redrawn, html)).values.size, 'M');
});

it('the server has the same values and messages as the page, and redraws them', async () => {
  const page = await site.newPage();
  const plans = fc.sample(fc.noBias(plan), { seed: SEED, numRuns: RUNS });
  const seen = { valid: 0, invalid: 0, silentRows: 0 };
  while (plans.length > 0) {
    const batch = plans.splice(0, FORMS_PER_PAGE);
    const written = batch.map(htmlOf);
    const states = [];
    for (const [at, form] of (await load(page, site, written)).entries()) {
      await assertAgreement(form, written[at]);
      await form.evaluate(act, batch[at].actions);
      const state = await assertAgreement(form, written[at]);
      states.push(state);
      seen[state.errors.length > 0 ? 'invalid' : 'valid']++;
      if (state.post.some(([name]) => name === '_rows')) seen.silentRows++;
    }

    const redrawn = states.map((state) => state.redrawn);
    for (const [at, form] of (await load(page, site, redrawn)).entries()) {
      const { values } = await assertAgreement(form, written[at]);
      const [after, before] = [values, states[at].values].map(withSortedChoices);
      assert.deepEqual(after, before, `The answers changed in redrawing\n${written[at]}`);
    }
  }
  assert.ok(Object.values(seen).every(Boolean), `every kind of post was tried: ${JSON.stringify(seen)}`);
  assert.deepEqual(page.problems, []);
});
