export type Bounds = { min?: number; max?: number };

export const isNumber = (written: string): boolean => written !== '' && Number.isFinite(+written);

/** Reads numeric parameters. Each shape names them for one count: `numbers(['length'], ['min', 'max'])`. */
export const numbers =
  <Name extends string>(...shapes: Name[][]) =>
  (written: string[]): Partial<Record<Name, number>> | string => {
    const shape = shapes.find(({ length }) => length === written.length);
    if (!shape || !written.every(isNumber)) {
      return `takes ${shapes.map((names) => (names.length ? `numbers for “${names}”` : 'nothing')).join(' or ')}`;
    }
    if (+written[0]! > +written[1]!) return 'takes the smaller number first';
    return Object.fromEntries(shape.map((name, at) => [name, +written[at]!])) as Record<Name, number>;
  };

export const within = (amount: number, { min = -Infinity, max = Infinity }: Bounds): boolean =>
  amount >= min && amount <= max;
