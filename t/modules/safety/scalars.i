// flags: -noproxy
// with: ../../support/gauges.i
%module scalars

%{
static int buffers;
%}
%typemap(in) int *bumped (int value) "value = (int)SvIV($input); $1 = &value;"
%typemap(argout) int *bumped "sv_setiv_mg($input, *$1);"
%typemap(in) char *buffer "$1 = (char *)malloc(64); buffers++;"
%typemap(freearg) char *buffer "free($1); buffers--;"
%typemap(check) int mode {
  if ($1 == 1) croak("croak in C");
  if ($1 == 2) XSRETURN_UNDEF;
}

#define LARGEST 18446744073709551615ULL
#define SMALLEST (-9223372036854775807LL - 1)

%inline %{
#include <stdbool.h>
#include <stdint.h>
enum level { LOW = -1, HIGH = 2147483647 };
enum { NAMELESS };
struct inner { int n; };
struct record { uint64_t big; int64_t small; unsigned three : 3; int flag : 1; uint64_t wide : 60; struct inner inner; };
uint64_t counter;
const int fixed = 3;

int add(int a, int b) { return a + b; }
int8_t i8(int8_t n) { return n; }
uint32_t u32(uint32_t n) { return n; }
int64_t i64(int64_t n) { return n; }
uint64_t u64(uint64_t n) { return n; }
float single(float n) { return n; }
bool truth(bool b) { return b; }
char letter(char c) { return c; }
const char *echo(const char *text) { return text; }
void scribble(char *text) { text[0] = '!'; }
int both(const char *read, char *written) { written[0] = '!'; return read[1]; }
void bump(int *bumped) { ++*bumped; }
int attempt(char *buffer, int mode) { (void)buffer; return mode; }
int leftovers(void) { return buffers; }
%}
