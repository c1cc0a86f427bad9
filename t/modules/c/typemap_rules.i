// The typemap engine: each method and its turn, which pattern wins, special variables and fragments.
%module typemap_rules

%{
static char notes[1024];
static void note(const char *text) { strcat(strcat(notes, *notes ? " " : ""), text); }
%}
%inline %{
const char *take_notes(void) {
  static char taken[sizeof notes];
  strcpy(taken, notes);
  *notes = 0;
  return taken;
}
typedef int Step;
typedef struct Box { int size; } Box;
%}

/* The methods, in their order. */
%typemap(arginit) Step "note(\"arginit$argnum\"); $1 = 0;"
%typemap(default) Step optional "note(\"default$argnum\"); $1 = 5;"
%typemap(in) Step "note(\"in$argnum\"); $1 = (Step)SvIV($input);"
%typemap(check) Step { note("check$argnum"); if ($1 < 0) SWIG_croak("negative $1_name"); }
%typemap(argout) Step "if (result) note(\"argout$argnum\");"
%typemap(freearg) Step "note(\"freearg$argnum\");"
%typemap(out) Step "note(\"out\"); $result = sv_2mortal(newSViv($1)); argvi++;"
%typemap(newfree) Step "note(\"newfree\");"
%typemap(ret) Step "note(\"ret\");"
%typemap(varin) Step "$1 = 10 * (Step)SvIV($input);"
%typemap(varout) Step "sv_setiv($result, $1 + 1);"
%newobject stages;
%exception stages { note("before"); $action note("after:$name:$symname"); }
%inline %{
Step stages(Step required, Step optional) { note("call"); return required + optional; }
Step stored;
%}

/* A parameter that takes no argument is set up before those that do. */
%typemap(in, numinputs=0) int measured (int *_global_length) "_global_length = &$1;"
%typemap(in) const char *measure "$1 = SvPV_nolen($input); *_global_length = (int)strlen($1);"
%inline %{ char last_of(const char *measure, int measured) { return measure[measured - 1]; } %}

/* Which pattern wins. */
%define NOTING(PATTERN...)
%typemap(in) PATTERN { note(`PATTERN`); $1 = 0; }
%enddef
NOTING(long)
NOTING(long named)
NOTING(Metres)
NOTING(const long *)
NOTING(long *)
NOTING(long [ANY])
NOTING(long [2])
NOTING(SWIGTYPE **)
NOTING(enum SWIGTYPE)
%typemap(in) (long named, long second) { note("both"); $1 = $2 = 0; }
%inline %{
typedef long Metres, Seconds;
typedef Metres Height;
enum Mode { QUIET };
#define USE(a, b) (void)a; (void)b;
void by_name(long other, long named) { USE(other, named) }
void by_typedef(Height a, Seconds named) { USE(a, named) }
void by_qualifier(const long a, const long *b, long *const c, volatile long *d) { USE(a, b) USE(c, d) }
void by_dimension(long a[2], long b[3], long c[]) { USE(a, b) (void)c; }
void by_default(Box **a, enum Mode b) { USE(a, b) }
void by_length(long named, long second) { USE(named, second) }
%}
%typemap(in) long named;
%typemap(in) short = Metres;
%inline %{ void after_changes(long named, short copied) { USE(named, copied) } %}

/* A typemap for writable strings leaves constant ones alone. */
%typemap(out) char * "note(\"freed\"); $result = sv_2mortal(newSVpv($1, 0)); argvi++; free($1);"
%typemap(freearg) char * "note(\"released\");"
%inline %{
char *allocated(char *text) { return strcpy((char *)malloc(strlen(text) + 1), text); }
const char *borrowed(const char *text) { return text; }
%}

/* Special variables. */
%typemap(in, numinputs=0) const Box *described {
  note("$symname|$argnum|$1_name|$1_type|$1_ltype|$*1_ltype|$&1_ltype|$1_basetype|$1_mangle|$1_descriptor");
  $1 = 0;
}
%typemap(in, numinputs=0) double described[ANY][ANY] { note("$1_dim0|$1_dim1|$1_basetype"); $1 = 0; }
%rename(described) described_in_c;
%inline %{
void described_in_c(int first, const Box *described) { USE(first, described) }
void dimensions(double described[2][7]) { (void)described; }
%}

%typemap(in) unsigned doubled { $typemap(in, unsigned) $1 *= 2; }
%typemap(in) unsigned kept (unsigned original) "original = $1 = (unsigned)SvUV($input);"
%typemap(argout) unsigned kept "$result = sv_2mortal(newSVuv(original$argnum + items)); argvi++;"
%inline %{ unsigned reuse(unsigned doubled, unsigned kept) { return doubled + kept; } %}

/* Nacre's own variables. */
%typemap(in) Level "$1 = (Level)NACRE_TO_INTEGER(unsigned char, $input, $site);"
%typemap(in, numinputs=0) signed char origin "note(\"$1_pattern|$1_type\"); note($utf8 ? \"text\" : \"bytes\"); $1 = 0;"
%apply signed char origin { Level origin };
%feature("utf8") applied;
%inline %{
typedef int Level;
int level(Level given) { return given; }
void applied(Level origin) { (void)origin; }
%}

/* Fragments come once, after those that they need, and only if used. */
%fragment("square", "header") %{ static int square(int value) { return value * value; } %}
%fragment("fourth_power", "header", fragment="square") %{ static int fourth_power(int value) { return square(square(value)); } %}
%fragment("unused", "header") %{
#error this fragment is not needed
%}
%typemap(in, fragment="fourth_power") int raised "$1 = fourth_power((int)SvIV($input));"
%typemap(in, fragment="square", noblock=1) int squared { $1 = square((int)SvIV($input)); }
%typemap(in, fragment="unused") int never ""
%inline %{ int powers(int raised, int squared) { return raised + squared; } %}
