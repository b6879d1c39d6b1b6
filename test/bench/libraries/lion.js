import '@lion/ui/define/lion-form.js';
import '@lion/ui/define/lion-input.js';
import { MinLength, Required } from '@lion/ui/form-core.js';

export default {
  field: (name) => `<lion-input name="${name}" label="Field ${name}"></lion-input>`,
  form: (content) => `<lion-form><form>${content}</form></lion-form>`,
  async start(box) {
    const fields = [...box.querySelectorAll('lion-input')];
    for (const field of fields) {
      field.validators = [
        new Required(null, { getMessage: () => 'Required' }),
        new MinLength(3, { getMessage: () => 'Too short' }),
      ];
    }
    await Promise.all([box.firstElementChild.registrationComplete, ...fields.map((field) => field.updateComplete)]);
  },
  messages: 'lion-input lion-validation-feedback[type=error]',
  textOf: (message) => message.shadowRoot.textContent,
};
