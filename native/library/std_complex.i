/* std::complex. */

%include <complex_typemaps.i>

%{
#include <complex>
%}

namespace std {
%naturalvar complex;
template <class T> class complex;
}

%nacre_complex(SWIG_TYPECHECK_CPLXFLT, std::complex<float>)
%nacre_complex(SWIG_TYPECHECK_CPLXDBL, std::complex<double>)
%nacre_complex(SWIG_TYPECHECK_COMPLEX, std::complex<long double>)
