import t from 'tap';
import { outline } from './outline.js';
import { parseText, placeOf } from './support.js';

t.test('each slip gives one located error, with a hint where there is one', async (t) => {
  const cases = [
    ['int a\nint b;', '2:1', /expected ';' after the declaration of 'a', found 'int'/, /previous line/],
    ['int a = 1\nint b;', '2:1', /expected ';'/],
    ['struct s { int a; }\nint b;', '1:19', /expected ';' after the struct's closing brace/],
    ['void f(int a b);', '1:14', /expected ',' or '\)' after the parameter, found 'b'/],
    ['T f(T a,, T b);', '1:9', /expected a type, found ','/],
    ['short char a;', '1:1', /'short char' is not a type/],
    ['enum { A = 018 };', '1:12', /not octal/],
    ["char c = '';", '1:10', /empty character/],
    ['double d = 1e+;', '1:12', /exponent with no digits/],
    ['struct s { static int f() const; };', '1:23', /cannot have a qualifier/],
    ['struct s { virtual int f() = 1; };', '1:30', /expected '0'/],
    ['%native(f) int f;', '1:1', /not a function/],
    ['enum { A B };', '1:10', /after the enumerator 'A'/],
    ['MY_API int f();', '1:8', /expected a name/, /'#define MY_API'/],
    ['static MY_INLINE T\nf(int);', '2:1', /found 'f'/, /'#define MY_INLINE'/],
    ['DWORD a\nint b;', '2:1', /found 'int'/, /previous line/],
    ['int f() MY_NONNULL(1);', '1:9', /found 'MY_NONNULL'/, /'#define MY_NONNULL\(\.\.\.\)'/],
    ['DECLARE_PAIR(1, b);', '1:1', /'DECLARE_PAIR' is declared without a type/, /if DECLARE_PAIR is a macro/],
    ['namespace n {\nstruct s { int a;', '2:10', /this '\{' is never closed/],
    ['int a; }', '1:8', /closes nothing/],
    ['V<T a;', '1:5', /expected ',' or '>'/],
    ['%typemap(in) int', '1:17', /the typemap's code, '=' or ';', found the end of the input/],
    ['%fragment("f") { x }', '1:1', /names no section/, /"header"/],
    ['%renam(a) b;', '1:1', /unknown directive %renam/, /did you mean %rename/],
    ['%array_class(int, A);', '1:1', /unknown directive/, /carrays\.i/],
    ['%name(a) int b;', '1:1', /%name is obsolete/, /%rename/],
  ];
  for (const [source, place, message, hint] of cases) {
    const { reported } = parseText(source);
    t.same(reported.map(placeOf), [place], source);
    t.match(reported[0], hint ? { message, hint } : { message });
  }
});

t.test('C++ without -c++', async (t) => {
  const sources = ['class A { int a; };', 'namespace n { }', 'template <class T> T f();', 'struct A : B { };', '%template(V) v<int>;'];
  for (const source of sources) t.match(parseText(source, false).reported, [{ hint: /-c\+\+/ }], source);
});

t.test('parsing resumes after an error', async (t) => {
  const wrong = ['int a b;', 'struct s { int c d; int e; };', 'void f(int +) { x; }', 'enum { 1 };', '%apply int { + }', '%nope'];
  const { statements, reported } = parseText([...wrong, '%clear T;', 'int z;'].join('\n'));
  t.same(reported.map(placeOf), ['1:7', '2:18', '3:12', '4:8', '5:14', '6:1']);
  t.equal(outline(statements), 'struct s {e: int}; clear; z: int');
});

t.test('a bad %constant is a warning', async (t) => {
  const { statements, reported } = parseText('%constant int a = ;\nint b;');
  t.match(reported, [{ severity: 'warning', code: 305 }]);
  t.equal(outline(statements), 'b: int');
});

t.test('a flood of errors is cut short', async (t) => {
  const { reported } = parseText(`struct s {\n${'int + ;\n'.repeat(1000)}};`);
  t.equal(reported.length, 51);
  t.match(reported.at(-1).message, /giving up/);
});

const NESTINGS = {
  classes: (n) => `${'struct s { '.repeat(n)}${'};'.repeat(n)}`,
  namespaces: (n) => `namespace ${'n::'.repeat(n)}n {}`,
  linkages: (n) => `${'extern "C" '.repeat(n)}int a;`,
  parentheses: (n) => `int ${'('.repeat(n)}a${')'.repeat(n)};`,
  pointers: (n) => `int ${'*'.repeat(n)}a;`,
  arrays: (n) => `int a${'[1]'.repeat(n)};`,
  parameters: (n) => `${'void f('.repeat(n)}${')'.repeat(n)};`,
  results: (n) => `auto f${'() -> auto (*)'.repeat(n)}();`,
  'template arguments': (n) => `${'V<'.repeat(n)}int${'>'.repeat(n)} a;`,
  'arguments that look like types until their end': (n) => `${'V<'.repeat(n)}N${'>::v + 1'.repeat(n - 1)}> a;`,
  'comparisons that look like template arguments': (n) => `V<${'a < 1, '.repeat(n)}b> v;`,
  'template headers': (n) => `${'template <> '.repeat(n)}int a;`,
};

t.test('nesting is limited, and guesses do not multiply below the limit', async (t) => {
  for (const [name, build] of Object.entries(NESTINGS)) {
    t.same(parseText(build(100)).reported, [], `100 ${name}`);
    t.match(parseText(build(20000)).reported[0], { message: /nested more than 256 levels/, location: Object }, `20000 ${name}`);
  }
});
