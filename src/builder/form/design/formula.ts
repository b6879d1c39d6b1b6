// The builder can edit a formula that is a sum of products. It calls each product a line, which is a list of factors.
import { set, type Tag } from '../../markup/tree.ts';
import { NAME } from './conditions.ts';

const FACTOR = new RegExp(String.raw`^(-?\d+(\.\d+)?|${NAME}|(sum|count)\(${NAME}\)|days\(${NAME}, ${NAME}\))$`, 'u');

export const isAmount = (factor: string): boolean => /^-?\d+(\.\d+)?$/.test(factor);

/** Returns undefined if the formula is not a sum of products. */
export function linesOf(field: Tag): string[][] | undefined {
  const lines = (field.attributes.compute || '0').split(' + ').map((line) => line.split(' * '));
  return lines.flat().every((factor) => FACTOR.test(factor)) ? lines : undefined;
}

export const setLines = (field: Tag, lines: string[][]): void =>
  set(field, { compute: lines.map((line) => line.join(' * ')).join(' + ') || '0' });
