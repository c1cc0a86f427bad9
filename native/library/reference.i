/* REFERENCE: the caller passes a reference to a scalar, which is updated. */

%include <default_parameters.i>

%define %nacre_reference_typemaps(KIND, PRECEDENCE, TYPE)
%typemap(in, fragment="runtime:parameters") TYPE *REFERENCE ($*1_ltype temp, SV *referent), TYPE &REFERENCE ($*1_ltype temp, SV *referent)
  "referent = nacre_referent(NACRE_IN, $input, $site); temp = ($*1_ltype)NACRE_TO_" #KIND "($1_pattern, referent, $site); $1 = &temp;"
%typemap(typecheck, precedence=PRECEDENCE) TYPE *REFERENCE, TYPE &REFERENCE
  "$1 = SvROK($input) && SvTYPE(SvRV($input)) < SVt_PVAV ? NACRE_RANK_" #KIND "($1_pattern, SvRV($input)) : 0;"
%typemap(argout) TYPE *REFERENCE, TYPE &REFERENCE "NACRE_SET_" #KIND "($1_pattern, referent$argnum, *$1); SvSETMAGIC(referent$argnum);"
%enddef

%nacre_for_each_number(%nacre_reference_typemaps)
%nacre_reference_typemaps(ENUM, SWIG_TYPECHECK_INT32, enum SWIGTYPE)

/* 0 rather than Perl's empty false, as in SWIG. */
%typemap(argout) bool *REFERENCE, bool &REFERENCE "sv_setiv_mg(referent$argnum, *$1 ? 1 : 0);"
