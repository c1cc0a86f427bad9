/* C's complex types. */

%include <complex_typemaps.i>

#ifndef __cplusplus
%{
#include <complex.h>
%}
#define complex _Complex
#endif

%nacre_complex(SWIG_TYPECHECK_CPLXFLT, float _Complex)
%nacre_complex(SWIG_TYPECHECK_CPLXDBL, double _Complex)
%nacre_complex(SWIG_TYPECHECK_COMPLEX, long double _Complex)
