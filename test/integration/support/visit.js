// Uses whatever forms and keepers are on a page, and tells what happened at each step. It runs in the browser.
export async function visit() {
  const SAMPLES = {
    email: 'ada@example.org',
    date: '2030-01-02',
    url: 'https://example.org/',
    password: 'Tr0ub4dor&3x',
  };
  const ROUNDS = 4;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const inSight = (selector, root) => all(selector, root).filter((each) => each.checkVisibility() && !each.disabled);
  const task = () => new Promise((resolve) => setTimeout(resolve));
  // A CMS may make punctuation typographic, and break lines elsewhere.
  const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu)?.join(' ');
  const plain = (value) => JSON.stringify(value, (_, each) => (each instanceof File ? each.name : each));

  async function rest() {
    for (let calm = 0; calm < 2; calm = document.querySelector(':state(pending)') ? 0 : calm + 1) {
      await Promise.all(all('val-form, val-field, pet-keeper').map((each) => each.ready ?? each.updateComplete));
      await task();
    }
  }

  function fillIn(control) {
    if (/^(?:checkbox|radio)$/.test(control.type)) return control.checked || control.click();
    if (control.value || control.readOnly || control.type === 'file') return;
    control.focus();
    if (control.options) control.selectedIndex = control.options.length - 1;
    else control.value = SAMPLES[control.type] ?? '2';
    control.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
    control.blur();
  }

  const steps = [];
  async function look(step) {
    await rest();
    steps.push({
      step,
      text: wordsOf(document.body.innerText),
      values: all('val-form').map((form) => plain(form.values)),
      errors: all('val-form').flatMap((form) => form.errors.map(({ field, rule }) => `${field} ${rule}`)),
    });
  }
  const submit = () =>
    all('val-form, form:not(val-form *)').forEach((form) => {
      const region = form.form && !form.contains(form.form) ? form.form : form;
      if (form.localName === 'val-form' || !form.matches('[data-val-form]'))
        inSight('button, [type=submit]', region)
          .find((button) => button.type === 'submit' || 'valNext' in button.dataset)
          ?.click();
    });
  const record = (event) => {
    event.preventDefault();
    steps.push({ step: 'sent', values: plain([...(event.detail?.formData ?? new FormData(event.target))]) });
  };
  addEventListener('val-submit', record);
  addEventListener('submit', record);

  await look('at first');
  const height = document.body.offsetHeight;
  if (document.querySelector('val-form, val-field')) {
    for (const add of inSight('val-repeat button').slice(-1)) add.click();
    await rest();
    submit();
    await look('sent empty');
    for (let round = 0; round < ROUNDS && !steps.some(({ step }) => step === 'sent'); round++) {
      inSight('input, select, textarea').forEach(fillIn);
      await look('filled in');
      submit();
      await look('sent filled');
    }
  }

  for (const { shadowRoot, pets, money } of all('pet-keeper')) {
    const shop = shadowRoot.querySelector('[part=toolbar] button');
    shop?.click();
    while (shop && !shadowRoot.querySelector('.card')) await task();
    const texts = all('.pet-diagnostic, [part=toolbar], .card', shadowRoot).map((each) => wordsOf(each.textContent));
    steps.push({ step: 'keeper', pets: pets.map(({ name, species, sex }) => [name, species, sex]), money, texts });
  }
  return { steps, height };
}
