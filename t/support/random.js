/** A small seeded generator, so that a failure can be repeated. NACRE_SEED picks another series. */
export function seededRandom(seed) {
  let state = seed + Number(process.env.NACRE_SEED ?? 0) * 7919;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (choices) => choices[below(choices.length)] };
}
