/*
 * Numbers, bool, char and enums.
 *
 * $1_pattern is the type that a typemap was written for, so `%apply int { Handle }` keeps int's range.
 * NACRE_INTEGER stands for the standard typedefs whose width only the C compiler knows (ssize_t, off_t).
 */

%define %nacre_scalar_typemaps(KIND, TABLE, VALUES, REFERENCES, RVALUES)
%typemap(in, scalar=1) VALUES "$1 = ($1_ltype)NACRE_TO_" #KIND "($1_pattern, $input, $site);"
%typemap(in) REFERENCES "temp = ($*1_ltype)NACRE_TO_" #KIND "($1_pattern, $input, $site); $1 = &temp;"
%typemap(out, scalar=1) VALUES "NACRE_PUT_" #KIND "($1_pattern, $1);"
%typemap(out) RVALUES "NACRE_PUT_" #KIND "($1_pattern, *$1);"
%typemap(varin) VALUES "$1 = ($1_ltype)NACRE_TO_" #KIND "($1_pattern, $input, $site);"
%typemap(varout) VALUES "NACRE_SET_" #KIND "($1_pattern, $result, $1);"
%typemap(constcode, table=TABLE) VALUES "NACRE_SET_" #KIND "($1_pattern, $result, ($1_ltype)($value));"
%typemap(throws) VALUES "NACRE_SET_" #KIND "($1_pattern, ERRSV, $1); SWIG_fail;"
%enddef

#define NACRE_CONSTANT_REFERENCE(TYPE) const TYPE & ($*1_ltype temp), TYPE && ($*1_ltype temp)

%define %nacre_scalar(KIND, TABLE, TYPE)
%nacre_scalar_typemaps(KIND, TABLE, TYPE, NACRE_CONSTANT_REFERENCE(TYPE), %arg(const TYPE &, TYPE &&))
%enddef

%define %nacre_rank(KIND, PRECEDENCE, TYPE)
%typemap(typecheck, precedence=PRECEDENCE) TYPE, const TYPE &, TYPE && "$1 = NACRE_RANK_" #KIND "($1_pattern, $input);"
%enddef

%define %nacre_integer(PRECEDENCE, TYPE)
%apply NACRE_INTEGER { TYPE };
%apply const NACRE_INTEGER & { const TYPE &, TYPE && };
%nacre_rank(INTEGER, PRECEDENCE, TYPE)
%enddef

%nacre_scalar(INTEGER, "integer", NACRE_INTEGER)
%nacre_rank(INTEGER, SWIG_TYPECHECK_INT64, NACRE_INTEGER)
%nacre_integer(SWIG_TYPECHECK_INT8, signed char)
%nacre_integer(SWIG_TYPECHECK_UINT8, unsigned char)
%nacre_integer(SWIG_TYPECHECK_INT16, short)
%nacre_integer(SWIG_TYPECHECK_UINT16, unsigned short)
%nacre_integer(SWIG_TYPECHECK_INT32, int)
%nacre_integer(SWIG_TYPECHECK_UINT32, unsigned int)
%nacre_integer(SWIG_TYPECHECK_INT64, long)
%nacre_integer(SWIG_TYPECHECK_UINT64, unsigned long)
%nacre_integer(SWIG_TYPECHECK_INT128, long long)
%nacre_integer(SWIG_TYPECHECK_UINT128, unsigned long long)
%nacre_integer(SWIG_TYPECHECK_SIZE, size_t)
%nacre_integer(SWIG_TYPECHECK_PTRDIFF, ptrdiff_t)

%nacre_scalar_typemaps(NUMBER, "number", %arg(float, double, long double),
  %arg(NACRE_CONSTANT_REFERENCE(float), NACRE_CONSTANT_REFERENCE(double), NACRE_CONSTANT_REFERENCE(long double)),
  %arg(const float &, float &&, const double &, double &&, const long double &, long double &&))
%nacre_rank(NUMBER, SWIG_TYPECHECK_FLOAT, float)
%nacre_rank(NUMBER, SWIG_TYPECHECK_DOUBLE, double)
%nacre_rank(NUMBER, 91, long double)

%nacre_scalar(BOOL, "", bool)
%nacre_rank(BOOL, SWIG_TYPECHECK_BOOL, bool)
%nacre_scalar(CHAR, "", char)
%nacre_rank(CHAR, SWIG_TYPECHECK_CHAR, char)
%nacre_scalar(ENUM, "integer", enum SWIGTYPE)
%nacre_rank(ENUM, SWIG_TYPECHECK_INT32, enum SWIGTYPE)

%typemap(out, scalar=1) void ""
%typemap(in, numinputs=0) (...) ""
