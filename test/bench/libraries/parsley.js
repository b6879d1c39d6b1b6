import $ from 'jquery';
import 'parsleyjs';

export default {
  field: (name) =>
    `<div><label for="${name}">Field ${name}</label> <input id="${name}" name="${name}" required minlength="3"></div>`,
  start: (box) => void $(box.firstElementChild).parsley({ validationThreshold: 0 }),
  messages: '.parsley-errors-list li',
};
