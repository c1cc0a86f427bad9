// Code insertion, the preprocessor's view of itself, and the directives that change a call.
// flags: -const -DFROM_COMMAND_LINE=3
%module "Deeply::Nested::Directives"

%begin %{
#define SECTIONS_BEGIN "begin"
%}
%wrapper %{
static const char *sections(void) { return SECTIONS_HEADER " wrapper"; }
%}
%header %{
#include <errno.h>
#include <stdarg.h>
#define SECTIONS_HEADER SECTIONS_RUNTIME " header"
%}
%insert("runtime") %{
#define SECTIONS_RUNTIME SECTIONS_BEGIN " runtime"
%}
%init %{
  sv_setpv(get_sv("Deeply::Nested::Directives::SECTIONS", GV_ADD), sections());
%}

#if defined SWIG && defined SWIGPERL && defined SWIGPERL5 && SWIG_VERSION >= 0x040000
#define IS_LIKE_SWIG 1
#endif
#define GIVEN FROM_COMMAND_LINE

%define SCALER(NAME, FACTOR)
%inline %{ int times_##NAME(int value) { return FACTOR * value; } %}
%constant const char *NAME##_text = #FACTOR;
%enddef
SCALER(ten, 10)

%exception checked_root {
  errno = 0;
  $action
  if (errno) croak("$name failed with %d", errno);
}
%contract bounded(int value, int limit) {
require:
  value >= 0;
ensure:
  bounded <= limit;
}
%callback("%s_pointer");
%inline %{ int negated(int value) { return -value; } %}
%nocallback;
%varargs(3, int number = 0) total;
%varargs(const char *text) first_letter;
%types(Header = Message);
%rename("%(strip:[lib_])s", regextarget=1) "^lib_";
%rename("%(camelcase)s") snake_case_name;

%inline %{
int checked_root(int square) {
  int root = 0;
  if (square < 0) errno = EDOM;
  while (root * root < square) root++;
  return root;
}
int bounded(int value, int limit) { (void)limit; return 2 * value; }
int call_with(int (*function)(int), int value) { return function(value); }
int total(int first, ...) {
  va_list rest;
  int next;
  va_start(rest, first);
  while ((next = va_arg(rest, int))) first += next;
  va_end(rest);
  return first;
}
char first_letter(int skipped, ...) {
  va_list rest;
  char letter;
  va_start(rest, skipped);
  letter = va_arg(rest, const char *)[skipped];
  va_end(rest);
  return letter;
}
typedef struct { int kind; } Message;
typedef struct { int kind, length; } Header;
int kind_of(Message *message) { return message->kind; }
int lib_version(void) { return 4; }
int snake_case_name(void) { return 5; }
%}

%{
XS(count_arguments) {
  dXSARGS;
  XSRETURN_IV(items);
}
%}
%native(argument_count) void count_arguments();

%pragma(perl5) code="our $FROM_PRAGMA = 'pragma';"
%perlcode %{
our @EXPORT_OK = qw(times_ten times_hundred);
sub times_hundred { return times_ten(times_ten($_[0])) }
%}
