import t from 'tap';
import { outline, showExpression, showName, showParameter, showSignature, showType } from './outline.js';
import { parseText, stages, statementsOf } from './support.js';

const one = (source) => statementsOf(source)[0];
const showPattern = (pattern) => pattern.map(showParameter).join(', ');
const showTarget = ({ name, signature }) => (name ? showName(name) : '') + (signature ? showSignature(signature) : '');

t.test('typemap patterns and locals', async (t) => {
  const cases = [
    ['int *OUT (int temp), long', 'OUT: *int / temp: int | long / '],
    ['(char *s, int n) ($*1_ltype t = 0, char b[$1_dim0])', 's: *char, n: int / t: $*1_ltype = 0, b: [$1_dim0]char'],
    ['SWIGTYPE [ANY] (int t)', '[ANY]SWIGTYPE / t: int'],
    ['int (*f)(int) (int t)', 'f: *(int) -> int / t: int'],
    ['SWIGTYPE (CLASS::*), SWIGTYPE *const&', 'CLASS::*SWIGTYPE /  | &const *SWIGTYPE / '],
    ['enum SWIGTYPE', 'enum SWIGTYPE / '],
    ['double Shape<int>::area, T A::operator[]', 'Shape<int>::area: double /  | A::operator []: T / '],
    ['(...), void', 'varargs /  | void / '],
  ];
  for (const [source, expected] of cases) {
    const { patterns } = one(`%typemap(in) ${source} { code; }`);
    t.equal(patterns.map(({ pattern, locals }) => `${showPattern(pattern)} / ${showPattern(locals)}`).join(' | '), expected, source);
  }
});

t.test('typemap attributes, copies and the older forms', async (t) => {
  const typemap = one('%typemap(in, numinputs=0, doc="a" "b", fragment="x, y", fragment="z"{V<int>}) int ""');
  t.same(typemap.attributes, [{ name: 'numinputs', value: '0' }, { name: 'doc', value: 'ab' }]);
  t.same(typemap.fragments.map(({ name, type }) => [name, type && showType(type)]), [['x', undefined], ['y', undefined], ['z', 'V<int>']]);
  t.match(one('%typecheck(10) int "";'), { method: 'typecheck', attributes: [{ name: 'precedence', value: '10' }] });
  t.equal(showPattern(one('%typemap(in) A, B = int *x;').source), 'x: *int');
  t.has(one('%typemap(in) A;'), { kind: 'typemap-copy', source: undefined });
  const { statements, reported } = parseText('%typemap(python, in) int ""; %typemap(perl5, out) int "";');
  t.same([statements.map(({ method }) => method), reported.map(({ code }) => code)], [['out'], [124]]);
  t.same(one('%apply (char *S, int N) { (T *a, int b), (U, V) };').targets.map(showPattern), ['a: *T, b: int', 'U, V']);
  t.same(one('%clear int *a, T;').targets.map(showPattern), ['a: *int', 'T']);
});

t.test('code keeps its layout', async (t) => {
  const code = (source) => one(`%typemap(in) int ${source}`).code;
  t.has(code('{ a  %b; /* } */ if (x) { "}"; } // c\n}'), { form: 'braces', text: ' a  %b; /* } */ if (x) { "}"; } // c\n' });
  t.has(code('%{;%}'), { form: 'verbatim', text: ';' });
  t.has(code(String.raw`"\"a\"\n\\ \x41\101\d" R"x(\n)x"`), { form: 'string', text: '"a"\n\\ AA\\d\\n' });
  t.match(code('{ a; %#if X\n b;\n%#endif\n}').text, /^ a;\s*\n\s*#if X\n b;\n#endif\n$/);
});

t.test('targets', async (t) => {
  const cases = [
    ['::f', '::f'],
    ['*::operator=', '*::operator ='],
    ['A::*', 'A::*'],
    ['A<int>::~A', 'A<int>::~A'],
    ['A::operator()', 'A::operator ()'],
    ['A::operator()(int a = 1) const &', 'A::operator ()(a: int = 1) const &'],
    ['A::operator B *() const', 'A::operator *B() const'],
    ['A::f(int) const override', 'A::f(int) const'],
    ['delete', 'delete'],
    ['"A::operator+"', 'A::operator +'],
    ['"^get_.*"', ''],
    ['""', ''],
  ];
  for (const [source, expected] of cases) t.equal(showTarget(one(`%rename(x) ${source};`).target), expected, source);
  t.equal(showTarget(statementsOf('%rename(x) A::operator==;', false)[0].target), 'A::operator ==', 'operators in C mode');
});

t.test('%rename and %namewarn', async (t) => {
  t.has(one(String.raw`%rename("%(regex:/(.)/\\1/)s", "not" "match"="class", regexmatch$name="^a", fullname) "b$";`), {
    value: String.raw`%(regex:/(.)/\1/)s`,
    attributes: [{ name: 'notmatch', value: 'class' }, { name: 'regexmatch$name', value: '^a' }, { name: 'fullname', value: '1' }],
    target: { literal: 'b$' },
  });
  t.has(one('%rename old(int) "new";'), { value: 'new', target: { name: { last: { name: 'old' } } } });
  t.has(one('%namewarn("314:taken") my;'), { kind: 'namewarn', value: '314:taken' });
});

t.test('%feature and %except', async (t) => {
  const cases = [
    ['%feature("f");', '1', undefined],
    ['%feature("f", "");', '', undefined],
    ['%feature("f") "v";', 'v', undefined],
    ['%feature(f, 0) A::b;', '0', 'A::b'],
    ['%feature("f", "v") "A::b";', 'v', 'A::b'],
    ['%feature("f", k="x") g(int) const { v }', ' v ', 'g(int) const'],
    ['%except(perl5) { v }', ' v ', undefined],
    ['%except(perl5);', '', undefined],
  ];
  for (const [source, text, target] of cases) {
    const feature = one(source);
    t.same([feature.value.text, feature.target && showTarget(feature.target)], [text, target], source);
  }
  t.same(statementsOf('%except(tcl) { v }'), []);
});

t.test('the other directives', async (t) => {
  t.has(one('%module(package="P", directors=1) A::B'), { name: 'A::B', options: new Map([['package', 'P'], ['directors', '1']]) });
  const insertions = statementsOf('%{a%} %init %{b%} %insert(x) {c} %perlcode %{d%}');
  t.same(insertions.map((s) => s.section + s.code.text), ['headera', 'initb', 'xc', 'perld']);
  t.equal(outline(statementsOf('%inline %{ int a; %} int b;')), 'insert; enter; a: int; leave; b: int');
  const extension = statementsOf('%extend s { s(int n) { x; } ~s(); }', false);
  t.equal(outline(extension), 'extend s {constructor s: (n: int) -> void body { x; }; destructor ~s: () -> void}');
  t.equal(outline(statementsOf('%template() n::V<int, 2>;')), 'instantiation n::V<int, `2`>');
  const constants = statementsOf('%constant A = 1 + 2; %constant int (*B)(int) = f; %constant int g(int);');
  t.same(
    constants.map(({ name, type, value }) => [name, type && showType(type), value && showExpression(value)]),
    [['A', undefined, '1 + 2'], ['B', '*(int) -> int', 'f'], ['g', '(int) -> int', undefined]],
  );
  const types = one('%types(A = B, int *) %{ c %}');
  t.has(types, { entries: [{ convertsTo: { kind: 'named' } }, { convertsTo: undefined }], code: { text: ' c ' } });
  t.has(statementsOf('%native(a) b; %native(c) void d(CV *);'), [{ perlName: 'a', cName: 'b' }, { perlName: 'c', cName: 'd' }]);
  t.has(one('%fragment("a"{int}, "header", fragment="b") {c}'), { name: { name: 'a' }, section: 'header', dependencies: [{ name: 'b' }] });
  t.has(one('%fragment("a");'), { kind: 'fragment-request' });
  t.has(one('%pragma(perl5) code="c"'), { language: 'perl5', name: 'code', value: 'c' });
  t.has(one('%warn "901:w"'), { kind: 'warn', text: '901:w' });
});

t.test('a bare parameter list', async (t) => {
  const read = (text) => {
    const tokens = stages.tokenize(text, { file: { path: 'test.i', text }, offset: 0 });
    return stages.parseParameters(tokens, { cplusplus: true }, new stages.Diagnostics());
  };
  t.equal(showPattern(read('V<int> const &v, int = 3')), 'v: &const V<int>, int = 3');
  t.equal(showPattern(read('void')), 'void');
  t.equal(read('int )'), undefined);
});
