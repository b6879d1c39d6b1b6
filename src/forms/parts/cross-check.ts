// `form.check` and `form.schema`: they judge the values as a whole, whenever one changes.
import { crossCheck, fieldAtPath, type CrossError } from '../../core/cross-check.ts';
import { TIMEOUT_MS } from '../../core/judge.ts';
import { say } from '../../core/messages.ts';
import type { LiveForm } from '../form/live-form.ts';
import { valuesOf } from '../form/values.ts';
import { setOutsideErrors } from './outside-errors.ts';
import { whenWordsChange } from './wording.ts';

export function attach(live: LiveForm): void {
  const host = live.host!;
  let { check, schema } = host;
  /** Ends the wait for an answer that is no longer wanted. */
  let giveUp: (() => void) | undefined;
  let wasAsync = false;
  let threw = false;
  const couldNotCheck = (): CrossError[] => [{ field: '', rule: 'check', message: say('error', live.locale) }];

  const show = (errors: CrossError[]): void => {
    const named = errors.map((error) => ({
      ...error,
      field: fieldAtPath(error.field, (name) => live.graph.find(name))?.spec.name ?? error.field,
    }));
    setOutsideErrors(live, 'check', named);
  };

  function judgeValues(): Promise<void> | undefined {
    giveUp?.();
    threw = false;
    let answer: ReturnType<typeof crossCheck>;
    try {
      answer = crossCheck(valuesOf(live), host);
    } catch (error) {
      reportError(error);
      threw = true;
      answer = couldNotCheck();
    }
    wasAsync = !Array.isArray(answer);
    if (Array.isArray(answer)) return void show(answer);

    const waited = answer;
    let timer: ReturnType<typeof setTimeout>;
    return new Promise<CrossError[] | undefined>((resolve, reject) => {
      giveUp = () => resolve(undefined);
      timer = setTimeout(reject, TIMEOUT_MS, new Error('The form’s check or schema took too long.'));
      waited.then(resolve, reject);
    })
      .then((errors) => errors && show(errors))
      .finally(() => clearTimeout(timer));
  }

  const watcher = {
    check(): void {
      let waiting = judgeValues();
      // The loader holds submits meanwhile, and calls again at the next submit if the answer never came.
      if (waiting)
        live.loader.hold(async () => {
          const first = waiting;
          waiting = undefined;
          await (first ?? judgeValues());
        });
    },
  };
  const again = (): void => live.enqueue(watcher);

  live.hooks.change.add(again);
  live.hooks.drop.add(again);
  live.hooks.read.add(again);
  // Every submit scans. A check that answers at once may look at more than the values, so it runs then too.
  live.hooks.scan.add(() => {
    if (!wasAsync || check !== host.check || schema !== host.schema) again();
    ({ check, schema } = host);
  });
  whenWordsChange(live, () => threw && show(couldNotCheck()));
  live.signal.addEventListener('abort', () => giveUp?.());
  again();
}
