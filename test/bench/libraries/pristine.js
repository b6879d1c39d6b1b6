import Pristine from 'pristinejs';

export default {
  field: (name) =>
    `<div class="form-group"><label>Field ${name} <input name="${name}" required minlength="3"></label></div>`,
  start(box) {
    const form = box.firstElementChild;
    const pristine = new Pristine(form);
    form.addEventListener('submit', (event) => pristine.validate() || event.preventDefault());
  },
  messages: '.pristine-error',
};
