// Checks a schema's numeric keywords, which would otherwise become mistakes in the markup.
import type { Flat } from './flatten.ts';
import { quote } from './json-schema.ts';

type Kind = [keywords: RegExp, wanted: string, fits: (bound: unknown) => boolean];

const KINDS: Kind[] = [
  [/^m(?:in|ax)imum$/, 'a number', Number.isFinite],
  // Draft 4 has a boolean here.
  [/^exclusiveM(?:in|ax)imum$/, 'a number', (bound) => Number.isFinite(bound) || typeof bound === 'boolean'],
  [
    /^m(?:in|ax)(?:Length|Items|Properties)$/,
    'a whole number from 0',
    (bound) => Number.isInteger(bound) && Number(bound) >= 0,
  ],
  [/^multipleOf$/, 'a number above 0', (bound) => Number.isFinite(bound) && Number(bound) > 0],
];

/** Returns the schema without the bounds that a form cannot follow, and reports each of those. */
export function withValidBounds(schema: Flat, reportProblem: (text: string) => void): Flat {
  const valid = { ...schema };
  for (const [keyword, bound] of Object.entries(schema)) {
    const [, wanted, fits] = KINDS.find(([keywords]) => keywords.test(keyword)) ?? [];
    if (!fits || fits(bound)) continue;
    reportProblem(`has ${quote(bound)} as its ${keyword}, which must be ${wanted}`);
    valid[keyword] = undefined;
  }
  if (Number(valid.minItems) > Number(valid.maxItems)) {
    reportProblem('has a minItems above its maxItems');
    valid.minItems = undefined;
  }
  return valid;
}
