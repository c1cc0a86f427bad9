import t from 'tap';
import { complaints, expand, run } from './support.js';

const choose = (condition) => `%define TWO 2 %enddef\n%define %m 1 %enddef\n#if ${condition}\nyes\n#else\nno\n#endif`;

for (const condition of [
  'defined TWO && defined(%m) && !defined(THREE)', 'UNKNOWN == 0', '7 %TWO == 1', '-1 > 0u', '0x7fffffffffffffff + 1 < 0', "'\\n' == 10",
  '1 || 1 / 0', '(0 ? 1 / 0 : 0b11) == 03', '"a" == "a" && "a" != ""', '!__has_include(<no/such.h>)', '1 /* a\nb */ && \\\n 1',
]) {
  t.equal(expand(choose(condition)), 'yes', condition);
}
t.equal(expand(choose('true and not false'), { cplusplus: true }), 'yes', "C++'s words");

for (const condition of ['1 +', '1 / 0', '1.5', 'UNKNOWN(1)', '"a" == 1', '(1', '1 2', 'defined']) {
  t.match(complaints(choose(condition)), [/^3:5 202 Could not evaluate/], `${condition} warns`);
  t.equal(run(choose(condition)).tokens[0].text, 'no', 'and is false');
}

t.equal(expand('#if 0\na\n#elifdef X\nb\n#elif 1\nc\n#elif 1/0\nd\n#else\ne\n#endif'), 'c', 'the first branch that holds');
t.equal(expand('#if 0\ndon\'t "\n#bogus\n#if 1\n#error\n#else\n#endif\n%{\n#else\n%}\n#endif\nx'), 'x', 'skipped text need not be C');
t.equal(expand('#\n# 3 "f.h" 2\n#line 9\n#pragma once\n#include <none.h>\nx # y'), 'x # y', 'lines that give no tokens');
t.equal(expand('#define N 40\n#line N "a.y"\n\n__LINE__ __FILE__\n# 7\n__LINE__ __FILE__').replace(/.*\] /, ''), '41 "a.y" 7 "a.y"', '#line');
t.match(run('\n#line 90 "a.y"\n#error no').reports, [{ place: { file: 'a.y', line: 90, sourceLine: '#error no' } }], 'and in a diagnostic');

t.same(complaints('#else\n#endif\n#if 1\n#else\n#else\n#endif x\n#ifdef\n#elsif\n'), [
  '1:2 error Misplaced #else',
  '2:2 error Extraneous #endif',
  '5:2 error Misplaced #else after #else',
  '6:8 206 Unexpected tokens after #endif directive',
  '7:2 error Missing identifier for #ifdef',
  '7:2 error Missing #endif for conditional starting here',
]);
t.same(complaints('#elsif'), ["1:2 error Unknown preprocessor directive '#elsif'"]);
t.same(complaints("#warning it's\n#error a\n#pragma SWIG cpperraswarn=1\n#error b"), [
  "1:2 204 #warning it's", '2:2 error #error a', '4:2 205 #error b',
]);
t.same(run('%define W 401 %enddef\n#pragma SWIG nowarn=W, +302').warningFilters, ['401,+302']);
