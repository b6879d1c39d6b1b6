// Explains an author's mistakes on the page, for authors who never open a console.
import { css } from '@lit/reactive-element/css-tag.js';
import { MAX_FIELDS } from '../../core/limits.ts';
import { EMPTY_FIELD, mistakesIn, type Mistake } from '../../core/mistakes.ts';
import { explain } from '../../core/spelling.ts';
import { make } from '../dom.ts';
import { fieldOf, type Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';
import { adoptLooks } from '../looks.ts';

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

/** The mistakes at each element, by who found them, and the note that shows them. */
const notes = new WeakMap<Element, { found: Map<string, Mistake[]>; note: HTMLElement }>();

function show(live: LiveForm, element: Element): void {
  const { found, note } = notes.get(element)!;
  const name = fieldOf.get(element)?.spec?.name ?? element.getAttribute('data-name');
  const subject = name && fieldOf.has(element) ? `Field “${name}”` : `<${element.localName}>`;
  const mistakes = [...found.values()].flat();
  const due = mistakes.filter(({ early }) => !early || document.readyState === 'complete');
  // A rule that a `load` listener defines is still in time.
  if (due.length < mistakes.length)
    addEventListener('load', () => setTimeout(show, 0, live, element), { signal: live.signal });
  const text = [...new Set(due.map((mistake) => `${subject}: ${explain(mistake)}`))].join('\n');

  adoptLooks(live.root, looks);
  live.quietly(() => {
    if (!text) return note.remove();
    if (note.textContent !== text) note.textContent = text;
    if (!element.localName.startsWith('val-')) (element.closest('label') ?? element).after(note);
    else if (note.parentNode !== element) element.append(note);
  });
}

/** Replaces the mistakes that `source` had found at `element`. */
export function explainAt(live: LiveForm, element: Element, source: string, mistakes: Mistake[]): void {
  if (!notes.has(element)) {
    if (!mistakes.length) return;
    notes.set(element, {
      found: new Map(),
      note: make('div', { class: 'val-diagnostic', lang: 'en', dir: 'ltr', role: 'note' }),
    });
  }
  notes.get(element)!.found.set(source, mistakes);
  show(live, element);
}

const TOO_MANY: Mistake = {
  text: `A form may have ${MAX_FIELDS.toLocaleString('en')} fields at most. The rest are not checked.`,
};

export function attach(live: LiveForm): void {
  const examine = (field: Field): void => {
    const around = {
      formRules: field.formRules,
      find: (name: string) => field.find(name),
      fieldNames: () => live.fields.map(({ spec }) => spec.name),
    };
    explainAt(live, field.element, 'field', mistakesIn(field.spec, around, !!field.host));
  };
  const examineForm = (): void => {
    for (const host of live.region.querySelectorAll('val-field')) {
      const field = fieldOf.get(host);
      explainAt(live, host, 'empty', field && live.empty.includes(field) ? [EMPTY_FIELD] : []);
    }
    const top = live.host ?? live.fields[0]?.element;
    if (top) explainAt(live, top, 'size', live.overfull ? [TOO_MANY] : []);
  };
  // Another part that is still on its way may put the markup right.
  live.loader.afterLoading(() => {
    live.hooks.paint.add(examine);
    live.hooks.read.add(examine);
    live.hooks.drop.add((field) => explainAt(live, field.element, 'field', []));
    live.hooks.scan.add(() => live.loader.afterLoading(examineForm));
    live.fields.forEach(examine);
    examineForm();
  });
}
