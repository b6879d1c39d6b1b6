import JustValidate from 'just-validate';

export default {
  field: (name) => `<div><label for="${name}">Field ${name}</label> <input id="${name}" name="${name}"></div>`,
  start(box) {
    const validator = new JustValidate(box.firstElementChild);
    for (const input of box.querySelectorAll('input'))
      validator.addField(input, [{ rule: 'required' }, { rule: 'minLength', value: 3 }]);
  },
  messages: '.just-validate-error-label',
};
