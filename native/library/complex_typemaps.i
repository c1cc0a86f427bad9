/* A complex number is [real, imaginary]. A plain number or a Math::Complex is accepted too. */

%fragment("runtime:complex_numbers");

%define %nacre_complex(PRECEDENCE, TYPE)
%typemap(in) TYPE "nacre_to_complex(NACRE_IN, $input, $site, &$1, sizeof $1);"
%typemap(in) TYPE const & ($*1_ltype temp) "nacre_to_complex(NACRE_IN, $input, $site, &temp, sizeof temp); $1 = &temp;"
%typemap(typecheck, precedence=PRECEDENCE) TYPE, TYPE const & { $1 = nacre_rank_complex(aTHX_ $input, sizeof(TYPE)); }
%typemap(out) TYPE "nacre_put(NACRE_OUT, NACRE_FROM_COMPLEX($1));"
%typemap(out) TYPE const & "nacre_put(NACRE_OUT, NACRE_FROM_COMPLEX(*$1));"
%typemap(varin) TYPE "nacre_to_complex(NACRE_IN, $input, $site, &$1, sizeof $1);"
%typemap(varout) TYPE "sv_setsv($result, NACRE_FROM_COMPLEX($1));"
%typemap(constcode) TYPE { const TYPE nacre_number = $value; sv_setsv($result, NACRE_FROM_COMPLEX(nacre_number)); }
%enddef
