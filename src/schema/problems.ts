import { MAX_NESTING } from '../core/limits.ts';

/** Something in a schema, or in its data, that a form cannot hold. */
export interface SchemaProblem {
  /** Where it is, as in `orders[].price`. Empty for the schema as a whole. */
  path: string;
  message: string;
}

const LISTED = 20;

export const NO_VALUE = 'allows no value that a form can hold';

export const TOO_MANY_DIGITS = 'has a number with more digits than JavaScript keeps, so write it as a string';

export const pathTo = (path: string, key: string): string => (path ? `${path}.${key}` : key);

const placeOf = (path: string): string => (path ? `“${path}”` : 'The schema');

/** Collects what cannot be drawn, and stops work that is past a limit. */
export class Problems {
  readonly #found = new Map<string, SchemaProblem>();
  readonly #places = new Set<string>();

  get isEmpty(): boolean {
    return !this.#found.size;
  }

  /** Whether a problem has been found at a place, or in the items of a list there. */
  isAbout(path: string): boolean {
    return this.#places.has(path);
  }

  /** `text` is the rest of a sentence that starts with the path, as in "uses not". */
  add(path: string, text: string): undefined {
    const message = `${placeOf(path)} ${text}.`;
    this.#places.add(path.replace(/(?:\[\])+$/, ''));
    this.#found.set(message, { path, message });
  }

  /** Hands each problem to `onProblem`, or with none, throws them as one error. */
  report(onProblem?: (problem: SchemaProblem) => void): void {
    const problems = [...this.#found.values()];
    if (onProblem) return problems.forEach((problem) => onProblem(problem));
    if (!problems.length) return;
    const lines = problems.slice(0, LISTED).map(({ message }) => message);
    if (problems.length > LISTED) lines.push(`There are ${problems.length - LISTED} more.`);
    throw Object.assign(new Error(lines.join('\n')), { name: 'SchemaError', problems });
  }
}

export function checkDepth(depth: number, path: string): void {
  if (depth > MAX_NESTING)
    throw new RangeError(`${placeOf(path)} nests more than ${MAX_NESTING} deep, which is the limit.`);
}
