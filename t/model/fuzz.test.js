import fs from 'node:fs';
import t from 'tap';
import { fixtures } from '../support/modules.js';
import { modelOf } from './support.js';

const ROUNDS = Number(process.env.NACRE_FUZZ_ROUNDS ?? 100);
const WORD = /[A-Za-z_]\w*/g;

/** A seeded generator of whole numbers below a limit. */
function randomSource(seed) {
  let state = seed;
  return (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
}

// Swapping names mostly keeps the syntax valid and makes nonsense of the meaning, which is this stage's concern.
t.test('names swapped at random cause no internal error', async (t) => {
  for (const name of ['classes.i', 'templates.i', 'c_types.i']) {
    const source = fs.readFileSync(`${fixtures}/language/${name}`, 'latin1');
    const words = source.match(WORD).filter((word) => /^[A-Z]|^(geo|kit|value\w*)$/.test(word));
    const random = randomSource(source.length);
    const failures = [];
    for (let round = 0; round < ROUNDS; round++) {
      const mutant = source.replace(WORD, (word) => (words.includes(word) && random(8) === 0 ? words[random(words.length)] : word));
      try {
        modelOf(mutant, { cplusplus: name !== 'c_types.i' || round % 2 === 0, options: '(directors="1")' });
      } catch (error) {
        failures.push(`${error.stack}\n${mutant}`);
      }
    }
    t.same(failures.slice(0, 1), [], name);
  }
});
