// Generates posts for a form: as its script sends them, as a browser does without script, as JSON, and forged.
import { nameInRow } from '../../../../../src/core/definition/rows.ts';
import { nest } from '../../../../../src/core/names.ts';
import { dateText, EMAILS, isoDate, MOMENTS, numberText, URLS, WORDS } from './texts.js';

// prettier-ignore
const FILES = [
  { name: 'cv.pdf', type: 'application/pdf', size: 900 }, { name: 'CV.DOCX', type: '', size: 20 }, { name: 'cat.png', type: 'image/png', size: 1000 },
  { name: 'Zoë.jpg', type: 'image/jpeg', size: 1001 }, { name: 'notes.txt', type: 'text/plain;charset=utf-8', size: 0 },
];

/** For a form that was not generated. */
function sortOf({ type, datatype, rules }) {
  if (type === 'date') return 'isoDate';
  if (type === 'email' || type === 'url') return type;
  return datatype || type === 'number' || rules.some(({ key }) => key === 'integer') ? 'number' : 'words';
}

class PostMaker {
  entries = [];
  files = [];
  #chance;
  #sorts;
  #hasScript;
  #lastText = 'Ada';

  constructor(chance, sorts, hasScript) {
    this.#chance = chance;
    this.#sorts = sorts;
    this.#hasScript = hasScript;
  }

  #text(field) {
    const chance = this.#chance;
    const { pick, odds } = chance;
    if (odds(0.15)) return '';
    if (odds(0.06)) return this.#lastText;
    const sort = odds(0.05) ? pick(['words', 'number', 'date']) : (this.#sorts[field.name] ?? sortOf(field));
    if (sort === 'number') return numberText(chance, field.locale);
    if (sort === 'date') return dateText(chance, field.locale);
    if (sort === 'isoDate') return isoDate(chance);
    return pick({ words: WORDS, email: EMAILS, url: URLS, ...MOMENTS }[sort]);
  }

  #segment({ part }) {
    const texts = { day: ['4', '04', '31', '٤'], month: ['3', '03', '2'], year: ['2027', '2027', '27'] };
    return this.#chance.pick([...(texts[part] ?? ['12', 'ab', '345']), '']);
  }

  #values(field) {
    const { pick, odds, times } = this.#chance;
    const { kind, choices, start, attributes } = field;
    if (attributes.type === 'trap') return [odds(0.1) ? 'spam' : ''];
    if (!choices) return [start[0] && odds(0.8) ? start[0] : (this.#lastText = this.#text(field))];
    if (odds(0.03)) return ['forged'];
    const values = choices.map(({ value }) => value);
    return kind === 'boxes' || kind === 'multiple'
      ? values.filter(() => odds(0.5))
      : times(odds(0.3) ? 0 : 1, 1, () => pick(values));
  }

  #addField(field, place) {
    const { odds, pick, times } = this.#chance;
    if (odds(this.#hasScript && field.conditions.length > 0 ? 0.4 : 0.02)) return;
    if (field.kind === 'file') {
      this.files.push(
        ...times(0, field.multiple ? 3 : 1, () => ({ ...pick(FILES), field: place(field.name).replace(/\[\]$/, '') })),
      );
    } else if (field.segments) {
      this.entries.push(...field.segments.map((segment) => [place(segment.name), this.#segment(segment)]));
    } else {
      const values = odds(0.01) ? [...this.#values(field), ...this.#values(field)] : this.#values(field);
      this.entries.push(...values.map((value) => [place(field.name), value]));
    }
  }

  #addRepeat({ name, pattern }, place) {
    const { odds, times, below } = this.#chance;
    if (!this.#hasScript) return pattern.postsWithoutScript && this.addSection(pattern, (written) => written);
    times(
      0,
      4,
      (index) => odds(0.95) && this.addSection(pattern, (written) => nameInRow(`${place(name)}[${index}]`, written)),
    );
    if (odds(0.1)) this.entries.push(['_rows', JSON.stringify({ [place(name)]: below(5) })]);
  }

  addSection({ fields, repeats }, place) {
    for (let at = 0; at <= fields.length; at++) {
      for (const repeat of repeats) if (repeat.pattern.position === at) this.#addRepeat(repeat, place);
      if (fields[at]) this.#addField(fields[at], place);
    }
  }
}

function asJson({ odds }, entries) {
  const typed = ([name, text]) => {
    if (text !== '' && String(Number(text)) === text && odds(0.7)) return [name, Number(text)];
    return [name, odds(0.05) ? odds(0.5) : text === '' && odds(0.5) ? null : text];
  };
  return nest(entries.map(typed));
}

/** In the shape that `runPhp` takes. */
export function generatePost(chance, { definition, buttons }, sorts = {}) {
  const { odds, pick } = chance;
  const hasScript = odds(0.7);
  const maker = new PostMaker(chance, sorts, hasScript);
  maker.addSection(definition, (name) => name);
  const { entries, files } = maker;
  if (hasScript && odds(0.6)) entries.push(['_val', 'canonical']);
  if (odds(0.1)) entries.push([pick(['utm', 'a[b]', 'x[]', '7']), 'extra']);
  if (buttons.length > 0 && odds(0.8)) entries.push([buttons[0].name, pick(buttons).value]);
  if (files.length === 0 && hasScript && odds(0.2)) return { json: asJson(chance, entries) };
  if (files.length === 0) return { body: String(new URLSearchParams(entries)) };
  // A form with files is published with `[]` after each name that may repeat.
  const repeats = (name) => !name.endsWith('[]') && entries.filter(([other]) => other === name).length > 1;
  return {
    files,
    body: String(new URLSearchParams(entries.map(([name, text]) => [repeats(name) ? `${name}[]` : name, text]))),
  };
}
