import t from 'tap';
import { complaintsAbout, modelOf, signatureOf, wrapped } from './support.js';

const chain = (count, link) => Array.from({ length: count }, (_, index) => link(index + 1, index)).join('\n');

/** The message of the limit that `text` passes, and the word that it points at. */
function limitPassed(text) {
  try {
    modelOf(text);
  } catch ({ message, location }) {
    return `${/\w+/.exec(location.file.text.slice(location.offset))}: ${message}`;
  }
  return 'none';
}

t.test('endless recursion is an error at the template', async (t) => {
  t.match(complaintsAbout('template<class T> struct A { %template() A<T *>; %template() A<const T *>; }; %template(X) A<int>;'), [
    /nested more than/,
  ]);
  t.match(limitPassed('template<int N> struct A : A<N + 1> {}; %template(X) A<0>;'), /Resolving 'A' goes more than 256 levels/);
  t.match(limitPassed('template<class T> struct A { A<T *> next; }; %template(X) A<int>;'), /more than 256 levels/);
  t.match(
    limitPassed('template<class T, class U> struct A { typedef typename A<A<T, U>, A<T, U>>::t t; }; A<int, int>::t v;'),
    /20000 char/,
  );
});

t.test('recursion that only the compiler can end is a warning', async (t) => {
  const halving = 'template<int N> struct A { typedef typename A<N / 2>::t t; }; template<> struct A<0> { typedef int t; };';
  t.same(complaintsAbout(`${halving} A<sizeof(long)>::t v;`), [318]);
  t.same(complaintsAbout(`${halving} A<1024>::t v;`), []);
});

t.test('chains', async (t) => {
  const typedefs = (count) => `typedef int t0; ${chain(count, (n, before) => `typedef t${before} t${n};`)}`;
  const bases = (count) => `struct C0 { typedef long T; }; ${chain(count, (n, before) => `struct C${n} : C${before} {};`)}`;
  const choice = 'template<class T> struct V { int other(); }; template<> struct V<int> { int exact(); };';
  t.ok(wrapped(`${typedefs(600)} ${choice} %template(X) V<t600>;`).has('X.exact'), 'typedefs met at the far end');
  t.equal(signatureOf(wrapped(`${bases(600)} ${choice} %template(X) V<C600::T>; C600::T f();`).get('f')[0]), 'C0::T()', 'and bases');
  t.match(limitPassed(typedefs(2100)), /^t2000: .* more than 2000 typedefs/);
  t.match(limitPassed(bases(1100)), /^C1001: .* more than 1000 levels/);
  t.match(limitPassed(`typedef int t0; ${chain(60, (n, before) => `typedef void (*t${n})(t${before}, t${before});`)}`), /5000 parts/);
  t.same(complaintsAbout(`const int c0 = 1; ${chain(300, (n, before) => `const int c${n} = c${before};`)} enum { E = c300 };`), []);
});

t.test('a class that derives from itself loses that base', async (t) => {
  t.same(complaintsAbout('struct A : A {};'), [323]);
  t.same(wrapped('struct A : A {};').get('A')[0].bases, []);
});
