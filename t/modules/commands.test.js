// Modules built by hand with the compiler, as a user's Makefile would, and the flags that change what is written.
import fs from 'node:fs';
import path from 'node:path';
import t from 'tap';
import { fixtures, nacre, perlConfig, run, runPerlTest, scratchFolder } from '../support/modules.js';

const sources = path.join(fixtures, 'commands');
const { archlibexp, ccflags, dlext } = perlConfig();
const perlHeaders = `-I${archlibexp}/CORE`;
const perlFlags = [perlHeaders, ...ccflags.split(/\s+/).filter(Boolean)];

/** A copy of the sources, and a way to run commands in it that must succeed. */
function workplace(t) {
  const cwd = scratchFolder(t);
  fs.cpSync(sources, cwd, { recursive: true });
  const must = (program, ...args) => {
    const { ok, output, stdout } = run(program, args, { cwd });
    t.ok(ok, [program, ...args].map((word) => path.basename(word)).join(' '), { output });
    return stdout;
  };
  return { cwd, must, generate: (...args) => must(process.execPath, nacre, '-perl', ...args) };
}

t.test('example.so beside example.pm', async (t) => {
  const { must, generate } = workplace(t);
  generate('example.i');
  must('gcc', '-c', '-fPIC', 'example.c');
  must('gcc', '-c', '-fPIC', 'example_wrap.c', perlHeaders, '-Dbool=char');
  must('gcc', '-shared', 'example.o', 'example_wrap.o', '-o', `example.${dlext}`);
  t.equal(must('perl', '-I.', '-Mexample', '-e', 'print example::triangle(4), " ", $example::calls'), '10 1');
});

t.test('the same in C++, with -compat', async (t) => {
  const { must, generate } = workplace(t);
  generate('-c++', '-compat', 'example.i');
  must('g++', '-shared', '-fPIC', 'example.c', 'example_wrap.cxx', ...perlFlags, '-o', `example.${dlext}`);
  const program = 'my $r = Range->new; $r->{high} = 3; print ref $r, example::triangle($r->{high})';
  t.equal(must('perl', '-I.', '-Mexample', '-e', program), 'Range6');
});

t.test('hand-written C shares the types of two modules through -external-runtime', async (t) => {
  const { cwd, must, generate } = workplace(t);
  generate('-external-runtime', 'runtime.h');
  generate('example.i');
  generate('-noproxy', 'widths.i');
  const libraries = { example: ['example.c', 'example_wrap.c'], widths: ['widths_wrap.c'], by_hand: ['by_hand.c'] };
  for (const [name, files] of Object.entries(libraries)) must('gcc', '-shared', '-fPIC', ...files, ...perlFlags, '-o', `${name}.${dlext}`);
  runPerlTest(t, 'by_hand.pl', cwd);
});
