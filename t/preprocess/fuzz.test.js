// Damaged input must give tokens and located reports, and never an exception.
import { readFileSync } from 'node:fs';
import t from 'tap';
import { seededRandom } from '../support/random.js';
import { run, stages } from './support.js';

const { below, pick } = seededRandom(2);
const samples = ['fixtures/macros.i', '../../scripts/warm-up.i'].map((name) => readFileSync(new URL(name, import.meta.url), 'latin1'));
const splinters = [
  '%{', '%}', '%define ', '%enddef', '%inline', '%include ', '%insert', '%#', '#', '##', '#@', '`', '"', "'", '/*', '*/', '//', '\\',
  '\\\n', '\n#if ', '\n#else\n', '\n#endif\n', '\n#define ', '(', ')', '{', '}', ',', '...', '__VA_OPT__(', 'defined', 'R"(', '\0', '\xff',
  'LIST(',
];

function mutate(text) {
  const at = below(text.length);
  const from = below(text.length);
  const insertion = pick([() => pick(splinters), () => text.slice(from, from + below(60)), () => ''])();
  return text.slice(0, at) + insertion + text.slice(at + pick([0, 0, 1, below(30), below(30)]));
}

function faultIn(text) {
  try {
    const { tokens, reports } = run(text, { cplusplus: true, ignoreMissing: true });
    stages.renderReports(reports);
    stages.printTokens(tokens);
    const count = (kind) => tokens.filter((token) => token.kind === kind).length;
    const isAccepted = reports.every(({ severity }) => severity !== 'error');
    if (tokens.at(-1).kind !== 'end' || (isAccepted && count('enter') !== count('leave'))) return 'the tokens are not balanced';
    return reports.find(({ place, message }) => !place || /too deeply/.test(message))?.message;
  } catch (error) {
    return error.stack;
  }
}

t.same(run(samples[0]).reports, [], 'the sample itself is clean');
const faults = [];
for (let round = 0; round < 3000 && faults.length === 0; round++) {
  let text = pick(samples);
  for (let edits = 1 + below(6); edits > 0; edits--) text = mutate(text);
  const fault = faultIn(text);
  if (fault) faults.push({ fault, text });
}
t.same(faults, []);
