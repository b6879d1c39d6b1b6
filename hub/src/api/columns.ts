// The columns of an export: one for each field of any version, and for each row that any entry has.
import { byColumn } from '../../../src/core/records/answer.ts';

export class Columns {
  /** In order, as `byColumn` makes them. */
  readonly keys: string[] = [];
  readonly #labels = new Map<string, string>();

  get labels(): string[] {
    return this.keys.map((key) => this.#labels.get(key)!);
  }

  /**
   * A new column is placed after the field that precedes it in `fields`. A column keeps the first label that it gets.
   */
  add(fields: readonly { name: string; label: string }[]): void {
    let previous: string | undefined;
    for (const [key, { label }] of byColumn(fields)) {
      if (!this.#labels.has(key)) {
        this.keys.splice(previous ? this.keys.indexOf(previous) + 1 : this.keys.length, 0, key);
        this.#labels.set(key, label);
      }
      previous = key;
    }
  }
}
