/* SV * crosses unconverted. A function that returns one decides whether it is mortal. */

%typemap(in, shares=1) SV * "$1 = $input;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_SWIGOBJECT) SV * "$1 = 1;"
%typemap(out) SV * "nacre_put(NACRE_OUT, $1 ? $1 : &PL_sv_undef);"
%typemap(varout) SV * "sv_setsv($result, $1 ? $1 : &PL_sv_undef);"
%typemap(constcode) SV * "sv_setsv($result, $value);"
%typemap(throws) SV * "sv_setsv(ERRSV, $1); SWIG_fail;"
%typemap(in, shares=1) SV *const & (SV *temp) "temp = $input; $1 = &temp;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_SWIGOBJECT) SV *const & "$1 = 1;"
%typemap(out) SV *const & "nacre_put(NACRE_OUT, *$1 ? *$1 : &PL_sv_undef);"
