/* SWIGWORDSIZE32 and SWIGWORDSIZE64 say how wide `long` is. A wrapper made for one width refuses to compile for the other. */

#if defined(SWIGWORDSIZE64)
%{
#if LONG_MAX == INT_MAX
#error "This wrapper was generated with -DSWIGWORDSIZE64, but long has 32 bits here"
#endif
%}
#elif defined(SWIGWORDSIZE32)
%{
#if LONG_MAX != INT_MAX
#error "This wrapper was generated with -DSWIGWORDSIZE32, but long has 64 bits here"
#endif
%}
#endif
