/* Checks on arguments, by parameter name. `Number` and `Pointer` are there to be applied to other types. */

%include <exception.i>

#define NACRE_CONSTRAINED(NAME) \
  signed char NAME, unsigned char NAME, short NAME, unsigned short NAME, int NAME, unsigned int NAME, long NAME, unsigned long NAME, \
  long long NAME, unsigned long long NAME, size_t NAME, NACRE_INTEGER NAME, float NAME, double NAME, long double NAME, Number NAME

%typemap(check) NACRE_CONSTRAINED(POSITIVE) "if ($1 <= 0) SWIG_exception(SWIG_ValueError, \"Expected a positive value.\");"
%typemap(check) NACRE_CONSTRAINED(NEGATIVE) "if (!NACRE_IS_NEGATIVE($1)) SWIG_exception(SWIG_ValueError, \"Expected a negative value.\");"
%typemap(check) NACRE_CONSTRAINED(NONNEGATIVE) "if (NACRE_IS_NEGATIVE($1)) SWIG_exception(SWIG_ValueError, \"Expected a non-negative value.\");"
%typemap(check) NACRE_CONSTRAINED(NONPOSITIVE) "if ($1 > 0) SWIG_exception(SWIG_ValueError, \"Expected a non-positive value.\");"
%typemap(check) NACRE_CONSTRAINED(NONZERO) "if ($1 == 0) SWIG_exception(SWIG_ValueError, \"Expected a nonzero value.\");"

%typemap(check) SWIGTYPE *NONNULL, void *NONNULL, Pointer NONNULL "if (!$1) SWIG_exception(SWIG_NullReferenceError, \"Received a NULL pointer.\");"

%define %nacre_aligned(BYTES)
%typemap(check) SWIGTYPE *ALIGN##BYTES, void *ALIGN##BYTES, Pointer ALIGN##BYTES
  "if (PTR2UV($1) % " #BYTES ") SWIG_exception(SWIG_ValueError, \"Pointer must be " #BYTES "-byte aligned.\");"
%enddef

%nacre_aligned(2)
%nacre_aligned(4)
%nacre_aligned(8)
