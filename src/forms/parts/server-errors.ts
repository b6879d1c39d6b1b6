// `serverErrors`: shown as a failed submit would be, until their field is edited or the form is sent again.
import { nextTask } from '../dom.ts';
import type { LiveForm } from '../form/live-form.ts';
import { hasServerErrors, setOutsideErrors, type OutsideErrors } from './outside-errors.ts';

/** The errors as last shown, until the next submit. */
const shown = new WeakMap<LiveForm, string | undefined>();

function watch(live: LiveForm): void {
  let byButton = false;
  const clear = () => {
    shown.set(live, undefined);
    setOutsideErrors(live, 'server', []);
  };
  // The server may think better of it, and nothing else would let the visitor ask again.
  live.hooks.attempt.add(clear);
  live.hooks.reset.add(clear);
  live.listen('click', (event) => {
    byButton = !!(event.target as Element).closest?.('[type=reset]');
    void nextTask().then(() => (byButton = false));
  });
  live.outlastsReset = () =>
    !byButton &&
    ((live.loader.busy > 0 && Object.keys(live.host!.serverErrors ?? {}).length > 0) || hasServerErrors(live));
}

export function showServerErrors(live: LiveForm, errors: OutsideErrors): void {
  const text = JSON.stringify(errors);
  if (!shown.has(live)) watch(live);
  // A framework sets the same errors again with every render, while the visitor is correcting them.
  else if (shown.get(live) === text) return;
  shown.set(live, text);

  live.checkAll();
  const fields = setOutsideErrors(live, 'server', errors);
  const loose = live.loose.get('server')!;
  if (fields.length || loose.length) live.guard.report(fields, loose);
  else if (live.summary.element) live.summary.show([]);
}
