// Snippets written without the divs that the manual asks for, which wpautop then takes apart.
const group = (name, attributes = '') => `<val-field rules="checked:1,1"${attributes}>
<fieldset>
<legend>Your ${name}</legend>
<label><input type="checkbox" name="${name}[]" value="a"> First</label>
<label><input type="checkbox" name="${name}[]" value="b"> Second</label>
</fieldset>
</val-field>`;

const text = (name) =>
  `<val-field rules="integer"><label>Your ${name} <input name="${name}" required></label></val-field>`;
const single = (name) => group(name).replace('checked:1,1', 'checked:2,2');
const holder = (tag, attributes, ...lines) => [`<${tag} ${attributes}>`, ...lines, `</${tag}>`].join('\n');
const form = (...lines) => holder('val-form', '', holder('form', 'action="/join"', ...lines, '<button>Join</button>'));

export const CARELESS = {
  'no outer div': form(text('age'), text('height')),
  'thanks after the form': holder(
    'val-form',
    'send="fetch"',
    holder('form', 'action="/join"', text('age')),
    '<p slot="success">Thanks</p>',
  ),
  'no form tag': holder('val-form', 'action="/join"', text('age'), '<button>Join</button>'),
  'a group first, and two in a row': form(group('tea'), group('cake', ' show-if="age is 2"'), text('age')),
  'a group last': form(text('age'), group('tea')),
  'blank lines': form(text('age'), '', text('height'), '', group('tea'), ''),
  'steps with groups': form(
    holder('val-step', 'label="One"', single('tea'), text('age')),
    holder('val-step', 'label="Two"', text('height')),
    holder('val-step', 'label="Three"', text('weight'), group('cake')),
  ),
  'rows with a group': form(
    text('age'),
    holder('val-repeat', 'name="guests"', text('height'), group('tea')),
    text('weight'),
  ),
};
