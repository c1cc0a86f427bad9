import t from 'tap';
import { workspace } from '../cli/support.js';

t.test('the place, the chain and the hint', async (t) => {
  const { nacre } = workspace(t, {
    'x.i': '%module x\n%include "a.h"\n',
    'a.h': '%define CHECK(n)\n\t/* é */ #error n is bad\n%enddef\nCHECK(7)\n#bogus\n',
  });
  const { status, stderr } = nacre('x.i');
  t.equal(status, 1);
  t.same(stderr.split('\n').slice(0, 9), [
    'a.h:2:11: Error: #error 7 is bad',
    '    2 | \t/* é */ #error n is bad',
    '      | \t         ^',
    "a.h:4:1: note: in expansion of macro 'CHECK'",
    '    4 | CHECK(7)',
    '      | ^',
    "x.i:2:10: note: 'a.h' is included from here",
    '  hint: define what the file expects with -D, or go on regardless with -cpperraswarn',
    "a.h:5:2: Error: Unknown preprocessor directive '#bogus'",
  ]);
  t.match(nacre('-Fmicrosoft x.i').stderr, /^a\.h\(2,11\) : Error/);
});

t.test('what is printed stays small and harmless', async (t) => {
  const { nacre } = workspace(t, { 'many.i': '#bogus \x1b[2J\n'.repeat(80), 'wide.i': `${'x '.repeat(50000)}%include "none"` });
  const { stderr } = nacre('many.i');
  t.match(stderr, /30 more errors are not shown\n$/);
  t.notOk(stderr.includes('\x1b'));
  t.match(nacre('wide.i').stderr, /^ {4}1 \| \.\.\.[x ]{50,90}%include "none"\n {6}\| {80,90}\^$/m);
});

t.test('warning control', async (t) => {
  const { nacre } = workspace(t, {
    'x.i': '%module x\n#warning a\n#if 1/0\n#endif\n#ifdef QUIET\n#pragma SWIG nowarn=SWIGWARN_PP_EVALUATION\n#endif\n',
    'own.i': '%module own\n%warnfilter(SWIGWARN_PARSE_KEYWORD) last;\nint last(int);\n%warnfilter(+314) next;\nint next(int);\n',
    'extra.i': '%module extra\nstruct A {};\nstruct B : private A {};\n',
  });
  const codes = (line) => [...new Set(nacre(line).stderr.match(/(?<=Warning )\d+/g))].join();
  t.equal(codes('x.i'), '204,202');
  t.equal(codes('-w204,202 -w+204 x.i'), '204');
  t.equal(codes('-DQUIET x.i'), '204');
  t.equal(codes('-DQUIET -w204 -Wall x.i'), '204,202');
  t.same(nacre('-w314 own.i').stderr.match(/^own\.i:\d+(?=:\d+: Warning 314)/gm), ['own.i:5'], '%warnfilter overrides -w');
  t.notMatch(nacre('own.i').stderr, /own\.i:3/);
  t.same(['', '-Wextra ', '-Wextra -w309 '].map((flags) => codes(`-c++ ${flags}extra.i`)), ['', '309', '']);
});
