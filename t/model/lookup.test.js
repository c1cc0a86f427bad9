import t from 'tap';
import { modelOf, signatureOf, spell, wrapped } from './support.js';

const signature = (text, name = 'f') => signatureOf(wrapped(text).get(name)[0]);

t.test('names are qualified for file scope', async (t) => {
  t.equal(signature('namespace a { struct S; namespace b { S *f(); } }'), 'a::S *()');
  t.equal(signature('namespace a::b { struct S; } namespace c = a::b; void f(c::S *);'), 'void(a::b::S *)');
  t.equal(signature('namespace a { inline namespace v2 { struct S; } } void f(a::S *);'), 'void(a::v2::S *)');
  t.equal(signature('namespace a { struct S; } namespace b { using namespace a; } using b::S; void f(S *);'), 'void(a::S *)');
  t.equal(signature('struct S; namespace a { struct S; void f(::S *); }'), 'void(::S *)');
  t.equal(signature('using std::string; void f(string);'), 'void(std::string)', 'even when never declared');
  t.equal(
    signature('namespace a { struct B { enum E { e }; }; } struct D : a::B { void f(B *, E = e); };', 'D.f'),
    'void(a::B *, a::B::E = a::B::e)',
  );
});

t.test('an earlier declaration wins, but a later one still counts', async (t) => {
  t.equal(signature('struct S; namespace a { void f(S *); struct S; }'), 'void(S *)');
  t.equal(signature('namespace a { void f(S *); struct S; }'), 'void(a::S *)');
  const [{ parameters }] = wrapped('void f(Box<int>); template<class T> struct Box {}; %template(IntBox) Box<int>;').get('f');
  t.equal(parameters[0].type.meaning.declaration.perlName, 'IntBox');
});

t.test('what the wrapper cannot spell is replaced', async (t) => {
  const text = 'class C { typedef long Id; static const int N = 3; public: Id f(int (&)[N]); };';
  t.equal(signature(text, 'C.f'), 'long(int (&)[(3)])');
});

t.test('cycles end', async (t) => {
  t.equal(signature('typedef A B; typedef B A; void f(A);'), 'void(A)');
  t.equal(signature('namespace a {} namespace b { using namespace a; } namespace a { using namespace b; void f(X); }'), 'void(X)');
  t.ok(wrapped('struct A; struct B : A { X f(); }; struct A : B { Y g(); };').has('A.g'));
});

t.test('auto and decltype', async (t) => {
  const found = wrapped('int i; decltype(i + 1.0) d; auto p = &i; constexpr auto s = "x"; auto f(long a) -> decltype(a); auto n = g();');
  t.same(
    ['d', 'p', 's'].map((name) => spell(found.get(name)[0].type)),
    ['double', 'int *', 'char const *const'],
  );
  t.equal(signatureOf(found.get('f')[0]), 'long(long)');
  t.notOk(found.has('n'));
});

t.test('readParameters is silent about bad text', async (t) => {
  const { model, reported } = modelOf('namespace a { struct S {}; } using a::S; int x;');
  const { location } = model.items[0];
  t.equal(spell(model.readParameters('S *s, int', location)[0].type), 'a::S *');
  t.equal(model.readParameters('int )', location), undefined);
  t.same(reported, []);
});
