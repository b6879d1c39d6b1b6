/** Seeded choices, so that a failure can be run again. */
export function chanceFrom(seed) {
  let state = seed;
  function next() {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  }
  const below = (count) => Math.floor(next() * count);
  return {
    below,
    odds: (share) => next() < share,
    pick: (list) => list[below(list.length)],
    times: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, at) => make(at)),
  };
}
