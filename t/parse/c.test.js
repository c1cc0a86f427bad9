import t from 'tap';
import { outline } from './outline.js';
import { statementsOf } from './support.js';

function check(title, cases) {
  t.test(title, async (t) => {
    for (const [source, expected] of cases) t.equal(outline(statementsOf(source, false)), expected, source);
  });
}

check('built-in types have one spelling', [
  ['long unsigned int long a;', 'a: unsigned long long'],
  ['signed a; unsigned b; short int signed c; char signed d;', 'a: int; b: unsigned int; c: short; d: signed char'],
  ['double long a; _Bool b; unsigned __int128 c;', 'a: long double; b: bool; c: unsigned __int128'],
  ['_Complex float a; double complex b; _Complex _Float32 c;', 'a: float _Complex; b: double _Complex; c: _Float32 _Complex'],
  ['double complex;', 'complex: double'],
  ['typedef int bool;', 'typedef bool: int'],
  ['int const static volatile a;', 'static a: const volatile int'],
]);

check('declarators', [
  ['int *a[3], (*b)[3], c[2][4];', 'a: [3]*int, b: *[3]int, c: [2][4]int'],
  ['char const *const *volatile p;', 'p: volatile *const *const char'],
  ['void (*signal(int, void (*h)(int)))(int);', 'signal: (int, h: *(int) -> void) -> *(int) -> void'],
  ['T (f)(U); T (*g)(void); T (x);', 'f: (U) -> T; g: *() -> T; x: T'],
  ['typedef T (handler)(int);', 'typedef handler: (int) -> T'],
  ['void f(int (g)(int), int (T), int (*)[2], int []);', 'f: (g: (int) -> int, (T) -> int, *[2]int, []int) -> void'],
  ['void f(int a[static 3], int b[restrict], int c[*]);', 'f: (a: [3]int, b: []int, c: []int) -> void'],
  ['int printf(const char *restrict, ...);', 'printf: (*const char, varargs) -> int'],
  ['int a = f(1, 2), b[] = {1, 2}, c = x %y;', 'a: int = f ( 1 , 2 ), b: []int = { 1 , 2 }, c: int = x % y'],
  ['static inline int f(void) { return "}"[0]; } int x;', 'static inline f: () -> int body; x: int'],
]);

check('structs, unions and enums', [
  ['struct s; enum e;', 'forward struct s; forward enum e'],
  ['typedef struct s { int a : 3, : 2, b; } s, *p;', 'typedef struct s {a: int bits 3, b: int} s: defined, p: *defined'],
  ['struct s { union { int a; }; struct { int b; } const in; };', 'struct s {union {a: int}; struct {b: int} in: const defined}'],
  ['enum { A, B = A < 2, C = B > 1, } e;', 'enum {A, B = A < 2, C = B > 1} e: defined'],
  ['struct s *f(enum e, union u v);', 'f: (enum e, v: union u) -> *struct s'],
]);

check('what compilers add', [
  ['__extension__ extern int __attribute__((a(1))) f(int) __asm__("g") __attribute__((b));', 'extern f: (int) -> int'],
  ['__declspec(dllimport) T __stdcall f(T (__cdecl *g)(int));', 'f: (g: *(int) -> T) -> T'],
  ['struct __attribute__((packed)) s { _Alignas(8) int a : 2 __attribute__((x)); } __attribute__((y));', 'struct s {a: int bits 2}'],
  ['enum { A __attribute__((deprecated)) = 1 };', 'enum {A = 1}'],
  ['_Atomic int a; _Atomic(long *) b; _Thread_local int c;', 'a: int; b: *long; threadlocal c: int'],
  ['_Static_assert(1, "x"); __asm__("nop"); __typeof__(a) b;', 'b: decltype(a)'],
]);

check('calls of unknown macros are passed over', [
  ['HANDLE(h); PAIR(a, b); INIT() { x; } int a;', 'a: int'],
  ['struct s { HEADER; int a; };', 'struct s {a: int}'],
]);

check("C++'s keywords are names", [
  ['struct class { int operator; void (*delete)(int this); };', 'struct class {operator: int; delete: *(this: int) -> void}'],
  ['template namespace(private virtual);', 'namespace: (virtual: private) -> template'],
]);

check('a #define follows what it interrupts, unless that is code', [
  ['enum {\nA,\n#define X 1\nB };', 'enum {A, B}; define X 1'],
  ['enum { A,\n#define A 0\n};', 'enum {A}'],
  ['void f(int a,\n#define X 1\nint b); int c;', 'f: (a: int, b: int) -> void; define X 1; c: int'],
  ['struct s { int a;\n#define X 1\n};', 'struct s {a: int; define X 1}'],
  ['void f() {\n#define X 1\n}\n#define Y 2\n', 'f: () -> void body; define Y 2'],
]);
