/*
 * Pointers and references to numbers, as plain Perl values.
 *
 *   INPUT      the caller passes a value
 *   OUTPUT     the caller passes nothing, and gets one more result
 *   INOUT      both
 *   REFERENCE  the caller passes a reference to a scalar, which is updated
 */

%fragment("nacre_referent", "header") %{
NACRE_SHARED SV *nacre_referent(pTHX_ const nacre_call *call, SV *value, const char *site) {
  SvGETMAGIC(value);
  if (!SvROK(value) || SvTYPE(SvRV(value)) >= SVt_PVAV) nacre_reject(aTHX_ call, site, SWIG_TypeError, "a reference to a scalar", value);
  return sv_2mortal(SvREFCNT_inc(SvRV(value)));
}
%}

%define %nacre_by_pointer(KIND, PRECEDENCE, TYPE)
%typemap(in) TYPE *INPUT ($*1_ltype temp), TYPE &INPUT ($*1_ltype temp), TYPE *INOUT ($*1_ltype temp), TYPE &INOUT ($*1_ltype temp)
  "temp = ($*1_ltype)NACRE_TO_" #KIND "($1_pattern, $input, $site); $1 = &temp;"
%typemap(typecheck, precedence=PRECEDENCE) TYPE *INPUT, TYPE &INPUT, TYPE *INOUT, TYPE &INOUT "$1 = NACRE_RANK_" #KIND "($1_pattern, $input);"
%typemap(in, numinputs=0) TYPE *OUTPUT ($*1_ltype temp), TYPE &OUTPUT ($*1_ltype temp) "temp = ($*1_ltype)0; $1 = &temp;"
%typemap(argout) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT "NACRE_PUT_" #KIND "($1_pattern, *$1);"

%typemap(in, fragment="nacre_referent") TYPE *REFERENCE ($*1_ltype temp, SV *referent), TYPE &REFERENCE ($*1_ltype temp, SV *referent)
  "referent = nacre_referent(NACRE_IN, $input, $site); temp = ($*1_ltype)NACRE_TO_" #KIND "($1_pattern, referent, $site); $1 = &temp;"
%typemap(typecheck, precedence=PRECEDENCE) TYPE *REFERENCE, TYPE &REFERENCE
  "$1 = SvROK($input) && SvTYPE(SvRV($input)) < SVt_PVAV ? NACRE_RANK_" #KIND "($1_pattern, SvRV($input)) : 0;"
%typemap(argout) TYPE *REFERENCE, TYPE &REFERENCE "NACRE_SET_" #KIND "($1_pattern, referent$argnum, *$1); SvSETMAGIC(referent$argnum);"
%enddef

%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_INT8, signed char)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_UINT8, unsigned char)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_INT16, short)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_UINT16, unsigned short)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_INT32, int)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_UINT32, unsigned int)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_INT64, long)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_UINT64, unsigned long)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_INT128, long long)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_UINT128, unsigned long long)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_SIZE, size_t)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_PTRDIFF, ptrdiff_t)
%nacre_by_pointer(INTEGER, SWIG_TYPECHECK_INT64, NACRE_INTEGER)
%nacre_by_pointer(NUMBER, SWIG_TYPECHECK_FLOAT, float)
%nacre_by_pointer(NUMBER, SWIG_TYPECHECK_DOUBLE, double)
%nacre_by_pointer(NUMBER, 91, long double)
%nacre_by_pointer(BOOL, SWIG_TYPECHECK_BOOL, bool)
%nacre_by_pointer(ENUM, SWIG_TYPECHECK_INT32, enum SWIGTYPE)
