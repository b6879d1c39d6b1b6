// Compares texts as people see them: “é” is the same whether it is one code point or two.

/** No text grows or shrinks by more than this when it is written in an equivalent way. */
const MAX_GROWTH = 8;

/**
 * Sorting a run of accents takes engines quadratic time, so a run longer than any language has is broken up first,
 * as in the Stream-Safe Text Format of Unicode's annex 15.
 */
export const composed = (text: string): string => text.replace(/\p{M}{30}(?=\p{M})/gu, '$&\u034f').normalize();

export const isSameText = (a: string, b: string): boolean =>
  a === b || (a.length <= b.length * MAX_GROWTH && b.length <= a.length * MAX_GROWTH && composed(a) === composed(b));
