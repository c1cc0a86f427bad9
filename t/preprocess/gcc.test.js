// Random macros and conditions must come out as they do from gcc's preprocessor.
import { spawnSync } from 'node:child_process';
import t from 'tap';
import { seededRandom } from '../support/random.js';
import { run } from './support.js';

const { below, pick } = seededRandom(1);
const several = (most, make) => Array.from({ length: below(most + 1) }, make);

/** The name gives the parameters: O and P have none, F has one, G two, and V is variadic. */
const parametersOf = { O: undefined, P: undefined, F: ['a'], G: ['a', 'b'], V: ['a', '...'] };

function phrase(parameters, depth) {
  const word = () => pick([...parameters, ...parameters, 'x', 'y', '1', '+', '"s\\n"', 'O', 'P']);
  const inner = () => phrase(parameters, depth - 1);
  const forms = [word, word];
  if (depth > 0) forms.push(() => `F(${inner()})`, () => `G(${inner()}, ${inner()})`, () => `V(${[inner(), ...several(2, inner)]})`);
  if (depth > 0) forms.push(() => `(${inner()})`, () => 'F');
  if (parameters.length > 0) forms.push(() => `#${pick(parameters)}`, () => `${pick(['x', 'a', 'O'])} ## ${pick(['y', 'a', '1'])}`);
  if (parameters.includes('__VA_ARGS__')) forms.push(() => `__VA_OPT__(${word()})`);
  return several(3, () => pick(forms)()).join(' ');
}

function macroProgram() {
  const definitions = Object.entries(parametersOf).map(([name, parameters]) => {
    const body = phrase((parameters ?? []).map((parameter) => parameter.replace('...', '__VA_ARGS__')), 1);
    return `#undef ${name}\n#define ${name}${parameters ? `(${parameters})` : ''} ${body}`;
  });
  return `${definitions.join('\n')}\n${phrase([], 2)} ; ${phrase([], 2)} ;`;
}

function expression(depth) {
  if (depth === 0) return pick(['0', '1', '2', '7u', '63', '0x7fffffffffffffff', '18446744073709551615u', '017', "'a'", 'X', 'defined X']);
  const inner = () => expression(below(depth));
  const operator = () => pick('+ - * < > <= >= == != & | ^ && ||'.split(' '));
  return pick([
    () => `${inner()} ${operator()} ${inner()}`,
    () => `${inner()} ${operator()} ${inner()} ${operator()} ${inner()}`,
    () => `(${inner()}) ${pick(['/', '%'])} ((${inner()}) | 1)`,
    () => `((${inner()}) ${pick(['<<', '>>'])} ${below(64)})`,
    () => `${pick(['-', '~', '!', '+'])} (${inner()})`,
    () => `(${inner()} ? ${inner()} : ${inner()})`,
  ])();
}

function conditionProgram() {
  const value = expression(3);
  return [`(${value}) < 0`, `(${value}) & 1`, `(${value}) >> 5`].map((test) => `#if ${test}\nyes\n#else\nno\n#endif`).join('\n');
}

function textsOf(program) {
  const { tokens } = run(program, { input: 'test.h' });
  return tokens.filter(({ kind }) => kind !== 'define').map(({ text }) => text).join(' ').trim();
}

/** One run of gcc takes all the programs. Those that it rejects, for a bad paste or the like, are left out. */
function compare(name, programs) {
  const input = programs.map((program, index) => `#line 1 "case${index}"\n${program}\nEND\n`).join('');
  const flags = ['-E', '-P', '-w', '-undef', '-std=gnu2x', '-x', 'c', '-'];
  const gcc = spawnSync('gcc', flags, { input, encoding: 'latin1', maxBuffer: 1 << 28 });
  if (gcc.error) return t.skip(`${name} (needs gcc)`);
  const rejected = new Set([...gcc.stderr.matchAll(/^case(\d+):/gm)].map((match) => Number(match[1])));
  const outputs = gcc.stdout.split('END');
  const differences = programs
    .map((program, index) => ({ program, gcc: textsOf(outputs[index]), ours: textsOf(program) }))
    .filter(({ gcc, ours }, index) => !rejected.has(index) && gcc !== ours);
  t.ok(rejected.size < programs.length / 2, `${name}: gcc accepts most of the programs`);
  t.same(differences.sort((a, b) => a.program.length - b.program.length).slice(0, 2), [], `${name} agree with gcc`);
}

compare('macros', Array.from({ length: 2000 }, macroProgram));
compare('conditions', Array.from({ length: 1000 }, conditionProgram));
