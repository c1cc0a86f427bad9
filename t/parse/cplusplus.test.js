import t from 'tap';
import { outline, showExpression } from './outline.js';
import { statementsOf } from './support.js';

function check(title, cases, read = (source) => statementsOf(source)) {
  t.test(title, async (t) => {
    for (const [source, expected] of cases) t.equal(outline(read(source)), expected, source);
  });
}

const membersOf = (source) => statementsOf(`struct A { ${source} };`)[0].definition.members;

check('classes', [
  ['class A final : B, virtual public ::n::C<int> { public: int a; };', 'class A final : B, public virtual ::n::C<int> {public; a: int}'],
  ['struct [[nodiscard]] alignas(8) A::B {};', 'struct A::B {}'],
  ['class API Shape : public Base {}; struct API Dot { int x; };', 'class Shape : public Base {}; struct Dot {x: int}'],
  ['struct Dot origin{0, 0};', 'origin: struct Dot = { 0 , 0 }'],
  ['enum class E : unsigned char { a = 1 };', 'enum class E : unsigned char {a = 1}'],
  ['enum struct F; enum G : int;', 'enum class F; enum G : int'],
  ['A::A(T) try : b(1), c{2} {} catch (...) {} A::~A() {}', 'constructor A::A: (T) -> void body; destructor A::~A: () -> void body'],
]);

check(
  'members',
  [
    ['explicit(true) A(T); virtual ~A() = 0;', 'explicit constructor A: (T) -> void; virtual destructor ~A: () -> void pure'],
    ['A(A &&) noexcept = default;', 'constructor A: (&&A) noexcept -> void defaulted'],
    ['void f() = delete; int g() final;', 'f: () -> void deleted; g: () -> int override final'],
    ['T (*f)(int); T (A::*g)() const; T (&h())[2];', 'f: *(int) -> T; g: A::*() const -> T; h: () -> &[2]T'],
    ['auto f() const && noexcept(false) -> T * override;', 'f: () const && -> *T override'],
    ['void f() throw(int, E *); void g() throw();', 'f: () throw(int, *E) -> void; g: () throw() -> void'],
    ['friend class B; friend T; template <class U> friend struct C; friend int f(A) { return 0; }', 'friend f: (A) -> int body'],
    ['using B::B, typename B::t; B::old; using enum E;', 'using B::B; using B::t; using B::old; using-enum E'],
    ['static constexpr int a{1}; mutable int b : 2 = 1;', 'static constexpr a: int = { 1 }; mutable b: int bits 2 = 1'],
    ['int final, override, requires, concept;', 'final: int, override: int, requires: int, concept: int'],
  ],
  membersOf,
);

check(
  'operators',
  [
    ['int operator()(int); int operator[](int);', 'operator (): (int) -> int; operator []: (int) -> int'],
    ['void *operator new[](size_t); T operator<=>(T);', 'operator new[]: (size_t) -> *void; operator <=>: (T) -> T'],
    ['bool operator not(); bool operator and(T);', 'operator !: () -> bool; operator &&: (T) -> bool'],
    ['operator const V<int> *() const;', 'conversion operator *const V<int>: () const -> *const V<int>'],
    ['friend T operator< <>(T); friend T operator""_km(int);', 'friend operator <<>: (T) -> T; friend operator ""_km: (int) -> T'],
  ],
  membersOf,
);

check('namespaces and aliases', [
  ['namespace a::inline b { int x; } namespace {}', 'namespace a {inline namespace b {x: int}}; namespace {}'],
  ['namespace s = a::b; using namespace ::a;', 'namespace s = a::b; using-namespace ::a'],
  ['extern "C" { int a; } extern "C++" int b;', 'linkage C {a: int}; linkage C++ {b: int}'],
  ['using F [[deprecated]] = int (*)(T);', 'typedef F: *(T) -> int'],
  ['decltype(a)::type b; decltype(auto) c = 1; std::integral auto d = 2;', 'b: decltype<`a`>::type; c: auto = 1; d: auto = 2'],
]);

check('initializers and default arguments', [
  ['Dot a(1, 2), b(x + y); Dot c(T);', 'a: Dot = ( 1 , 2 ), b: Dot = ( x + y ); c: (T) -> Dot'],
  ['void f(M m = M<A, B>(), int n = 0);', 'f: (m: M = M < A , B > ( ), n: int = 0) -> void'],
  ['void f(bool a = x < 1, bool b = y > 2);', 'f: (a: bool = x < 1, b: bool = y > 2) -> void'],
  ['auto f = [](int a) mutable -> int { return a; }, g = 1;', 'f: auto = [ ] ( int a ) mutable -> int { return a ; }, g: auto = 1'],
  ['void f(int...); void g(char *s...);', 'f: (int, varargs) -> void; g: (s: *char, varargs) -> void'],
]);

check('templates', [
  ['template <class T = V<int>, int N = (1 > 2)> struct A;', 'template<class T = V<int>, int N = `( 1 > 2 )`> forward struct A'],
  ['template <template <class> class C, typename T::n N, class...> int v;', 'template<template<class> C, T::n N, class ...> v: int'],
  ['template <class... T> void f(T &&...a, V<T...>, T...);', 'template<class ... T> f: (a: ... &&T, V<T...>, ... T) -> void'],
  ['template <> struct A<int *, 3> {};', 'template<> struct A<*int, `3`> {}'],
  ['template <class T> template <class U> void A<T>::f() {}', 'template<class T> template<class U> A<T>::f: () -> void body'],
  ['template <class T> using P = typename T::template U<int>::p;', 'template<class T> typedef P: T::U<int>::p'],
  ['template class A<int>; extern template void f<int>(int); template <class T> A(T) -> A<T>;', ''],
  ['template <class T> concept C = requires(T a) { a < a; } && D<T, int>;', 'template<class T> concept C'],
  ['template <C T> requires D<T> && (N > 1) T f(T) requires requires { 1; } {}', 'template<C T> f: (T) -> T body'],
]);

check('template arguments', [
  ['A<B<C<int>>> a; A<B<int> > b;', 'a: A<B<C<int>>>; b: A<B<int>>'],
  ['void f(A<B<int>>= {});', 'f: (A<B<int>> = { }) -> void'],
  ['F<int(T, U *)> a; F<g(1), N + 1, &x, sizeof...(T)> b;', 'a: F<(T, *U) -> int>; b: F<`g ( 1 )`, `N + 1`, `& x`, `sizeof ... ( T )`>'],
  ['A<N < 3, int> a; A<N >= 3> b; A<!B<T>> c;', 'a: A<`N < 3`, int>; b: A<`N >= 3`>; c: A<`! B < T >`>'],
  ['A<N < cast<int>(M)> a;', 'a: A<`N < cast < int > ( M )`>'],
]);

t.test('an argument read as a type keeps its tokens, with its half of >>', async (t) => {
  const [argument] = statementsOf('A<v<int>> a;')[0].declarators[0].type.name.last.templateArguments;
  t.equal(showExpression(argument.tokens), 'v < int >');
});
