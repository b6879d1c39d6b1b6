import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bundle, recipeOf } from './support/bundle.js';
import { behavesAsAForm, clearsQuietly, fill, formOn, GOOD, send, showing } from './support/join-form.js';
import { eventually, useStage } from './support/stage.js';

const stage = useStage();

const STARTS = {
  vue: `
import { createApp, nextTick } from 'vue';
import App from 'app';
const app = createApp(App).mount('main');
window.rerender = () => nextTick(app.$forceUpdate());`,
  svelte: `
import { mount } from 'svelte';
import App from 'app';
mount(App, { target: document.querySelector('main') });`,
};

async function open(component) {
  const app = stage.put('app.js', await bundle(STARTS[component.language], component));
  return stage.show('<main></main>', `<script type="module" src="${app}"></script>`);
}

/** `component` puts what `val-submit` gave it in `window.sent`, and answers with a server error. */
function takesPropertiesAndEvents(component) {
  it('hears val-submit, and sets serverErrors', async () => {
    const page = await open(component);
    await fill(page, { ...GOOD, age: '1200x' });
    assert.equal((await formOn(page)).values.age, '1200x');
    await page.keyboard.press('Backspace');
    await send(page);
    await eventually(() => formOn(page), showing({ ...GOOD, age: '1,200' }, { email: 'Taken' }));
    assert.deepEqual(await page.evaluate(() => window.sent), [{ ...GOOD, age: 1200 }, 1200]);
    assert.deepEqual(page.problems, []);
  });
}

describe('Vue', () => {
  const openRecipe = () => open(recipeOf('Vue', 'vue'));
  behavesAsAForm(stage, openRecipe, (page) => page.evaluate(() => window.rerender()));
  clearsQuietly(stage, openRecipe);
  takesPropertiesAndEvents({
    language: 'vue',
    code: `
<script setup>
import 'fieldkeeper';
import { ref } from 'vue';
const errors = ref();
const age = ref(null);
function save({ detail }) {
  window.sent = [detail.values, age.value];
  errors.value = { email: 'Taken' };
}
</script>
<template>
  <val-form :serverErrors="errors" @val-submit.prevent="save">
    <val-field name="email" label="Email" required />
    <val-field v-model="age" name="age" label="Age" datatype="integer" />
    <button>Join</button>
  </val-form>
</template>`,
  });
});

describe('Svelte', () => {
  const { code } = recipeOf('Svelte', 'svelte');
  // Svelte redraws only what changed, so the recipe gets something to change, inside each field and between them.
  const changing = code
    .replace('</script>', 'let count = $state(0); window.rerender = () => count++;</script>')
    .replaceAll('<val-field', '{#key count}<hr>{/key}<val-field data-count={count}');
  behavesAsAForm(
    stage,
    () => open({ language: 'svelte', code: changing }),
    (page) => page.evaluate(() => window.rerender()),
  );
  clearsQuietly(stage, () => open({ language: 'svelte', code }));
  takesPropertiesAndEvents({
    language: 'svelte',
    code: `
<script>
  import 'fieldkeeper';
  let errors = $state.raw();
  let age = $state(null);
  function save(event) {
    event.preventDefault();
    window.sent = [event.detail.values, age];
    errors = { email: 'Taken' };
  }
</script>
<val-form serverErrors={errors} onval-submit={save}>
  <val-field name="email" label="Email" required></val-field>
  <val-field name="age" label="Age" datatype="integer" value={age} oninput={(e) => (age = e.currentTarget.value)}></val-field>
  <button>Join</button>
</val-form>`,
  });
});
