import $ from 'jquery';
import 'jquery-validation';

export default {
  field: (name) =>
    `<div><label for="${name}">Field ${name}</label> <input id="${name}" name="${name}" required minlength="3"></div>`,
  start: (box) => void $(box.firstElementChild).validate(),
  messages: 'label.error',
};
