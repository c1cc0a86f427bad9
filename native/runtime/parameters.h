/* INPUT, INOUT and REFERENCE parameters. */

#include "text.h"

/* Any other object is left to convert itself to a number. */
NACRE_SHARED int nacre_is_pointer(pTHX_ SV *value) {
  return nacre_handle_behind(value) || (SvOBJECT(SvRV(value)) && SvTYPE(SvRV(value)) == SVt_PVMG && nacre_type_of_stash(aTHX_ SvSTASH(SvRV(value))));
}

#define NACRE_IS_POINTER(value) (SvROK(value) && nacre_is_pointer(aTHX_ value))
#define NACRE_IS_NULL(value) (!SvOK(value) && !SvGMAGICAL(value))

/* Held for the whole statement, since Perl code that runs during the call may drop the reference. */
NACRE_SHARED SV *nacre_referent(pTHX_ const nacre_call *call, SV *value, const char *site) {
  SvGETMAGIC(value);
  if (!SvROK(value) || SvTYPE(SvRV(value)) >= SVt_PVAV) nacre_reject(aTHX_ call, site, SWIG_TypeError, "a reference to a scalar", value);
  return sv_2mortal(SvREFCNT_inc(SvRV(value)));
}
