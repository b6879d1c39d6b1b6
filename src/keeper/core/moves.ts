import { durationOf, loopOf, pointOn, type Move, type Point } from './path.ts';

const MAX_MOVES = 10_000;
const MAX_TEXT = 2_000_000;
const MAX_NUMBER = 1e9;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Moves as text (`"40 0 500  0 0 200"`), as a list of numbers or triples, or as `parseMoves` gives them. */
export type MoveList = string | readonly (number | readonly number[] | Move)[];

function wordsOf(moves: MoveList): string[] {
  const entries = Array.isArray(moves)
    ? moves.map((move) => (move?.ms == null ? move : [move.dx, move.dy, move.ms]))
    : [moves];
  const text = entries.join(' ').slice(0, MAX_TEXT + 1);
  // Editors turn a hyphen into a minus sign or a dash.
  return text.replace(/[−–]/g, '-').match(/[^\s,;]+/g) ?? [];
}

/** Reads a list of `dx dy ms` triples. Throws a SyntaxError that names the triple at fault. */
export function parseMoves(list: MoveList): Move[] {
  const refuse = (reason: string): never => {
    throw new SyntaxError(reason);
  };
  if (typeof list === 'string' && list.length > MAX_TEXT) refuse('a motion may be 2 MB at most');
  const words = wordsOf(list);
  if (words.length > MAX_MOVES * 3) refuse('a motion may have 10,000 moves at most');
  const moves: Move[] = [];
  for (let start = 0; start < words.length; start += 3) {
    const triple = words.slice(start, start + 3);
    const fault = (what: string) => refuse(`triple ${start / 3 + 1} ${what}: “${triple.join(' ').slice(0, 40)}”`);
    const [dx = 0, dy = 0, ms = 0] = triple.map(Number);
    if (!triple.every((word) => NUMBER.test(word))) fault('is not a number');
    if (triple.length < 3) fault('is incomplete');
    if (ms < 0) fault('has a negative time');
    if (Math.max(Math.abs(dx), Math.abs(dy), ms) > MAX_NUMBER) fault('is too large');
    moves.push({ dx, dy, ms });
  }
  if (moves.every((move) => move.ms === 0)) refuse('the motion takes no time');
  return moves;
}

/** The offset from its start of a looping motion after `ms`, in a field large enough for it. */
export function positionAt(moves: MoveList, ms: number): Point {
  const loop = loopOf(parseMoves(moves), { x: 0, y: 0 });
  return pointOn(loop, Math.max(ms, 0) % durationOf(loop));
}
