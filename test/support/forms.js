import '../../src/forms/index.ts';
import { mount, record } from './page.js';

/** Mounts `fields` in a form with a Send button. `sent` lists the submits that would have left the page. */
export async function form(fields, attributes = '') {
  const box = await mount(`<val-form ${attributes}><form>${fields}<button id="send">Send</button></form></val-form>`);
  const valForm = box.querySelector('val-form');
  const native = box.querySelector('form');
  const sent = [];
  box.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push([...new FormData(native, event.submitter)]);
  });
  const control = (name) => box.querySelector(`[name="${CSS.escape(name)}"]`);
  return {
    box,
    valForm,
    native,
    sent,
    control,
    field: (name) => control(name).closest('val-field'),
    message: (name) => messageOf(control(name)),
    summary: () => [...box.querySelectorAll('.val-summary li')].map((line) => line.textContent),
    diagnostics: () => [...box.querySelectorAll('.val-diagnostic')].map((note) => note.textContent),
    send: box.querySelector('#send'),
    checks: record(box, 'val-check'),
  };
}

/** The message that a screen reader would read with `control`. */
export const messageOf = (control) =>
  (control.getAttribute('aria-describedby') ?? '')
    .split(' ')
    .map((id) => control.getRootNode().getElementById(id))
    .find((element) => element?.matches('.val-message'))?.textContent ?? '';

/** Mounts one field in a form. */
export async function field(html, attributes) {
  const all = await form(html, attributes);
  const input = all.box.querySelector('input, select, textarea');
  return { ...all, input, host: all.box.querySelector('val-field'), message: () => messageOf(input) };
}
