/** FNV-1a, as an unsigned 32-bit number. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x1000193);
  return hash >>> 0;
}

export type Chance = (min: number, max: number) => number;

/** Numbers that look random, and are the same for the same seed. */
export function chanceFrom(seed: string): Chance {
  let counter = hashOf(seed);
  return (min, max) => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return min + (((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * (max - min);
  };
}
