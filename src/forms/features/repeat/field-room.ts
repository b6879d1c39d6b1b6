import { MAX_FIELDS } from '../../../core/limits.ts';

export const countFieldsIn = (parent: ParentNode): number =>
  parent.querySelectorAll('val-field,:is(input,select,textarea):not(val-field *)').length;

/** How many more fields a form has room for. The repeats that change together share one, so the form is counted once. */
export class FieldRoom {
  readonly #region: ParentNode;
  #free: number | undefined;

  constructor(region: ParentNode) {
    this.#region = region;
  }

  /** Returns whether there was room. Call it before the fields are added. */
  take(count: number): boolean {
    const free = this.#countFree();
    if (free < count) return false;
    this.#free = free - count;
    return true;
  }

  /** Call it before the fields are removed. */
  giveBack(count: number): void {
    this.#free = this.#countFree() + count;
  }

  #countFree(): number {
    return (this.#free ??= MAX_FIELDS - countFieldsIn(this.#region));
  }
}
