export default {
  field: (name) => `<val-field><label>Field ${name} <input name="${name}" required minlength="3"></label></val-field>`,
  form: (content) => `<val-form><form>${content}</form></val-form>`,
  start: (box) => box.firstElementChild.updateComplete,
  messages: '.val-message',
};
