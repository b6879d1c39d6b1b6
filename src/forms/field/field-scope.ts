import type { Values } from '../../core/names.ts';
import type { Scope } from '../../core/scope.ts';
import { entriesOf } from '../form/values.ts';
import type { Field } from './field.ts';

const DEBOUNCE_MS = 300;

/** The form as one run of a field's rules sees it. Whatever the rules look up, the field comes to depend on. */
export class FieldScope implements Scope {
  readonly #field: Field;
  #abort?: AbortController;
  #pause?: Promise<void>;
  #resume?: () => void;

  constructor(field: Field) {
    this.#field = field;
  }

  get locale(): string {
    return this.#field.locale;
  }

  get formRules(): Scope['formRules'] {
    return this.#field.live.rules;
  }

  get values(): Values {
    return this.#field.live.graph.values(entriesOf, this.#field);
  }

  get signal(): AbortSignal {
    return (this.#abort ??= new AbortController()).signal;
  }

  formAttribute(name: string): string | undefined {
    return this.#field.live.attributes.get(name);
  }

  find(name: string): readonly Field[] {
    return this.#field.live.graph.find(name, this.#field.spec.name, this.#field);
  }

  fieldNames(): string[] {
    return this.#field.live.fields.map(({ spec }) => spec.name);
  }

  debounce(): Promise<void> {
    return (this.#pause ??= new Promise((resolve) => {
      const timer = setTimeout(resolve, DEBOUNCE_MS);
      this.#resume = () => resolve(clearTimeout(timer));
    }));
  }

  /** The visitor has stopped typing, so a check need not wait to find that out. */
  hurry(): void {
    this.#resume?.();
    this.#pause = Promise.resolve();
  }

  abort(): void {
    this.#abort?.abort();
    this.#resume?.();
  }
}
