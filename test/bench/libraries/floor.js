// Fieldkeeper's elements and looks with no Lit and no logic: it reads no markup, judges nothing and knows its two
// messages beforehand. What it costs is the browser's work for that DOM, which no tuning of our script can save.
import { afterNextFrame, emit, make, newId } from '../../../src/forms/dom.ts';
import { adoptLooks, adoptRareLooksIfUsed, fieldLooks } from '../../../src/forms/looks.ts';
import fieldkeeper from './fieldkeeper.js';

const EMPTY = 'Fill in this field';
const SHORT = 'Enter at least 3 characters';

const shadowContent = new DocumentFragment();
shadowContent.append(
  make('i', { part: 'icon' }),
  ...['label', 'hint', undefined, 'message'].map((name) => make('slot', { name })),
);

class Field extends HTMLElement {
  static formAssociated = true;
  #internals = this.attachInternals();
  #input;
  #message;
  #link;
  #newLine;

  connectedCallback() {
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [fieldLooks.styleSheet];
    root.append(shadowContent.cloneNode(true));
    this.#input = this.querySelector('input');
    this.#internals.role = 'none';
    this.#internals.setValidity({ valueMissing: true }, EMPTY, this.#input);
    this.#internals.states.add('invalid');
  }

  /** Shows the message, and gives the summary's line. */
  refuse() {
    const input = this.#input;
    this.#message = this.appendChild(make('div', { class: 'val-message', id: newId(), slot: 'message' }, EMPTY));
    input.setAttribute('aria-invalid', 'true');
    input.setAttribute('aria-describedby', this.#message.id);
    this.#internals.states.add('touched');
    this.shadowRoot.firstChild.setAttribute('part', 'icon invalid');
    emit(this, 'val-check', {});
    this.#link = make('a', { href: `#${(input.id = newId())}` }, `Field ${input.name}: ${EMPTY}`);
    return make('li', {}, this.#link);
  }

  edit() {
    const { name, value } = this.#input;
    const message = value ? SHORT : EMPTY;
    this.#internals.setValidity({ valueMissing: !value, tooShort: !!value }, message, this.#input);
    this.#internals.states[value ? 'add' : 'delete']('dirty');
    this.#message.firstChild.data = message;
    if (!this.#newLine) afterNextFrame().then(() => this.#writeLine());
    this.#newLine = `Field ${name}: ${message}`;
    emit(this, 'val-check', {});
  }

  #writeLine() {
    this.#link.firstChild.data = this.#newLine;
    this.#newLine = undefined;
  }
}

customElements.define('val-field', Field);

export default {
  ...fieldkeeper,
  start(box) {
    const form = box.querySelector('form');
    adoptLooks(document);
    adoptRareLooksIfUsed(document);
    form.parentElement.style.display = 'block';
    form.noValidate = true;
    form.addEventListener('input', ({ target }) => target.closest('val-field').edit());
    form.addEventListener('submit', () => {
      const lines = [...form.querySelectorAll('val-field')].map((field) => field.refuse());
      const summary = make('div', { class: 'val-summary', tabindex: '-1' }, make('div', {}, 'Things to correct'));
      while (lines.length) summary.append(make('ul', {}, ...lines.splice(0, 50)));
      form.before(summary);
      summary.focus();
    });
  },
};
