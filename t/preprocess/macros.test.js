import t from 'tap';
import { complaints, expand } from './support.js';

function expands(cases, request) {
  for (const [name, text, wanted] of cases) t.equal(expand(text, request), wanted, name);
}

expands([
  ['a name without arguments is no call', '#define f(x) x\nint f; f (1)', 'int f ; 1'],
  ['self-reference', '#define f(x) f(x) + g(x)\n#define g(x) f(x)\nf(f(1))', 'f ( f ( 1 ) + f ( 1 ) ) + f ( f ( 1 ) + f ( 1 ) )'],
  ['arguments from after the expansion', '#define f(x) g\n#define g(x) <x>\nf(1)(2)', '< 2 >'],
  ['stringizing', String.raw`#define s(x) #x` + '\n' + String.raw`s( a  /* c */ "\n" )`, String.raw`"a \"\\n\""`],
  ['pasting empty arguments', '#define c(a, b, d) a ## b ## d\nc(,x,) c(x,,y) c(,,)', 'x xy'],
  ['a paste that makes no token', '#define c(a, b) a ## b\nc(x, ;)', 'x ;'],
  ['comma elision', '#define f(a, ...) g(a, ##__VA_ARGS__)\nf(1) f(1, 2, 3)', 'g ( 1 ) g ( 1 , 2 , 3 )'],
  ['__VA_OPT__', '#define f(a, rest...) a __VA_OPT__(= (rest))\nf(x) f(y, 1)', 'x y = ( 1 )'],
  ['directives among arguments', '#define f(x) x\nf(\n#if 0\na\n#else\nb\n#endif\n)', 'b'],
  ['position', '#define at() __FILE__ __LINE__\n\nat()', '"test.i" 3'],
  ['the same definition twice', '#define f(x) x + 1\n#define f(x) x + 1\nf(2)', '2 + 1'],
]);

expands([
  ['constants are expanded where they are defined', '#define A 1\n#define B (A + C)\n#define C 2', '[A = 1] [B = ( 1 + C )] [C = 2]'],
  ['what is no constant', '#define E\n#define F(x) 1\n%define G 1 %enddef\n#define H E', ''],
  ['a bad call in an unused body is no error', '#define f(a, b) a\n#define X f(1)', '[X = f ( 1 )]'],
]);

expands([
  ['blocks', '%define M(T)\n%{ T new_ ## T(); s = #T; %}\n%enddef\nM(int)', '%{ int new_int(); s = "int"; %}'],
  ['strings', '%define M(T) "a T, Ts" %enddef\nM(int)', '"a int, Ts"'],
  ['backquotes', '#define q(x) `x`\nq(a b) q("c")', '"a b" "c"'],
  ['mangling', '#define m(...) #@__VA_ARGS__ ##@__VA_ARGS__\nm(a::b<c d, e> *)', 'a_b_Sl_c_SS_d_Sc_e_Sg__Sm_ "a_b_Sl_c_SS_d_Sc_e_Sg__Sm_"'],
  ['% names', '%define %a 1 %enddef\n%define %b() 2 %enddef\n%a() %b() %b %c', '1 ( ) 2 %b %c'],
  ['conditions wait for the call', '%define M(T)\n#if #T == "int"\nyes\n#else\nno\n#endif\n%enddef\nM(int) M(char)', 'yes no'],
  ['definitions within', '%define M(N)\n#define N##_MAX 3\n%define N##_of(x) [x]\n%enddef\n%enddef\nM(a) a_of(a_MAX)', '[a_MAX = 3] [ 3 ]'],
  ['variadics', '%define M(a, ...) f(a, ##__VA_ARGS__) __VA_OPT__(#__VA_ARGS__) %enddef\nM(1) M(1, 2, 3)', 'f ( 1 ) f ( 1 , 2 , 3 ) "2,3"'],
  ['recursion', '%define E(a, ...) <a>\n#if #__VA_ARGS__ != ""\nE(__VA_ARGS__)\n#endif\n%enddef\nE(1, 2, 3)', '< 1 > < 2 > < 3 >'],
  ['mutual recursion', '%define A(x) B(x) %enddef\n%define B(x)\n#if x < 2\nx A(x+1)\n#endif\n%enddef\nA(0)', '0 0 + 1'],
  ['recursion that nothing could end', '%define f(x) f(x, 0) %enddef\nf(1)', 'f ( 1 , 0 )'],
  ['commas hidden by a macro', '#define %arg(x...) x\n%define M(T) <T> %enddef\nM(%arg(a, b))', '< a , b >'],
  ['a block in a file is left alone', '%define N 1 %enddef\n%{ N %}', '%{ N %}'],
  ['a block from a macro is expanded', '%define N 1 %enddef\n%define M %{ N "N"\n#ifdef N\n%} %enddef\nM', '%{ 1 "N"\n#ifdef N\n%}'],
  ['Perl comments', "%define M(f)\n%{\n## don't\n# f\nsub f {}\n%}\n%enddef\nM(g)", "%{\n## don't\n# g\nsub g {}\n%}"],
  ['a lone quote in a block', '%define M(f) %{ tr/"//; %} f ## _get %enddef\nM(g)', '%{ tr/"//; %} g_get'],
  ['a comment at the end', '%define M(x) x // why\n%enddef\nM(1) 2', '1 2'],
  ['%inline', '%define N 1 %enddef\n%inline %{ int a = N; %}', '%inline %{ int a = N; %} [inline int a = 1 ; ]'],
  ['%inline with braces', '%define N 1 %enddef\n%inline { int a[] = {N}; }', '%inline %{ int a[] = {1}; %} [inline int a [ ] = { 1 } ; ]'],
  ['%inline that names its macro', '%define M %inline %{M%} %enddef\nM', '%inline %{M%} [inline M ]'],
]);

t.equal(expand('#define s(x) "x"\ns(1)'), '"1"', 'in an interface file a parameter is replaced within strings');
t.equal(expand('#define s(x) "x"\ns(1)', { input: 'test.h' }), '"x"', 'in a header it is not');

t.equal(expand('SWIG SWIGPERL SWIGPERL5 NACRE SWIG_VERSION __STDC__ __cplusplus'), '1 1 1 1 0x040500 1 __cplusplus');
t.equal(expand('__cplusplus', { cplusplus: true }), '199711L');
t.equal(expand('__cplusplus', { cplusplus: true, standard: 'c++17' }), '201703L');
t.equal(expand('__STDC_VERSION__', { standard: 'c11' }), '201112L');
t.equal(expand('A B C(2) SWIG', { defines: ['A', 'B=1', 'B=a=b', 'C(x)=-x'], undefines: ['SWIG'] }), '1 a = b - 2 SWIG');

t.same(complaints('#define f(a, b) a\nf(1)\nf(1,'), [
  "2:1 error Macro 'f' expects 2 arguments, but is given 1", "3:1 error Unterminated call invoking macro 'f'",
]);
t.same(complaints('#define A 1\n#define A 2'), ["2:9 error Macro 'A' redefined"]);
t.same(complaints('#define A 1\n#define A 2', { input: 'test.h' }), ["2:9 302 Macro 'A' redefined"]);
const badHeads = complaints('#define f(..., a)\n#define g(a\n#define h(a@)\n#define 3');
t.same(badHeads.map((line) => line.split(' ')[0]), ['1:14', '2:9', '3:12', '4:9']);
t.same(complaints('%define M\nint x;'), ['1:1 error Missing %enddef for macro starting here']);
