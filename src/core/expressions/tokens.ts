// Rewrites an expression as one that jsep reads with its stock settings, which a page's own copy of it shares.
import type { Mistake } from '../mistakes.ts';
import { MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH } from './limits.ts';

/** A number, a quoted text or a name, as written. */
export interface Term {
  kind: 'number' | 'quoted' | 'name';
  text: string;
}

/** jsep has no unary operator that binds more loosely than a comparison, so `not a` goes to it as `null ^ a`. */
export const NOT = '^';

const SPELLINGS = {
  '==': 'is = == ===',
  '!=': 'isnt != !== <> ≠',
  '>': 'gt >',
  '>=': 'gte >= ≥',
  '<': 'lt <',
  '<=': 'lte <= ≤',
  '<<': 'has',
  '&&': 'and &&',
  '||': 'or ||',
  '+': '+',
  '-': '- − – —',
  '*': '* ×',
  '/': '/ ÷',
  '%': '%',
  '?': '?',
  ':': ':',
  ',': ',',
};
const SYMBOLS = new Map(
  Object.entries(SPELLINGS).flatMap(([symbol, spellings]) => spellings.split(' ').map((each) => [each, symbol])),
);
const OPERATOR_WORDS = [...SYMBOLS.keys()].filter((spelling) => /\w/.test(spelling));

const WORD = String.raw`[\p{L}\p{M}\p{N}_$]+`;
const STEP = `${WORD}(?:-+${WORD})*`;
const TOKEN = new RegExp(
  [
    String.raw`(?<number>(?:\d+(?:\.\d*)?|\.\d+)(?![\p{L}\p{N}_$]))`,
    String.raw`(?<negation>(?:is\s+not|isn['’]t)(?=[\s(]))`,
    String.raw`(?<name>${STEP}(?:\.${STEP}|\[[^[\]]*\])*)`,
    // A CMS may have curled the quotes. An apostrophe inside a word does not end the text.
    String.raw`['‘’](?<single>(?:\\.|(?<=\p{L})’(?=\p{L})|[^\\'‘’])*)['‘’]`,
    String.raw`["“”„](?<double>(?:\\.|[^\\"“”])*)["“”]`,
    String.raw`[=!]==?|[<>]=|<>|&&|\|\||[^\s\p{Cf}]`,
  ].join('|'),
  'gisu',
);

const ESCAPED: Record<string, string> = { lt: '<', gt: '>', amp: '&', '#038': '&', quot: '"', '#039': "'" };

/** Undoes the second escaping that some CMS filters give an attribute. */
const unescaped = (source: string): string =>
  source.replace(/&(lt|gt|amp|#038|quot|#039);/g, (_, name: string) => ESCAPED[name]!);

function strayMistake(written: string, before: string | undefined): Mistake {
  if (/^['‘’"“”„]$/.test(written)) return { text: 'has a quote that is never closed.' };
  if (!SYMBOLS.has(written) && written !== ')') return { text: `has “${written}”, which means nothing here.` };
  return { text: before ? `needs a value between “${before}” and “${written}”.` : `cannot start with “${written}”.` };
}

/** Gives the code, in which `_3` stands for `terms[3]`. A mistake's text continues the words "The expression". */
export function tokenize(source: string): { code: string; terms: Term[] } | Mistake {
  if (source.length > MAX_EXPRESSION_LENGTH)
    return { text: `is longer than ${MAX_EXPRESSION_LENGTH.toLocaleString('en')} characters, which is the limit.` };
  const code: string[] = [];
  const terms: Term[] = [];
  let depth = 0;
  let wantsValue = true;
  let before: string | undefined;

  for (const { 0: written, groups } of unescaped(source).matchAll(TOKEN)) {
    const { number, negation, name, single, double } = groups!;
    const quoted = (single ?? double)?.replace(/\\(.)/gs, '$1');
    const kind = number ? 'number' : name ? 'name' : quoted === undefined ? undefined : 'quoted';
    const symbol = negation ? '!=' : SYMBOLS.get(written.toLowerCase());
    const isCall = terms.at(-1)?.kind === 'name' && terms.at(-1)!.text === before;

    if (written === '(' && (wantsValue || isCall)) {
      if (++depth > MAX_EXPRESSION_DEPTH)
        return { text: `nests more than ${MAX_EXPRESSION_DEPTH} deep, which is the limit.` };
      code.push(written);
      wantsValue = true;
    } else if (written === ')' && !wantsValue) {
      if (--depth < 0) return { text: 'closes a bracket that it never opened.' };
      code.push(written);
      wantsValue = false;
    } else if (wantsValue) {
      if (/^not$/i.test(written)) code.push('null', NOT);
      else if (symbol === '-' || symbol === '+' || written === '!') code.push(symbol ?? written);
      else if (!kind) return strayMistake(written, before);
      else {
        code.push(`_${terms.push({ kind, text: quoted ?? written }) - 1}`);
        wantsValue = false;
      }
    } else if (symbol) {
      code.push(symbol);
      wantsValue = true;
    } else if (kind || written === '(') {
      return { text: `needs an operator between “${before}” and “${written}”.`, wrong: name, choices: OPERATOR_WORDS };
    } else return strayMistake(written, before);
    before = written;
  }

  if (wantsValue) return { text: before ? `needs a value after “${before}”.` : 'is empty.' };
  return depth ? { text: 'has a bracket that is never closed.' } : { code: code.join(' '), terms };
}
