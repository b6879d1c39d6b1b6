import type { Parsed } from '../../datatype.ts';

export interface WorldPhones {
  parse(text: string, country: string): Parsed;
  format(number: string, country: string): string;
}

/** Shared like the registry, whose `phone` may belong to another copy of the library than the one that has these. */
export const loaded = ((globalThis as Record<symbol, { world?: WorldPhones } | undefined>)[
  Symbol.for('fieldkeeper.phones')
] ??= {});
