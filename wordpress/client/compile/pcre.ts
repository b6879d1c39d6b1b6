// Translates a JavaScript regular expression into PHP's kind, where it is sure to mean the same.
const SPACES = String.raw`\x{9}-\x{d}\x{20}\x{a0}\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}`;
const WORD = 'A-Za-z0-9_';

/** PHP takes `\d` and `\w` to mean the digits and letters of every script, so these are spelt out. */
const SETS: Record<string, string> = { d: '0-9', w: WORD, s: SPACES };
const CONTROLS: Record<string, string> = { t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };
const OUTSIDE_A_CLASS: Record<string, string> = {
  '.': String.raw`[^\n\r\x{2028}\x{2029}]`,
  $: String.raw`\z`,
  '\\b': `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
};

/** PCRE refuses a larger count. */
const MAX_COUNT = 65_535;

const ESCAPE = String.raw`\\(?:[pP]\{[^}]*\}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)`;
const TOKEN = new RegExp(
  String.raw`\[(?:${ESCAPE}|[^\]\\])*\]|${ESCAPE}|\(\?(?:<[=!]|<[^>]*>|.)|\{\d+,?\d*\}|.`,
  'gsu',
);
const IN_CLASS = new RegExp(`${ESCAPE}|.`, 'gsu');

class Untranslatable extends Error {}

function literal(character: string): string {
  if (/\p{Cs}/u.test(character)) throw new Untranslatable();
  return /[a-z\d]/i.test(character) ? character : `\\x{${character.codePointAt(0)!.toString(16)}}`;
}

/** The character that a token stands for, or nothing if it stands for several. */
function characterOf(token: string): string | undefined {
  if (!token.startsWith('\\')) return token;
  const [, hex] = /^\\[ux]\{?([\da-fA-F]+)\}?$/.exec(token) ?? [];
  if (hex) return String.fromCodePoint(parseInt(hex, 16));
  return /[a-z\d]/i.test(token[1]!) ? CONTROLS[token[1]!] : token.slice(1);
}

/** What stands for the token inside a class. Back references and the names of scripts differ between the two kinds. */
function memberOf(token: string): string {
  const character = characterOf(token);
  if (character !== undefined) return literal(character);
  const set = /^\\[pP]\{[LMNPSZ][a-z]?\}$/.test(token) ? token : SETS[token[1]!];
  if (!set) throw new Untranslatable();
  return set;
}

function translateClass(token: string): string {
  const isNegated = token.startsWith('[^');
  const tokens: string[] = token.slice(isNegated ? 2 : 1, -1).match(IN_CLASS) ?? [];
  // `[\s\S]` is the usual way to say “anything”.
  if (!isNegated && tokens.includes('\\s') && tokens.includes('\\S')) return '(?s:.)';
  if (tokens.length === 0) throw new Untranslatable();

  let members = '';
  for (let at = 0; at < tokens.length; at++) {
    const [first, dash, last] = tokens.slice(at, at + 3) as [string, string?, string?];
    members += memberOf(first);
    if (dash !== '-' || last === undefined) continue;
    const isRange = characterOf(first) !== undefined && characterOf(last) !== undefined;
    members += (isRange ? '-' : literal('-')) + memberOf(last);
    at += 2;
  }
  return `[${isNegated ? '^' : ''}${members}]`;
}

function translateToken(token: string): string {
  if (OUTSIDE_A_CLASS[token]) return OUTSIDE_A_CLASS[token];
  if (/^(?:[()|*+?^]|\(\?[:=!])$/.test(token)) return token;
  if (/^\(\?<[^=!]/.test(token)) return '(?:';
  // PCRE looks behind only by a fixed length.
  if (token.startsWith('(?')) throw new Untranslatable();
  if (token.startsWith('[')) return translateClass(token);
  if (/^\{\d/.test(token)) {
    if (token.match(/\d+/g)!.some((count) => Number(count) > MAX_COUNT)) throw new Untranslatable();
    return token;
  }
  if (/^\\[DWS]$/.test(token)) return `[^${SETS[token[1]!.toLowerCase()]}]`;
  return characterOf(token) === undefined ? `[${memberOf(token)}]` : memberOf(token);
}

/** For an expression with the flag `u`. The result has no delimiters, and needs PHP's `u`. */
export function translate(source: string): string | undefined {
  try {
    return source.replace(TOKEN, translateToken);
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}

function compilesWith(source: string, flag: string): boolean {
  try {
    return Boolean(new RegExp(source, flag));
  } catch {
    return false;
  }
}

/** For the rule `pattern`, which takes the first of the flags `v`, `u` and none that its source compiles with. */
export function toPcre(source: string): string | undefined {
  const classes = source.match(TOKEN)?.filter((token) => token.startsWith('[')) ?? [];
  const hasSetOperations = classes.some((token) => /--|&&|.\[/.test(token.replace(/\\[^q]/gs, '_')));
  if (compilesWith(source, 'v')) return hasSetOperations ? undefined : translate(source);
  if (compilesWith(source, 'u')) return translate(source);
  // With no flag, these escapes are plain letters. And an emoji is two characters, so any text with one is let through.
  const translated = /\\[pP]|\\u\{/.test(source) ? undefined : translate(source);
  return translated && String.raw`${translated}|(?s:.*[\x{10000}-\x{10ffff}].*)`;
}
