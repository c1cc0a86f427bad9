// Arguments that carry results: typemaps.i, and the typemaps that users write for the same ends.
%module parameters
%include "typemaps.i"

%{
static void product(int a, int b, int *out) { *out = a * b; }
static double difference(double *a, double *b) { return *a - *b; }
static void halve(unsigned *value) { *value /= 2; }
static void accumulate(int amount, double *total) { *total += amount; }
%}
void product(int, int, int *OUTPUT);
double difference(double *INPUT, double *INPUT);
void halve(unsigned *INOUT);
void accumulate(int amount, double *REFERENCE);

%apply int *OUTPUT { int *quotient, int *rest };
%apply long long *INOUT { long long *left, long long *right };
%inline %{
int divide(int a, int *quotient, int b, int *rest) { *quotient = a / b; *rest = a % b; return *rest == 0; }
void swap(long long *left, long long *right) { long long kept = *left; *left = *right; *right = kept; }
%}
%clear int *rest;
%inline %{ int is_absent(int *rest) { return !rest; } %}

/* An array reference for a NULL-terminated list of strings, in both directions. */
%typemap(in) char ** {
  AV *list;
  SSize_t index, count;
  if (!SvROK($input) || SvTYPE(SvRV($input)) != SVt_PVAV) croak("Argument $argnum of $symname is not an array");
  list = (AV *)SvRV($input);
  count = av_len(list) + 1;
  $1 = (char **)calloc(count + 1, sizeof(char *));
  for (index = 0; index < count; index++) $1[index] = SvPV_nolen(*av_fetch(list, index, 1));
}
%typemap(freearg) char ** "free($1);"
%typemap(out) char ** {
  AV *list = newAV();
  char **each;
  for (each = $1; *each; each++) av_push(list, newSVpv(*each, 0));
  $result = sv_2mortal(newRV_noinc((SV *)list));
  argvi++;
}
%inline %{ char **all_but_first(char **names) { return names + 1; } %}

%typemap(in) (const char *bytes, int size) (STRLEN length) { $1 = SvPV($input, length); $2 = ($2_ltype)length; }
%inline %{
int occurrences(char wanted, const char *bytes, int size) {
  int found = 0;
  while (size--) found += bytes[size] == wanted;
  return found;
}
%}

/* More results than arguments. */
%typemap(in, numinputs=0) int powers[ANY] (int storage[$1_dim0]) "$1 = storage;"
%typemap(argout) int powers[ANY] {
  int index;
  EXTEND(sp, argvi + $1_dim0);
  for (index = 0; index < $1_dim0; index++) {
    $result = sv_2mortal(newSViv($1[index]));
    argvi++;
  }
}
%inline %{
void powers_of(int base, int powers[5]) {
  int index;
  for (index = 0; index < 5; index++) powers[index] = index ? powers[index - 1] * base : 1;
}
%}

/* A result through the caller's own reference, which an earlier result has displaced from the stack. */
%typemap(in) float *updated (float value) {
  if (!SvROK($input)) croak("expected a reference\n");
  value = (float)SvNV(SvRV($input));
  $1 = &value;
}
%typemap(argout) float *updated "sv_setnv(SvRV($input), *$1);"
%inline %{ int round_down(float *updated) { *updated = (float)(int)*updated; return 1; } %}

/* An array member, from and to an array reference. */
%typemap(in) short [ANY] (short items_in[$1_dim0]) {
  int index;
  for (index = 0; index < $1_dim0; index++) items_in[index] = (short)SvIV(*av_fetch((AV *)SvRV($input), index, 1));
  $1 = items_in;
}
%typemap(memberin) short [ANY] {
  int index;
  for (index = 0; index < $1_dim0; index++) $1[index] = $input[$1_dim0 - 1 - index];
}
%typemap(out) short [ANY] {
  AV *list = newAV();
  int index;
  for (index = 0; index < $1_dim0; index++) av_push(list, newSViv($1[index]));
  $result = sv_2mortal(newRV_noinc((SV *)list));
  argvi++;
}
%inline %{ typedef struct { short backwards[3]; } Rack; %}

/* Pointers by hand. */
%typemap(in) Rack *or_spare {
  static Rack spare = { { -1, -1, -1 } };
  if (SWIG_ConvertPtr($input, (void **)&$1, $1_descriptor, 0) == -1) $1 = &spare;
}
%typemap(in, numinputs=0) Rack **made (Rack *rack) "$1 = &rack;"
%typemap(argout) Rack **made {
  $result = sv_newmortal();
  SWIG_MakePtr($result, *$1, $descriptor(Rack *), SWIG_OWNER | SWIG_SHADOW);
  argvi++;
}
%typemap(out) void *as_rack { $result = SWIG_NewPointerObj($1, SWIGTYPE_p_Rack, SWIG_SHADOW); argvi++; }
%inline %{
int front(Rack *or_spare) { return or_spare->backwards[0]; }
void make_rack(Rack **made) { *made = (Rack *)calloc(1, sizeof **made); }
void *as_rack(void *anything) { return anything; }
%}
