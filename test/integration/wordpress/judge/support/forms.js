// Generates forms that use only what PHP checks.
// prettier-ignore
export const LOCALES = [
  'en-US', 'en-US', 'en-GB', 'de', 'de-CH', 'de-AT', 'fr', 'es', 'it', 'nl', 'pl', 'pt-BR', 'pt-PT', 'ja', 'zh', 'ar', 'ar-EG', 'en-IN', 'sv', 'ru', 'ko', 'tr', 'cy',
];

// prettier-ignore
const TEXT_RULES = [
  'minLength:3', 'maxLength:1', 'maxLength:2', 'maxLength:12', 'MIN-LENGTH:22', 'length:3', 'length:2,3', 'alpha', 'alphanumeric', 'plaintext', 'noHtml', 'password', 'digits', 'digits:3',
  'digitsBetween:3,5', 'oneOf:red,Zoë', 'notEmpty',
];
// prettier-ignore
const NUMBER_RULES = [
  'integer', 'integer:1,5', 'number', 'real', 'number:0,20000', 'numeric:c', 'numeric', 'min:2', 'min:0.5', 'max:1000', 'max:1234567.5', 'range:1,10', 'exclusiveMinimum:0',
  'exclusiveMaximum:9', 'step:0.25', 'step:3,1', 'exactNumber',
];
// prettier-ignore
const DATE_RULES = [
  'date', 'min:today', 'max:today+1w', 'max:today-18y+1d', 'range:today-1m,2027-03-09', 'after:today', 'before:2027-03-05', 'weekdays:mon..thu', 'weekdays:sat',
  'notOn:2027-03-04,2027-03-06..2027-03-08', 'notOn:today..today+2d',
];
// prettier-ignore
const PATTERNS = [
  '[A-Z]{2}-\\d{4}', '\\w+', '[\\w-]{2,7}', '\\p{L}+', '.{3}', 'red|blue', '\\D*', '[^\\s]+', '(?=.*\\d)(?<x>.)+', '\\bAda\\b.*', '[\\s\\S]{0,3}', '\\(\\d+\\) [0-9\\-]+', '\\u00c4.+$',
];
const MASKS = ['AA-9999', '(999) 999-9999', '+44 9999', '***', '9999'];
const VALUES = ['S', 'M', 'L', '0', '2', '2.5', 'Zoë', "it's"];
const PRICES = ['1', '2.5', '0.1', '19.99', '-3', '1e2', 'free'];

const attributes = (all) =>
  Object.entries(all)
    .filter(([, value]) => value !== false && value !== undefined)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${String(value).replaceAll('"', '&quot;')}"`))
    .join('');

class FormMaker {
  #chance;
  #count = 0;
  /** What a formula may name: only what comes before it, so that there is no cycle. */
  #names = [];
  /** By the name of each typed field, what sort of text suits it. */
  sorts = {};

  constructor(chance) {
    this.#chance = chance;
  }

  #maybe(share, make) {
    return this.#chance.odds(share) ? make() : undefined;
  }

  #rules(list) {
    const { times, pick } = this.#chance;
    return times(0, 2, () => pick(list));
  }

  #term() {
    const { odds, pick } = this.#chance;
    if (this.#names.length > 0 && odds(0.7)) return pick(this.#names);
    // prettier-ignore
    return pick(['0', '1', '2', '3', '7', '0.1', '1.005', '100', '99999999999', "'M'", "'2'", "'zoë'", "''", 'true', 'false', 'today', "'2027-03-04'"]);
  }

  #formula(depth = 2) {
    const { odds, pick } = this.#chance;
    if (depth === 0 || odds(0.15)) return this.#term();
    const [a, b, c] = [0, 1, 2].map(() => this.#formula(depth - 1));
    if (odds(0.6))
      return `(${a} ${pick(['+', '+', '-', '*', '*', '/', '/', '%', 'is', 'isnt', 'gt', 'lte', 'has', 'and', 'or'])} ${b})`;
    // prettier-ignore
    return pick([
      `sum(${a})`, `sum(${a}, ${b})`, `count(${a})`, `min(${a}, ${b})`, `max(${a})`, `round(${a})`, `round(${a}, ${pick(['2', '-1', b])})`, `if(${a}, ${b}, ${c})`, `if(${a}, ${b})`,
      `days(${a}, ${b})`, `(not ${a})`, `(-${a})`,
    ]);
  }

  #condition(share) {
    return this.#maybe(share, () => this.#formula(this.#chance.below(2)));
  }

  #otherField(rules) {
    const plain = this.#names.filter((name) => !name.includes('.') && name.startsWith('f'));
    return plain.length > 0 && this.#chance.odds(0.2)
      ? [`${this.#chance.pick(rules)}:${this.#chance.pick(plain)}`]
      : [];
  }

  #text() {
    const { pick } = this.#chance;
    const control = {
      type: pick(['text', 'text', 'text', 'tel', 'password', 'hidden']),
      maxlength: this.#maybe(0.15, () => 4),
      pattern: this.#maybe(0.25, () => pick(PATTERNS)),
      title: this.#maybe(0.1, () => 'As on {field}'),
      autocomplete: this.#maybe(0.05, () => pick(['cc-number', 'one-time-code'])),
    };
    const rules = [...this.#rules(TEXT_RULES), ...this.#otherField(['equal', 'different'])];
    return { sort: 'words', control, rules, field: { mask: this.#maybe(0.2, () => pick(MASKS)) } };
  }

  #address() {
    const { pick, odds } = this.#chance;
    return pick([
      { sort: 'email', control: { type: 'email', multiple: odds(0.3) } },
      { sort: 'email', rules: ['email'] },
      { sort: 'email', field: { datatype: 'email' } },
      { sort: 'url', control: { type: 'url' } },
      { sort: 'url', rules: ['url'] },
    ]);
  }

  #amount() {
    const { pick, odds } = this.#chance;
    return {
      datatype: pick(['integer', 'decimal', 'currency', 'currency', 'percent']),
      currency: this.#maybe(0.5, () => pick(['EUR', 'JPY', 'CHF', 'KWD'])),
      scale: this.#maybe(0.3, () => pick([0, 1, 3])),
      signed: odds(0.4),
    };
  }

  #number() {
    const { pick } = this.#chance;
    const native = {
      type: pick(['number', 'number', 'range']),
      min: pick([undefined, 1, 0.5]),
      max: pick([undefined, 500]),
      step: pick([undefined, 'any', 0.01, 2]),
    };
    const rules = [...this.#rules(NUMBER_RULES), ...this.#otherField(['after', 'before'])];
    const legacy = { 'data-validation': pick(['min:3', 'range:2,5']) };
    return {
      sort: 'number',
      rules,
      ...pick([{}, { control: native }, { field: this.#amount() }, { field: this.#amount() }, { control: legacy }]),
    };
  }

  #date() {
    const { pick } = this.#chance;
    const rules = [...this.#rules(DATE_RULES), ...this.#otherField(['after', 'before'])];
    return pick([
      { sort: 'date', rules },
      { sort: 'date', rules, field: { datatype: 'date', mask: this.#maybe(0.2, () => true) } },
      {
        sort: 'isoDate',
        rules,
        control: { type: 'date', min: pick([undefined, '2027-03-01']), step: pick([undefined, 2]) },
      },
      {
        sort: 'time',
        control: {
          type: 'time',
          ...pick([
            { min: '09:00', step: 900 },
            { min: '22:00', max: '06:00' },
          ]),
        },
      },
      { sort: 'month', control: { type: 'month', min: '2027-01', step: 2 } },
      { sort: 'week', control: { type: 'week', max: '2027-W10', step: 3 } },
      { sort: 'datetime-local', rules, control: { type: 'datetime-local', step: 1800 } },
      { sort: 'color', control: { type: 'color' } },
    ]);
  }

  #total() {
    const { pick, odds } = this.#chance;
    const field = { compute: this.#formula(3), ...pick([{}, {}, { scale: 2 }, this.#amount(), this.#amount()]) };
    const control = { readonly: true, type: pick(['text', 'text', 'text', 'hidden', 'number']), step: 'any' };
    return { sort: 'number', field, control, rules: odds(0.2) ? ['max:100'] : [] };
  }

  #choices(name) {
    const { pick, odds, times } = this.#chance;
    const type = pick(['radio', 'checkbox', 'select', 'select multiple']);
    const html = times(1, 4, (at) => {
      const isChosen = odds(0.15);
      const common = { value: pick(VALUES), 'data-price': pick(PRICES), disabled: odds(0.1) };
      const condition = { 'data-show-if': this.#condition(0.1) };
      if (type.startsWith('select'))
        return `<option${attributes({ ...common, ...condition, selected: isChosen })}>Option ${at}</option>`;
      return `<label${attributes(condition)}><input${attributes({ type, name, ...common, checked: isChosen, required: odds(0.1) })}> Choice ${at}</label>`;
    }).join('');
    const rules = this.#rules(['checked', 'checked:0,2', 'checked:2,2', 'oneOf:S,M,2', 'minItems:2']).slice(1);
    const prompt = odds(0.5) ? '<option value="">Choose</option>' : '';
    return {
      rules,
      isPriced: true,
      html: type.startsWith('select') ? `<${type} name="${name}">${prompt}${html}</select>` : html,
    };
  }

  #other(name) {
    const { pick } = this.#chance;
    const box = `<input type="checkbox" name="${name}" value="${pick(['1', 'yes', '5'])}" data-price="4">`;
    const part = (each) => `<input name="${name}-${each}" data-part="${each}">`;
    return pick([
      { html: box, isPriced: true },
      { html: `<input type="hidden" name="${name}" value="0">${box}`, isBare: true },
      { html: ['day', 'month', 'year'].map(part).join(''), rules: this.#rules(DATE_RULES), field: { name } },
      {
        html: `<input name="${name}-a" maxlength="2" required><input name="${name}-b" pattern="\\d+">`,
        field: { name },
      },
      { html: `<textarea name="${name}" maxlength="7"${pick(['', ' wrap="hard"'])}></textarea>`, sort: 'words' },
      { html: '', field: { name, type: 'fixed', value: '12.5' } },
      { html: '', field: { name, type: 'trap' } },
      { html: '', field: { name, type: pick(['radio', 'checkbox', 'select']), options: 'S=Small, M, 2=Two' } },
    ]);
  }

  #field(name, showIf = this.#condition(0.2), extraRules = []) {
    const { pick, odds } = this.#chance;
    const makers = [
      this.#text,
      this.#address,
      this.#number,
      this.#number,
      this.#date,
      this.#date,
      this.#total,
      this.#total,
      this.#choices,
      this.#choices,
      this.#other,
    ];
    const { sort, control, field, rules = [], html, isPriced, isBare } = pick(makers).call(this, name);
    this.sorts[name] = sort;
    const host = {
      label: html?.startsWith('<label') && odds(0.3) ? undefined : `Question ${this.#count}`,
      ...field,
      rules: [...rules, ...extraRules].join('|') || undefined,
      required: odds(0.25),
      disabled: odds(0.03),
      novalidate: odds(0.03),
      'show-if': showIf,
      'required-if': this.#condition(0.1),
      message: this.#maybe(0.05, () => '{field} cannot be “{value}” {min} {nothing}'),
      'message-min-length': this.#maybe(0.1, () => 'At least {{ min }}'),
    };
    const inside = html ?? `<input${attributes({ name, ...control })}>`;
    const markup = isBare ? inside : `<val-field${attributes(host)}>${inside}</val-field>`;
    return { markup, names: isPriced ? [name, `${name}.price`] : [name] };
  }

  /** Sometimes two fields have one name, and a condition shows one of them. */
  #question(isInRow) {
    const { odds, pick } = this.#chance;
    const name = `f${++this.#count}`;
    if (odds(0.08)) {
      const condition = this.#formula(1);
      const twins = [this.#field(name, condition), this.#field(name, `not ${condition}`)];
      this.#names.push(name);
      return twins.map(({ markup }) => markup).join('');
    }
    const { markup, names } = this.#field(
      name,
      undefined,
      isInRow && odds(0.15) ? [pick(['uniqueItems', 'minItems:2'])] : [],
    );
    this.#names.push(...names);
    return markup;
  }

  #repeat(depth) {
    const { pick, odds } = this.#chance;
    const name = `rows${++this.#count}`;
    const own = attributes({
      name,
      label: this.#maybe(0.5, () => 'Guest'),
      min: pick([0, 1, 1, 2]),
      max: pick([undefined, 3]),
      'show-if': this.#condition(0.1),
    });
    const outer = this.#names.length;
    const row = this.section(1, 3, depth + 1);
    this.#names.push(...this.#names.splice(outer).map((inner) => `${name}.${inner}`), name);
    return `<val-repeat${own}>${odds(0.2) ? `<template>${row}</template>` : row}</val-repeat>`;
  }

  section(least, most, depth) {
    const { times, odds } = this.#chance;
    return times(least, most, (at) =>
      at > 0 && depth < 2 && odds(0.15) ? this.#repeat(depth) : this.#question(depth > 0),
    ).join('\n');
  }
}

export function generateForm(chance) {
  const { pick, odds } = chance;
  const maker = new FormMaker(chance);
  const lang = pick(LOCALES);
  const host = {
    lang,
    'show-errors': odds(0.2) && 'all',
    currency: odds(0.2) && 'GBP',
    'message-required': odds(0.1) && 'We need {field}',
  };
  const buttons = pick([
    '<button>Send</button>',
    '<button name="do" value="quote">Quote</button><button name="do" value="book">Book</button>',
  ]);
  return {
    markup: `<val-form${attributes(host)}><form>${maker.section(3, 8, 0)}${buttons}</form></val-form>`,
    sorts: maker.sorts,
  };
}
