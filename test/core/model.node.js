// The model by itself, with no page and no post.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { FormModel } from '../../src/core/model/form-model.ts';
import { Formulas } from '../../src/core/model/formulas.ts';
import { Submission } from '../../src/core/model/submission.ts';
import { Layout } from '../../src/server/layout.ts';
import { readForm } from '../../src/server/read-form.ts';
import { pageWith } from '../server/support.js';

const FIELDS = `
<val-field name="adults" label="Adults" rules="required|integer:1,9"></val-field>
<val-field name="again" label="Adults again" rules="equal:adults"></val-field>
<val-field name="reason" label="Reason" required-if="adults gt 4"></val-field>
<val-field><label>Room <select name="room">
<option value="small" data-price="10" data-show-if="adults lt 3">Small</option>
<option value="large" data-price="25">Large</option>
</select></label></val-field>
<fieldset data-show-if="room is 'large'">
<val-repeat name="extras"><val-field name="cost" label="Cost" datatype="currency" required></val-field></val-repeat>
</fieldset>
<val-field name="total" label="Total" datatype="currency" compute="adults * room.price + sum(extras.cost)" rules="max:100"></val-field>`;

const written = readForm(pageWith(FIELDS), {}).definition;

function modelOf(definition, options) {
  const model = new FormModel(new Layout(definition).definition, options);
  model.formulas = new Formulas(model);
  return model;
}

const enter = (model, name, text) => model.find(name)[0].setInput({ entries: [text] });
const resultsOf = ({ values, errors }) => ({ values, errors });

function judgedOnce(definition, answers) {
  const model = modelOf(definition);
  for (const [name, text] of answers) enter(model, name, text);
  assert.equal(model.validate(), undefined);
  return resultsOf(model);
}

describe('a definition', () => {
  it('judges the same after a trip through JSON, from its expression trees alone', () => {
    const stored = JSON.parse(JSON.stringify(written, (key, value) => (key === 'source' ? '' : value)));
    const answers = Object.entries({ adults: '5', room: 'large', 'extras[0][cost]': '$7.50' });
    const { values, errors } = judgedOnce(stored, answers);
    assert.equal(stored.version, 1);
    assert.deepEqual({ values, errors }, judgedOnce(written, answers));
    assert.deepEqual([values.total, errors.map(({ field }) => field)], [132.5, ['reason', 'total']]);
  });
});

describe('a live model', () => {
  const edit = fc.oneof(
    fc.tuple(fc.constantFrom('adults', 'again', 'reason', 'extras[0][cost]'), fc.constantFrom('', '1', '2', '5', 'x')),
    fc.tuple(fc.constant('room'), fc.constantFrom('small', 'large')),
  );

  it('agrees after any edits with one that judges the last answers once', () => {
    const agrees = (edits) => {
      const live = modelOf(written, { live: true });
      live.flush();
      edits.forEach(([name, text], index) => {
        enter(live, name, text);
        live.flush();
        assert.deepEqual(resultsOf(live), judgedOnce(written, edits.slice(0, index + 1)));
      });
    };
    fc.assert(fc.property(fc.array(edit, { maxLength: 12 }), agrees), { seed: 1, numRuns: 200 });
  });

  it('reports only the fields that an edit can reach', () => {
    const live = modelOf(written, { live: true });
    const changedBy = (name, text) => {
      enter(live, name, text);
      live.flush();
      return [...(live.takeChanges()?.fields.keys() ?? [])].map((field) => field.name).sort();
    };
    changedBy('room', 'large');
    assert.deepEqual(changedBy('reason', 'A party'), ['reason']);
    assert.deepEqual(changedBy('reason', 'A party'), []);
    assert.deepEqual(changedBy('extras[0][cost]', '3'), ['extras[0][cost]', 'total']);
  });
});

describe('a submission', () => {
  function after(steps) {
    const submission = new Submission();
    for (const [method, outcome] of steps.map((step) => step.split(' '))) submission[method](outcome);
    const { state, wouldRepeat, wasAttempted } = submission;
    return [state, wouldRepeat, wasAttempted];
  }

  const SENT = ['begin', 'send', 'end sent'];
  for (const [what, steps, expected] of [
    ['starts idle', [], ['idle', false, false]],
    ['is called off by an edit while it is checked', ['begin', 'noteEdit'], ['idle', false, true]],
    ['may follow a refusal', ['begin', 'end refused'], ['refused', false, true]],
    ['is not repeated while it is on its way', ['begin', 'send', 'noteEdit', 'reset'], ['sending', true, true]],
    ['is not repeated once it has arrived', SENT, ['sent', true, true]],
    ['may be repeated after an edit', [...SENT, 'noteEdit'], ['idle', false, true]],
    ['may be repeated with what was typed meanwhile', ['begin', 'send', 'noteEdit', 'end sent'], ['sent', false, true]],
    ['may be repeated after a failure', ['begin', 'send', 'end failed'], ['failed', false, true]],
    ['stays sent when the form is cleared', [...SENT, 'reset'], ['sent', false, true]],
    ['is forgotten when a refused form is cleared', ['begin', 'end refused', 'reset'], ['idle', false, false]],
    ['cannot end without having begun', ['end sent'], ['idle', false, false]],
  ]) {
    it(what, () => assert.deepEqual(after(steps), expected));
  }
});
