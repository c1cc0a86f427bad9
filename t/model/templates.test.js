import t from 'tap';
import { complaintsAbout, namesOf, signatureOf, spell, wrapped } from './support.js';

t.test('the most specialized definition is chosen', async (t) => {
  const definitions = `
    template<class T, int N = 1> struct P { void primary(T); };
    template<class T> struct P<T *> { void pointer(T); };
    template<class T> struct P<const T *> { void constant(T); };
    template<class T, int N> struct P<T[N], 2> { void array(T (&)[N]); };
    template<class R, class... A> struct P<R(A...)> { R call(A... a); };
    template<template<class> class C, class T> struct P<C<T>> { void holder(C<long>); };
    template<> struct P<char, 1> { void full(); };
    template<class T> struct Box {};
    typedef char Letter;`;
  const cases = [
    ['int', 'primary', 'void(int)'],
    ['int **', 'pointer', 'void(int *)'],
    ['int *, 2', 'primary', 'void(int *)'],
    ['const int *', 'constant', 'void(int)'],
    ['short[4], 1 + 1', 'array', 'void(short (&)[4])'],
    ['int(char, long)', 'call', 'int(char, long)'],
    ['Box<int>', 'holder', 'void(Box< long >)'],
    ['Letter', 'full', 'void()'],
  ];
  for (const [list, member, expected] of cases) {
    t.equal(signatureOf(wrapped(`${definitions} %template(X) P<${list}>;`).get(`X.${member}`)[0]), expected, list);
  }
});

t.test('members of a template resolve with no %template', async (t) => {
  const text = `
    template<int N> struct Nth { typedef typename Nth<N - 1>::type *type; };
    template<> struct Nth<0> { typedef int type; };
    template<class T> using Plain = T;
    Plain<Nth<2>::type> value;`;
  let { type } = wrapped(text).get('value')[0];
  let pointers = 0;
  for (; type.kind !== 'builtin'; type = type.target ?? type.meaning.target) pointers += Number(type.kind === 'pointer');
  t.same([spell(type), pointers], ['int', 2]);
});

t.test('parameters are replaced in code', async (t) => {
  const text = `template<class T, int N> struct A { %exception f { T t[N]; $action } %extend { const char *f() { T *p; return #T; } } };
    %template(X) A<unsigned, 3>;`;
  const [{ extension, features }] = wrapped(text).get('X.f');
  t.match(extension.body, 'unsigned int *p; return "unsigned int";');
  t.equal(extension.cName, 'A_Sl_unsigned_SS_int_Sc_3_Sg__f');
  t.match(features.get('except').value, 'unsigned int t[3];');
});

t.test('a %template with no name can be named later', async (t) => {
  const text = 'template<class T> struct A {}; %template() A<int>; %template(X) A<int>; %template() A<int>;';
  t.equal(namesOf(text), 'X X.DESTROY X.new');
  t.same(complaintsAbout(`${text} %template(Y) A<int>;`), [404]);
});

t.test('value arguments are evaluated', async (t) => {
  const found = wrapped('template<int N> struct A {}; %template(X) A<3>; %template(Y) A<4 - 1>; enum { two = 2 }; A<two + 1> v;');
  t.equal(found.get('v')[0].type.meaning.declaration.perlName, 'X');
  t.ok(found.has('Y'), 'though another spelling may have its own %template');
});

t.test('constructor templates', async (t) => {
  const base = 'struct B { template<class T> B(T); }; %template(B) B::B<int>;';
  t.same(wrapped(`${base} struct D : B { using B::B; };`).get('D.new').map(signatureOf), ['void(int)']);
  const generic =
    'template<class T> struct A { template<class U> A(U); %template(any) A<int>; }; %template(X) A<int>; %template(Y) A<long>;';
  t.equal(namesOf(generic), 'X X.DESTROY X.new Y Y.DESTROY Y.new');
});

t.test("a template's own name can be a template argument", async (t) => {
  const text = 'template<class T> struct A { template<template<class> class C> void f(C<char>); %template(g) f<A>; }; %template(X) A<int>;';
  const [method] = wrapped(text).get('X.g');
  t.same([method.name, signatureOf(method)], ['f< A >', 'void(A< char >)']);
});

t.test('mistakes are errors', async (t) => {
  t.match(complaintsAbout('%template(X) A<int>;'), [/'A' undefined/]);
  t.match(complaintsAbout('struct A {}; %template(X) A<int>;'), [/not defined as a template/]);
  t.match(complaintsAbout('template<class T> struct A {}; %template(X) A<int, int>;'), [/number of template arguments/]);
});

t.test('one instance, restated as a class', async (t) => {
  const restated = 'class List<int> { public: List(int size); List<int> *next(); };';
  t.equal(namesOf(`%rename(Ints) List<int>; ${restated}`), 'Ints Ints.DESTROY Ints.new Ints.next');
  t.same(complaintsAbout(restated), [503], 'needs a name');
});
