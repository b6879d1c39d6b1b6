import 'fieldkeeper';
import { dataFromValues } from 'fieldkeeper/schema';

const source = document.querySelector<HTMLTextAreaElement>('#source')!;
const form = document.querySelector('val-form')!;
const output = document.querySelector('#data')!;

form.jsonSchema = source.value;
form.values = { gardener: 'Jo', features: [{ type: 'pond', depth: 0.6 }] };

// The form is empty while the text is not JSON, so the answers are kept from when it last had fields.
let answers = {};
source.addEventListener('input', () => {
  answers = { ...answers, ...form.values };
  form.jsonSchema = source.value;
  form.values = answers;
  output.textContent = '';
});

form.addEventListener('val-submit', (event) => {
  event.preventDefault();
  if (form.fields.length)
    output.textContent = JSON.stringify(dataFromValues(source.value, event.detail.values), null, 2);
});
