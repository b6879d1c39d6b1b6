// Validates a form's values as a whole, by the author's function or by a schema from another library.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { reportFault, TIMEOUT_MS, withTimeout } from '../check-failed.ts';
import { listErrors, type ExternalError } from '../external-errors.ts';
import { say } from '../messages.ts';
import type { Values } from '../names.ts';
import type { FormModel } from './form-model.ts';
import { isPromiseLike } from './rule-run.ts';

type Messages = string | readonly string[] | false | null | undefined;

/** Errors in the shapes that `serverErrors` takes. `null` or `undefined` means that there are none. */
export type CheckErrors = Record<string, Messages> | readonly { field?: string; message: string }[] | null | undefined;
export type Check<V extends object = Values> = (values: V) => CheckErrors | PromiseLike<CheckErrors>;

export interface CrossChecks<V extends object = Values> {
  /** Validates across fields. It takes the typed values, and gives errors by field name, or a promise of them. */
  check?: Check<V> | null;
  /** A Standard Schema, such as Zod's or Valibot's, that validates the typed values. */
  schema?: StandardSchemaV1<V, unknown> | StandardSchemaV1 | null;
}

type SchemaResult = StandardSchemaV1.Result<unknown> | undefined;

function errorsAmong([checkErrors, schemaResult]: readonly [unknown, unknown]): ExternalError[] {
  const ofCheck = listErrors(checkErrors).map(({ field, message }) => ({ field, message, rule: 'check' }));
  const ofSchema = ((schemaResult as SchemaResult)?.issues ?? []).map(({ path = [], message }) => ({
    field: path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
    message,
    rule: 'schema',
  }));
  return [...ofCheck, ...ofSchema];
}

/** Runs a form's `check` and `schema`, and hands what they find to the form. */
export class CrossCheck {
  isDue = true;
  /** Present while an answer is awaited. It never rejects. */
  pending: Promise<void> | undefined;
  /** What the last run threw, if it threw. */
  fault: { error: unknown } | undefined;
  readonly #form: FormModel;
  readonly #checks: CrossChecks;
  #abort?: AbortController;

  constructor(form: FormModel, checks: CrossChecks) {
    this.#form = form;
    this.#checks = checks;
  }

  /** A submit repeats a check that threw, and a synchronous one, which may read more than the values. */
  startOverIfQuick(): void {
    this.isDue ||= !this.#abort || this.fault !== undefined;
  }

  reword(): void {
    if (this.fault) this.#showFault();
  }

  run(): void {
    const { check, schema } = this.#checks;
    this.stop();
    this.isDue = false;
    this.fault = undefined;
    try {
      const { values } = this.#form;
      const answers = [check?.(values), schema?.['~standard'].validate(values)] as const;
      if (answers.some(isPromiseLike)) this.#await(Promise.all(answers));
      else this.#show(errorsAmong(answers));
    } catch (error) {
      this.#fail(error);
    }
  }

  stop(): void {
    this.#abort?.abort();
    this.#abort = undefined;
    this.pending = undefined;
  }

  #await(answers: Promise<readonly [unknown, unknown]>): void {
    const { signal } = (this.#abort = new AbortController());
    // The timeout is for a visitor who is waiting, so it applies only on a page.
    const limited = this.#form.isLive ? withTimeout(answers, TIMEOUT_MS, signal) : answers;
    this.pending = (async () => {
      try {
        const errors = errorsAmong(await limited);
        if (!signal.aborted) this.#show(errors);
      } catch (error) {
        if (!signal.aborted) this.#fail(error);
      }
      if (signal.aborted) return;
      this.pending = undefined;
      this.#form.options.onAsyncResult?.();
    })();
  }

  #fail(error: unknown): void {
    this.fault = { error };
    if (!this.#form.options.storesCheckErrors) reportFault(error);
    this.#showFault();
  }

  #showFault(): void {
    this.#show([{ rule: 'check', message: say('error', this.#form.definition.locale) }]);
  }

  /** An error at `tags.2` belongs to the field `tags`. */
  #show(errors: ExternalError[]): void {
    const nameAt = (path = ''): string => {
      const field = path ? (this.#form.find(path)[0] ?? this.#form.find(path.replace(/\.\d+$/, ''))[0]) : undefined;
      return field?.name ?? path;
    };
    this.#form.setExternalErrors(
      'check',
      errors.map((error) => ({ ...error, field: nameAt(error.field) })),
    );
  }
}
