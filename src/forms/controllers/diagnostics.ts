// Explains an author's mistakes on the page, for authors who never open a console.
import { css } from 'lit';
import { namesCheckedBy } from '../../core/definition/read-form.ts';
import { MAX_FIELDS } from '../../core/limits.ts';
import { getOrCreate } from '../../core/maps.ts';
import { EMPTY_FIELD, markupMistakesIn, ruleMistakesIn } from '../../core/model/mistakes.ts';
import { explain, type Mistake } from '../../core/spelling.ts';
import { make, setText } from '../dom.ts';
import { adoptLooks } from '../looks.ts';
import { fieldOf, type FieldController } from './field-controller.ts';
import type { FormController } from './form-controller.ts';

const looks = css`
  @layer fieldkeeper {
    .val-diagnostic {
      margin: 0.4em 0;
      padding: 0.5em 0.75em;
      border: 1px dashed #8a5a00;
      border-radius: 0.4em;
      background: #fff6dc;
      color: #4a3200;
      font: 0.875rem/1.4 system-ui, sans-serif;
      overflow-wrap: anywhere;
      white-space: pre-line;
    }
  }
`;

const tooManyFields = (): Mistake => ({
  text: `A form may have ${MAX_FIELDS.toLocaleString('en')} fields at most. The rest are not checked.`,
});

interface Note {
  element: HTMLElement;
  /** By who found them. */
  mistakes: Map<string, Mistake[]>;
  /** What it was last drawn for. Suggesting a spelling is slow, so it is not done again for the same. */
  drawnFor?: string;
}

/** By the element that has the mistakes. A note outlasts a move of its form. */
const notes = new WeakMap<Element, Note>();

const newNote = (): Note => ({
  element: make('div', { class: 'val-diagnostic', lang: 'en', dir: 'ltr', role: 'note' }),
  mistakes: new Map(),
});

function subjectOf(element: Element): string {
  const field = fieldOf.get(element);
  const name = field && (field.isListed ? field.name : element.getAttribute('data-name'));
  return name ? `Field “${name}”` : `<${element.localName}>`;
}

export class Diagnostics {
  readonly #form: FormController;
  #emptyHosts: readonly Element[] = [];
  #isWaitingForFeatures = false;

  constructor(form: FormController) {
    this.#form = form;
  }

  /** Replaces the mistakes that `source` had found at `element`. */
  set(element: Element, source: string, mistakes: Mistake[]): void {
    if (mistakes.length === 0 && !notes.has(element)) return;
    getOrCreate(notes, element, newNote).mistakes.set(source, mistakes);
    this.#draw(element);
  }

  examineField(field: FieldController): void {
    if (this.#mustWait()) return;
    // The controller that found it empty may have been another, which has closed since.
    this.set(field.element, 'empty', []);
    this.set(field.element, 'field', [...ruleMistakesIn(field.model), ...markupMistakesIn(field.definition)]);
  }

  /** Looks at what belongs to no field. It also puts back the notes of the fields that were just `read`, after a re-render. */
  examineForm(read: readonly FieldController[]): void {
    if (this.#mustWait()) return;
    const { host, fields, discovery, region } = this.#form;
    for (const { element } of read) if (notes.has(element)) this.#draw(element);

    const emptyHosts = new Set(discovery.emptyHosts);
    for (const element of this.#emptyHosts) if (!emptyHosts.has(element)) this.set(element, 'empty', []);
    for (const element of emptyHosts) this.set(element, 'empty', [EMPTY_FIELD]);
    this.#emptyHosts = discovery.emptyHosts;

    const top = host ?? fields[0]?.element;
    if (top) this.set(top, 'size', discovery.exceedsFieldLimit ? [tooManyFields()] : []);
    for (const button of region.querySelectorAll('[validates]'))
      this.set(button, 'validates', this.#mistakesOnButton(button));
  }

  /** A feature that is on its way may put the markup right. If there is one, everything is examined after it. */
  #mustWait(): boolean {
    const form = this.#form;
    if (!form.loader.isBusy) return false;
    if (this.#isWaitingForFeatures) return true;
    this.#isWaitingForFeatures = true;
    form.loader.afterLoading(() => {
      this.#isWaitingForFeatures = false;
      for (const field of form.fields) this.examineField(field);
      this.examineForm([]);
    });
    return true;
  }

  /** A misspelt name would check nothing, and let anything through without a word. */
  #mistakesOnButton(button: Element): Mistake[] {
    const { model } = this.#form;
    const unknown = namesCheckedBy(button)!.filter((name) => model.under(name).length === 0);
    return unknown.map((wrong) => ({
      text: `“validates” names the field “${wrong}”, which this form does not have.`,
      wrong,
      choices: model.fields.map(({ name }) => name),
      early: true,
    }));
  }

  #draw(element: Element): void {
    const form = this.#form;
    const note = notes.get(element)!;
    const mistakes = [...note.mistakes.values()].flat();
    const due = mistakes.filter(({ early }) => !early || document.readyState === 'complete');
    if (due.length < mistakes.length) {
      // A rule that a `load` listener defines is still in time.
      addEventListener('load', () => setTimeout(() => this.#draw(element)), { signal: form.signal });
    }

    const subject = subjectOf(element);
    const drawnFor = [subject, ...due.map(({ text }) => text)].join();
    form.quietly(() => {
      if (due.length === 0) {
        note.element.remove();
        return;
      }
      adoptLooks(form.root, looks);
      if (drawnFor !== note.drawnFor) {
        setText(note.element, [...new Set(due.map((mistake) => `${subject}: ${explain(mistake)}`))].join('\n'));
      }
      note.drawnFor = drawnFor;
      if (!element.localName.startsWith('val-')) (element.closest('label') ?? element).after(note.element);
      else if (note.element.parentNode !== element) element.append(note.element);
    });
  }
}
