import t from 'tap';
import { complaints, expand } from './support.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const doubling = `#define A0 x\n${lines(40, (n) => `#define A${n + 1} A${n} A${n}`)}\n`;

t.match(complaints(doubling).at(-1), /^41:9 305 'A40' expands to too much/, 'an enormous macro that is never used is only left out');
t.match(complaints(`${doubling}A40`).at(-1), /^42:1 error Macro expansion is past the limit/);
t.match(complaints(`%define D(x) x x %enddef\n${'D('.repeat(60)}"s"${')'.repeat(60)}`), [/^2:\d+ error Macro expansion is past the limit/]);
t.match(complaints(`#define s(x) #x\n#define S(x) s(x)\n${'S('.repeat(60)}""${')'.repeat(60)}`), [/^3:\d+ error Macro expansion is past/]);

t.match(complaints('%define R\n#if 1\nR\n#endif\n%enddef\nR'), [/^6:1 error Macro 'R' calls itself more than 2000 deep/]);

const nested = (depth) => `#define f(x) x\n${'f('.repeat(depth)}1${')'.repeat(depth)}`;
t.equal(expand(nested(400)), '1');
t.match(complaints(nested(600)), [/^2:\d+ error Macro calls are nested more than 500 deep/]);

t.equal(expand(`${lines(20000, (n) => `#define m${n}() m${n + 1}()`)}\nm0()`), 'm20000 ( )', 'a chain of macros has no limit');
t.equal(expand(`${'#if 1\n'.repeat(20000)}x\n${'#endif\n'.repeat(20000)}`), 'x', 'nor have conditionals');
t.match(complaints(`#if ${'('.repeat(5000)}1${')'.repeat(5000)}\n#endif`), [/^1:5 202 .*nested more than 500 deep/]);

const directory = t.testdir(Object.fromEntries(Array.from({ length: 210 }, (_, n) => [`${n}.h`, `%include "${n + 1}.h"`])));
t.match(complaints('%include "0.h"', { includeDirectories: [directory] }), [/^1:10 error Files are included more than 200 deep/]);
