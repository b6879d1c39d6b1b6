// A keeper's own screen in wp-admin.
import { confirmSaving } from './keepers/confirm-saving.ts';
import { KeeperMarkup } from './keepers/markup.ts';

const builder = document.querySelector<HTMLElement & { value: string }>('pet-builder[name]')!;
const form = builder.closest('form')!;
const opened = builder.value;
let isSaving = false;

function chooseAnimal(): void {
  const frame = wp.media({
    title: wp.i18n.__('Choose the animal’s picture', 'fieldkeeper'),
    library: { type: 'image' },
  });
  frame.on('select', () => {
    const picture = frame.state().get('selection').first().toJSON();
    builder.value = new KeeperMarkup(builder.value).addAnimal(picture).html;
  });
  frame.open();
}

/** It runs on the click, because WordPress disables its buttons as soon as the form is submitted. */
function askBeforeSaving(event: Event): void {
  const isSubmit = event.target instanceof HTMLInputElement && event.target.type === 'submit';
  if (!isSubmit || confirmSaving(opened, builder.value, builder.hasAttribute('data-published')).length === 0) return;
  event.preventDefault();
  event.stopPropagation();
}

document.querySelector('#fieldkeeper-add-animal')?.addEventListener('click', chooseAnimal);
// WordPress's own Publish button is scrolled out of sight from most of the builder, so ours presses it.
document
  .querySelector('#fieldkeeper-save')
  ?.addEventListener('click', () => document.getElementById('publish')?.click());
form.addEventListener('click', askBeforeSaving, { capture: true });
form.addEventListener('submit', () => (isSaving = true));
addEventListener('beforeunload', (event) => {
  if (!isSaving && builder.value !== opened) event.preventDefault();
});
