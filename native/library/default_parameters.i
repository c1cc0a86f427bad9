/*
 * Pointers and references to numbers, as plain Perl values. As in SWIG, these need no %include.
 *
 *   INPUT      the caller passes a value; a real pointer, or undef for NULL, will do too
 *   OUTPUT     the caller passes nothing, and gets one more result
 *   INOUT      both
 */

#define NACRE_WITH_TEMP(TYPE, NAME) TYPE *NAME ($*1_ltype temp), TYPE &NAME ($*1_ltype temp)

%define %nacre_parameter_typemaps(KIND, PRECEDENCE, TYPE)
%typemap(in, fragment="runtime:parameters") TYPE *INPUT ($*1_ltype temp), TYPE *INOUT ($*1_ltype temp)
  "$1 = NACRE_IS_POINTER($input) || NACRE_IS_NULL($input) ? ($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, 0)\n"
  "  : (temp = ($*1_ltype)NACRE_TO_" #KIND "($1_pattern, $input, $site), &temp);"
%typemap(in, fragment="runtime:parameters") TYPE &INPUT ($*1_ltype temp), TYPE &INOUT ($*1_ltype temp)
  "$1 = NACRE_IS_POINTER($input) ? ($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, SWIG_POINTER_NO_NULL)\n"
  "  : (temp = ($*1_ltype)NACRE_TO_" #KIND "($1_pattern, $input, $site), &temp);"
%typemap(typecheck, precedence=PRECEDENCE) TYPE *INPUT, TYPE &INPUT, TYPE *INOUT, TYPE &INOUT
  "$1 = nacre_rank_pointer(aTHX_ $input, $1_descriptor, 0) ? 1 : NACRE_RANK_" #KIND "($1_pattern, $input);"
%typemap(in, numinputs=0) NACRE_WITH_TEMP(TYPE, OUTPUT) "temp = ($*1_ltype)0; $1 = &temp;"
%typemap(argout) TYPE *OUTPUT, TYPE &OUTPUT "NACRE_PUT_" #KIND "($1_pattern, *$1);"
%typemap(argout, fragment="runtime:parameters") TYPE *INOUT, TYPE &INOUT
  "if (!$1 || NACRE_IS_POINTER($input)) nacre_put(NACRE_OUT, sv_mortalcopy($input)); else NACRE_PUT_" #KIND "($1_pattern, *$1);"
%enddef

%define %nacre_for_each_number(MACRO)
MACRO(INTEGER, SWIG_TYPECHECK_INT8, signed char)
MACRO(INTEGER, SWIG_TYPECHECK_UINT8, unsigned char)
MACRO(INTEGER, SWIG_TYPECHECK_INT16, short)
MACRO(INTEGER, SWIG_TYPECHECK_UINT16, unsigned short)
MACRO(INTEGER, SWIG_TYPECHECK_INT32, int)
MACRO(INTEGER, SWIG_TYPECHECK_UINT32, unsigned int)
MACRO(INTEGER, SWIG_TYPECHECK_INT64, long)
MACRO(INTEGER, SWIG_TYPECHECK_UINT64, unsigned long)
MACRO(INTEGER, SWIG_TYPECHECK_INT128, long long)
MACRO(INTEGER, SWIG_TYPECHECK_UINT128, unsigned long long)
MACRO(INTEGER, SWIG_TYPECHECK_SIZE, size_t)
MACRO(INTEGER, SWIG_TYPECHECK_PTRDIFF, ptrdiff_t)
MACRO(INTEGER, SWIG_TYPECHECK_INT64, NACRE_INTEGER)
MACRO(NUMBER, SWIG_TYPECHECK_FLOAT, float)
MACRO(NUMBER, SWIG_TYPECHECK_DOUBLE, double)
MACRO(NUMBER, 91, long double)
MACRO(BOOL, SWIG_TYPECHECK_BOOL, bool)
%enddef

%nacre_for_each_number(%nacre_parameter_typemaps)
%nacre_parameter_typemaps(ENUM, SWIG_TYPECHECK_INT32, enum SWIGTYPE)
%nacre_parameter_typemaps(CHAR, SWIG_TYPECHECK_CHAR, char)
