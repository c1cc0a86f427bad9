import fs from 'node:fs';
import path from 'node:path';
import t from 'tap';
import { nacre, run, scratchFolder } from './support/modules.js';

const embedding = (what) => run('perl', ['-MExtUtils::Embed', '-e', what]).stdout.split(/\s+/).filter(Boolean);
const hasLibperl = process.env.CI || path.isAbsolute(run('gcc', ['-print-file-name=libperl.so']).stdout.trim());

const INTERFACE = `%module Built::In
%inline %{
int square(int x) { return x * x; }
%}
`;

for (const [compiler, wrapper, flags] of [['gcc', 'wrap.c', []], ['g++', 'wrap.cxx', ['-c++']]]) {
  t.test(`${compiler} links a perl with the module in it`, { skip: !hasLibperl && 'needs libperl-dev' }, async (t) => {
    const cwd = scratchFolder(t);
    fs.writeFileSync(path.join(cwd, 'in.i'), INTERFACE);
    fs.mkdirSync(path.join(cwd, 'Built'));
    const steps = [
      [process.execPath, [nacre, '-perl', ...flags, '-static', '-lperlmain.i', '-outdir', 'Built', '-o', wrapper, 'in.i']],
      [compiler, ['-Wall', '-Wextra', '-Werror', ...embedding('ccopts'), wrapper, ...embedding('ldopts'), '-o', 'myperl']],
    ];
    for (const [program, args] of steps) {
      const { ok, output } = run(program, args, { cwd });
      if (!t.ok(ok, `${path.basename(program)} succeeds`, { output })) return;
    }
    const perl = (code) => run(path.join(cwd, 'myperl'), ['-I.', '-MBuilt::In', '-e', code], { cwd });
    t.equal(perl('print Built::In::square(7)').output, '49', 'the module needs no shared object');
    t.equal(perl('use List::Util "sum"; print sum 1, 2').output, '3', 'other extensions still load');
    t.match(perl('END { print "end" } exit 3'), { ok: false, stdout: 'end' }, 'END blocks run, and the status is kept');
  });
}
