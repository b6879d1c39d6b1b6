// The rule behind `data-customrules`. The forms' custom-rules feature gives it one function's name at a time.
import { adapt, fromCallback, controlsOf } from './adapter.ts';

const DEFAULT_WIDTH = 200;

const globalAt = (path: string): unknown =>
  path.split('.').reduce<unknown>((holder, key) => Object(holder)[key], globalThis);

adapt(
  'customrules',
  (_, context) =>
    fromCallback((answer) => {
      const callback = (ok: unknown, message?: string, width?: number | string) =>
        answer(!!ok || { valid: false, message, meta: { width: parseFloat(`${width}`) || DEFAULT_WIDTH } });
      (globalAt(context.params.args[0]!) as (done: typeof callback) => void).call(
        controlsOf(context.scope)[0],
        callback,
      );
    }),
  {
    override: true,
    read: (args) =>
      typeof globalAt(args[0] ?? '') === 'function' ? { args } : 'takes functions that can be reached from window',
  },
);
