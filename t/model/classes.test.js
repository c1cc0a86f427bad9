import t from 'tap';
import { complaintsAbout, modelOf, namesOf, spell, wrapped } from './support.js';

t.test('implicit members follow the language', async (t) => {
  const cases = [
    ['struct X {};', 'new DESTROY assignable'],
    ['struct X { int &r; };', 'DESTROY'],
    ['struct X { const int c = 1; };', 'new DESTROY'],
    ['struct B { B(int); }; struct X : B {};', 'DESTROY assignable'],
    ['struct B { B(int); }; struct X { B b; };', 'DESTROY assignable'],
    ['class B { protected: B(); ~B(); }; struct X : B {};', 'new DESTROY assignable'],
    ['class B { ~B(); }; struct X : B {};', 'assignable'],
    ['struct X { X() = delete; X &operator=(X &&); };', 'DESTROY'],
    ['class B { void *operator new(size_t); }; struct X : B { X(); };', 'DESTROY assignable'],
    ['struct B { virtual void f(int) = 0; }; struct X : B { void f(long); };', 'DESTROY assignable'],
    ['typedef int I; struct B { virtual void f(int) = 0; }; struct X : B { void f(const I); };', 'new DESTROY assignable'],
    [
      'struct A { virtual void f() = 0; }; struct B : virtual A { void f(); }; struct C : virtual A {}; struct X : C, B {};',
      'new DESTROY assignable',
    ],
  ];
  for (const [text, expected] of cases) {
    const found = wrapped(text);
    const traits = [found.has('X.new') && 'new', found.has('X.DESTROY') && 'DESTROY', found.get('X')[0].isAssignable && 'assignable'];
    t.equal(traits.filter(Boolean).join(' '), expected, text);
  }
  t.equal(wrapped('%copyctor; struct X {};').get('X.new').length, 2);
});

t.test('nested classes are flat, and give way to other names', async (t) => {
  const text = `%nodefault; struct A { struct Own {}; struct Twin {}; struct Late {}; private: struct Hidden {}; };
    struct B { struct Twin {}; }; int Late;`;
  t.equal(namesOf(text), 'A A_Late A_Twin B B_Twin Late Own');
  t.equal(namesOf('%nodefault; %feature("nonested") A::I; struct A { struct I {}; };'), 'A');
  t.same(complaintsAbout('struct A { struct I : Unknown { operator int(); }; };'), [], 'and draw no warning');
});

t.test('a nested class that nobody asked for leaves out what might not build', async (t) => {
  const members = (body, rules = '') => namesOf(`%nodefaultdtor; %nodefaultctor O; ${rules} struct O { ${body} };`);
  t.equal(members('struct I { size_t n; std::string f(Unknown &); };'), 'I I.f I.n I.new O');
  t.equal(members('struct I { Unknown u; void f(Unknown); static int s; };'), 'I I.u O');
  t.equal(members('struct I : Unknown { I(); };'), 'I O');
  t.equal(members('struct I : Unknown { I(); };', '%feature("flatnested");'), 'I I.new O');
  t.equal(namesOf('%nodefault; template<class T> struct L { struct N { T v; bool f(); }; }; %template(X) L<int>;'), 'N N.v X');
});

t.test('a director lists what can be overridden', async (t) => {
  const text = `%director D; %nodirector B::off; %ignore B::ignored;
    class B { public: virtual void kept(), redone(), off(), ignored(), closed(); protected: virtual void guarded();
      private: virtual void secret(), needed() = 0; };
    struct D : B { void redone(); void closed() final; protected: D(int); };`;
  const found = wrapped(text, { options: '(directors="1")' });
  const listed = found
    .get('D')[0]
    .director.methods.map(({ method, declaredIn, isIgnored }) => `${spell(declaredIn)}.${method.name}${isIgnored ? '?' : ''}`);
  t.same(listed, ['B.kept', 'D.redone', 'B.ignored?', 'B.guarded', 'B.needed']);
  t.same([found.get('D.new')[0].access, found.get('D.guarded')[0].access], ['protected', 'protected']);
  t.notOk(wrapped(text).get('D')[0].director, 'but only with the module option');
});

t.test('free operators are kept apart', async (t) => {
  const { model, reported } = modelOf(
    'struct A { friend A operator+(int, A); }; A operator*(int, A); %ignore operator-; A operator-(int, A);',
  );
  t.same(
    model.freeOperators.map(({ perlName, linkage }) => `${perlName} ${linkage}`),
    ['__add__ hidden-friend', '__mul__ external'],
  );
  t.same(reported, []);
});

t.test('redefinitions and clashes', async (t) => {
  t.same(complaintsAbout('int f(); inline int f() {} extern int v[]; int v[2];'), []);
  t.same(complaintsAbout('int v; double v; struct A {}; struct A {};'), [302, 302]);
  t.match(complaintsAbout('namespace a { int v; } namespace b { int v; }'), [/'v' is multiply defined/]);
  const overloads = wrapped('%extend A { int f(int) { return 0; } } struct A { int f(int = 1); };').get('A.f');
  t.same(
    overloads.map(({ parameters, extension }) => [parameters.length, Boolean(extension)]),
    [
      [0, false],
      [1, true],
    ],
  );
});

t.test('what is left out draws a warning', async (t) => {
  const cases = [
    ['%extend Nothing { void f(); }', 303],
    ['struct A { A &operator=(int); };', 362],
    ['struct A : Unknown {};', 401],
    ['struct B; struct A : B {};', 402],
    ['struct A { operator int(); };', 503],
    ['struct A { f(); };', 504],
    ['class A { struct P; public: P *f(); };', 465],
    ['auto f() { return 1; }', 345],
    ['decltype(g(1)) v;', 344],
    ['\n#define PURE = 0\n', 305],
  ];
  for (const [text, code] of cases) t.same(complaintsAbout(text), [code], text);
});

t.test('the types of #define constants', async (t) => {
  const cases = [
    ['1 + 2', 'int'],
    ['0xffffffff', 'unsigned int'],
    ['5000000000', 'long long'],
    ['1UL << 3', 'unsigned long'],
    ['1 ? 2 : 3.0', 'double'],
    ["'a'", 'char'],
    ["'a' + 1", 'int'],
    ['("a" "b")', 'char const *'],
    ['1 < 2', 'bool'],
    ['(int) 1', undefined],
    ['other', undefined],
  ];
  for (const [value, expected] of cases) {
    const constant = wrapped(`\n#define C ${value}\n`).get('C')?.[0];
    t.equal(constant && spell(constant.type), expected, value);
  }
});

t.same(complaintsAbout('consteval int twice(int x) { return 2 * x; } consteval int one() { return 1; }'), [465], 'consteval');
t.match(wrapped('struct A : Unseen {};').get('A.new'), [{ mayBeDeleted: true }], 'a constructor that depends on an unknown type');
t.match(complaintsAbout('struct A { ~A() const; }; %feature("varargs", "0, int n = 0") f; void f(int, ...);'), [/a qualifier/, /positive/]);
t.same(complaintsAbout('struct A { A(int); }; struct B : A { using A::A; }; struct C : B { using A::A; };'), [329], 'a distant base');
t.same(complaintsAbout('extern "Pascal" int f(); %typedef int number;'), [313, 127]);

t.test('a line that calls an unknown macro is skipped', async (t) => {
  const header = 'DEPRECATED_HEADER("use another")\nstruct A {\n  DECLARE_FLAGS(Modes, Mode)\n  int f();\n};';
  t.same(complaintsAbout(header), [504, 504]);
  t.ok(wrapped(header).has('A.f'));
  t.throws(() => wrapped('API_RESULT(int)\nf(void);'), /found 'f'/, 'unless it may be a result type');
});

t.test('an override that spells an unknown type otherwise', async (t) => {
  const derived = 'struct D : B { int run(size_t) override; };';
  t.ok(wrapped(`struct B { virtual int run(std::size_t) = 0; }; ${derived}`).has('D.new'));
  t.notOk(wrapped(`struct B { virtual int run(std::size_t); virtual int run(char) = 0; }; ${derived}`).has('D.new'), 'unless in doubt');
});
