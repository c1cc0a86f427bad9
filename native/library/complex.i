/* The complex numbers of the language being wrapped. */

#ifdef __cplusplus
%include <std_complex.i>
#else
%include <ccomplex.i>
#endif
