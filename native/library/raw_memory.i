/* What carrays.i, cpointer.i and cmalloc.i have in common. */

%fragment("runtime:extents");

/* A string that is stored in raw memory must outlive the scalar that it came from. */
%typemap(nacre_store) SWIGTYPE ""
%typemap(nacre_store, fragment="runtime:scratch") char * "if ($1) $1 = ($1_ltype)nacre_intern(aTHX_ $1, strlen($1));"

/* A block of char is a pointer like any other. As a string it would be lost, and a scalar's own bytes would be freed. */
%define %nacre_allocating(FUNCTION, SIZE, TYPE...)
#if #TYPE == "char"
%typemap(out) char *FUNCTION = SWIGTYPE *;
#endif
%typemap(ret) TYPE *FUNCTION { nacre_set_extent(aTHX_ ST(0), $1, SIZE); }
%enddef

%define %nacre_releasing(PARAMETER, DECLARATION, TYPE...)
#if #TYPE == "char"
%typemap(in) char *PARAMETER = SWIGTYPE *;
DECLARATION;
%typemap(in) char *PARAMETER;
#else
DECLARATION;
#endif
%enddef
