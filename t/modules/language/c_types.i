%module c_types

%{
#include <stdarg.h>
typedef unsigned short Later;
static Later successor(Later value) { return value + 1; }
%}
Later successor(Later value);
typedef unsigned short Later;

%extend tag {
  int doubled() { return 2 * $self->id; }
}
%callback("%s_pointer") negate;
%varargs(2, int value = 0) sum;

%inline %{
typedef struct tag { int id; } Tagged;

typedef struct {
  union { int number; struct { short low, high; } halves; } value;
  struct { int depth; } levels[2];
  struct Named { int n; } named;
  enum { IDLE = 4, BUSY } state;
} Record;

typedef const struct { int fixed; } Frozen;

int negate(int value) { return -value; }
int apply(int (*function)(int), int value) { return function(value); }

int sum(int first, ...) {
  va_list rest;
  va_start(rest, first);
  first += va_arg(rest, int);
  first += va_arg(rest, int);
  va_end(rest);
  return first;
}

#define MASK 0xffffffff
#define HUGE_COUNT (5000000000 + 1)
#define GREETING "hel" "lo"
%}
