// Explains an author's mistakes on the page, for authors who never open a console.
import { css } from '@lit/reactive-element/css-tag.js';
import type { Mistake } from '../core/mistake.ts';
import { explain } from '../core/spelling.ts';
import { make } from './dom.ts';
import type { LiveForm } from './form/live-form.ts';
import { adoptLooks } from './looks.ts';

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

export function attach(live: LiveForm): void {
  const notes = new Map<Element, HTMLElement>();
  const isDue = (mistake: Mistake) => !mistake.early || document.readyState === 'complete';

  const show = (element: Element): void => {
    const field = live.fieldAt(element);
    const subject = field ? (field.spec.name ? `Field “${field.spec.name}”` : 'This field') : `<${element.localName}>`;
    const mistakes = live.mistakes.at(element).filter(isDue);
    const text = [...new Set(mistakes.map((mistake) => `${subject}: ${explain(mistake)}`))].join('\n');
    const note = notes.get(element) ?? make('div', { class: 'val-diagnostic', lang: 'en', dir: 'ltr', role: 'note' });
    live.quietly(() => {
      if (!text) {
        notes.delete(element);
        return note.remove();
      }
      notes.set(element, note);
      note.textContent = text;
      if (!element.localName.startsWith('val-')) (element.closest('label') ?? element).after(note);
      else if (note.parentNode !== element) element.append(note);
    });
  };
  const showAll = () => live.mistakes.places().forEach(show);

  adoptLooks(live.root, looks);
  live.hooks.mistakes.add(show);
  // A rule that a `load` listener defines is still in time.
  addEventListener('load', () => setTimeout(showAll), { signal: live.signal });
  live.signal.addEventListener('abort', () => notes.forEach((note) => note.remove()));
  showAll();
}
