// libs: -lm
// with: ../../support/gauges.i
%module scalars
%include <typemaps.i>
%include <constraints.i>
%include <cpointer.i>
%include <inttypes.i>
%include <math.i>
%include <windows.i>
%include <complex.i>

%pointer_class(int, Int)
%apply Number POSITIVE { Count count };

%{
typedef unsigned long DWORD;
typedef intptr_t LONG_PTR;
#define WINAPI
typedef struct { int degrees; } Angle;
%}

%fragment(SWIG_AsVal_frag(Angle), "header", fragment=SWIG_AsVal_frag(int)) {
SWIGINTERN int SWIG_AsVal_dec(Angle)(SV *value, Angle *angle) { return SWIG_AsVal(int)(value, angle ? &angle->degrees : NULL); }
}
%fragment(SWIG_From_frag(Angle), "header", fragment="SWIG_From_int") {
SWIGINTERN SV *SWIG_From_dec(Angle)(Angle angle) { return SWIG_From_int SWIG_PERL_CALL_ARGS_1(angle.degrees); }
}
%typemaps_asvalfromn(%checkcode(INT32), Angle)

%typemap(in, fragment=SWIG_As_frag(unsigned long)) unsigned long lenient { $1 = SWIG_As(unsigned long)($input); }
%typemap(in) char *copied (int allocation = SWIG_NEWOBJ, size_t size = 0) {
  if (!SWIG_IsOK(SWIG_AsCharPtrAndSize($input, &$1, &size, &allocation))) SWIG_croak("no string");
}
%typemap(argout) char *copied { %append_output(SWIG_FromCharPtrAndSize($1, size$argnum)); %append_output(SWIG_From_double(0.5)); }
%typemap(freearg) char *copied { if (allocation$argnum == SWIG_NEWOBJ) free($1); }

%inline %{
typedef unsigned Count;
int peek(int *INPUT) { return INPUT ? *INPUT : -1; }
void bump(int *INOUT) { ++*INOUT; }
void initial(char *OUTPUT) { *OUTPUT = 'n'; }
void halve(double *REFERENCE) { *REFERENCE /= 2; }
void checked(Count count, double NONZERO, unsigned NONNEGATIVE, Int *NONNULL) { (void)count, (void)NONZERO, (void)NONNEGATIVE, (void)NONNULL; }
int_fast16_t fastest(int_fast16_t value) { return value; }
size_t fastest_size(void) { return sizeof(int_fast16_t); }
DWORD WINAPI from_windows(LONG_PTR value) { return (DWORD)-value; }
Angle opposite(Angle angle) { angle.degrees += 180; return angle; }
Angle heading;
unsigned long or_zero(unsigned long lenient) { return lenient; }
void echo(char *copied) { (void)copied; }
double complex times_i(double complex number) { return number * I; }
float complex impedance;
%}
