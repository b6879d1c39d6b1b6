// `gate`: the submit buttons look unavailable until all is valid. They still work, and so explain what is missing.
import { setAttribute } from '../dom.ts';
import type { LiveForm } from '../form/live-form.ts';
import { whenLooseErrorsChange } from './outside-errors.ts';
import { buttonsOf, drawer, tally } from './tally.ts';

export function attach(live: LiveForm): void {
  const buttons = buttonsOf(live, /^(?:submit|image)$/);
  const gated = new WeakSet<Element>();
  const redraw = drawer(live, () => {
    // What the server refused may pass the next time, and only a submit can tell.
    const loose = [...live.loose].some(([source, errors]) => source !== 'server' && errors.length);
    const shut = live.attributes.has('gate') && (wrong.size > 0 || loose);
    for (const button of buttons()) {
      if (shut && !button.matches('[formnovalidate],[validates]')) {
        gated.add(button);
        setAttribute(button, 'aria-disabled', 'true');
      } else if (gated.delete(button)) button.removeAttribute('aria-disabled');
    }
  });
  const wrong = tally(live, (field) => !field.valid, redraw);
  whenLooseErrorsChange(live, redraw);
}
