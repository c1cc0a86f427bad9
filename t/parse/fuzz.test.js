// NACRE_FUZZ_ROUNDS and NACRE_SEED make a longer or a different run.
import { readdirSync, readFileSync } from 'node:fs';
import t from 'tap';
import { seededRandom } from '../support/random.js';
import { outline } from './outline.js';
import { parseText, statementsOf } from './support.js';

const rounds = Number(process.env.NACRE_FUZZ_ROUNDS ?? 1500);
const { below: random, pick } = seededRandom(1);
const directory = new URL('fixtures/', import.meta.url);
const fixtures = readdirSync(directory).map((name) => readFileSync(new URL(name, directory), 'latin1'));
const split = (text) => text.match(/\s*(?:"(?:[^"\\\n]|\\.)*"|%[{}#]|::|\.\.\.|[%$]?\w+|\S)/g);
const vocabulary = fixtures.flatMap(split);

const MUTATIONS = [
  (pieces, at) => pieces.splice(at, 1 + random(4)),
  (pieces, at) => pieces.splice(at, random(2), pick(vocabulary)),
  (pieces, at) => pieces.splice(at, 0, ...vocabulary.slice(random(vocabulary.length)).slice(0, 8)),
  (pieces, at) => pieces.splice(at, 0, pieces.slice(at, at + 1 + random(4)).join('').repeat(random(8) === 0 ? 300 : 2)),
  (pieces, at) => pieces.splice(at, 0, String.fromCharCode(random(256))),
  (pieces, at) => pieces.splice(at, random(4) === 0 ? pieces.length : 0),
];

function mutate(text) {
  const pieces = split(text);
  for (let count = 1 + random(4); count > 0; count--) pick(MUTATIONS)(pieces, random(pieces.length + 1));
  return pieces.join('');
}

function faultIn(text, cplusplus) {
  try {
    const { statements, reported } = parseText(text, cplusplus);
    outline(statements);
    return reported.find(({ location }) => !location || location.offset > location.file.text.length)?.message;
  } catch (error) {
    return error.stack;
  }
}

t.test('mutated input gives a whole tree and located errors, never an exception', async (t) => {
  for (const fixture of fixtures) t.ok(statementsOf(fixture).length > 5, 'the fixture itself parses');
  const faults = [];
  for (let round = 0; round < rounds && faults.length === 0; round++) {
    const text = mutate(fixtures[round % fixtures.length]);
    const fault = faultIn(text, random(4) > 0);
    if (fault) faults.push({ round, fault, text });
  }
  t.same(faults, []);
});
