// Takes an example from its C header to a tested Perl module, in a temporary copy.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { prepareCheckout, root, runOrExit } from './prepare-checkout.js';

const EXAMPLE = 'examples/Stats-Running';
const STEPS = [['perl', 'Makefile.PL'], ['make'], ['make', 'test'], ['perl', '-Mblib', 'eg/demo.pl']];

prepareCheckout();

const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'nacre-demo-'));
process.on('exit', () => fs.rmSync(copy, { recursive: true, force: true }));
fs.cpSync(path.join(root, EXAMPLE), copy, { recursive: true });

const libraries = [path.join(root, 'perl/lib'), process.env.PERL5LIB].filter(Boolean);
const env = { ...process.env, NACRE_NODE: process.execPath, PERL5LIB: libraries.join(path.delimiter) };

console.log(`\n${EXAMPLE}/Running.i:\n\n${fs.readFileSync(path.join(copy, 'Running.i'), 'utf8').trimEnd().replace(/^(?=.)/gm, '    ')}`);
for (const [program, ...args] of STEPS) {
  console.log(`\n$ ${[program, ...args].join(' ')}`);
  runOrExit(program, args, { cwd: copy, env });
}
