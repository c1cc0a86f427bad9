/* Arguments that are objects with overloading, whose Perl code runs in the middle of a call. */

#include "handles.h"

/* Proxies overload `${}`, so having overloading at all says nothing. */
NACRE_SHARED int nacre_overloads_conversion(pTHX_ SV *value) {
  HV *stash;
  if (!SvAMAGIC(value)) return 0;
  stash = SvSTASH(SvRV(value));
  return gv_fetchmeth(stash, "(\"\"", 3, -1) || gv_fetchmeth(stash, "(0+", 3, -1) || gv_fetchmeth(stash, "(bool", 5, -1);
}

/* What an object's overloading turns it into, or NULL. */
NACRE_COLD SV *nacre_converted(pTHX_ SV *value, int method) {
  int depth;
  for (depth = 0; value && SvROK(value); depth++) {
    if (depth > 8 || !nacre_overloads_conversion(aTHX_ value)) return NULL;
    value = amagic_call(value, &PL_sv_undef, method, AMGf_noright | AMGf_unary);
    if (value) SvGETMAGIC(value);
  }
  return value;
}

/* What C may already have been given of an argument. */
typedef struct nacre_loan {
  SV *lender;
  const void *address;
  STRLEN length;
} nacre_loan;

NACRE_COLD nacre_loan nacre_loan_from(SV *lender) {
  const MAGIC *handle = nacre_handle_of(lender);
  nacre_loan loan = { NULL, NULL, 0 };
  loan.lender = lender;
  if (handle) loan.address = nacre_is_destroyed(lender, handle) ? NULL : handle->mg_ptr;
  else if (SvTYPE(lender) > SVt_PVMG) return loan;
  else if (SvOBJECT(lender) && SvIOK(lender)) loan.address = INT2PTR(void *, SvIVX(lender));
  else if (SvPOKp(lender)) loan.address = SvPVX(lender), loan.length = SvCUR(lender);
  return loan;
}

NACRE_INLINE SV *nacre_run_conversion(pTHX_ SV *value, int method) {
  if (!SvOK(value)) return sv_2mortal(newSViv(SvIV_nomg(value)));
  return method == bool__amg ? (SvTRUE_nomg(value) ? &PL_sv_yes : &PL_sv_no) : nacre_converted(aTHX_ value, method);
}

/*
 * Converts an object, or undef with Perl's warning, which may have a handler; what cannot be converted is returned
 * as it is. The call is off if that takes away what an earlier argument has lent.
 */
NACRE_COLD SV *nacre_convert_argument(pTHX_ const nacre_call *call, SV *value, const char *site, int method) {
  const I32 ax = call ? call->ax : 0, items = call && PL_stack_base + ax + call->items - 1 <= PL_stack_sp ? call->items : 0;
  nacre_loan *loans;
  I32 count, index;
  SV *plain;
  if (SvROK(value) && !nacre_overloads_conversion(aTHX_ value)) return value;
  nacre_pin(aTHX_ value);
  nacre_pin_arguments(aTHX_ ax, items);
  loans = (nacre_loan *)SvPVX(sv_2mortal(newSV(sizeof *loans * items + 1)));
  for (count = 0; count < items && ST(count) != value; count++) loans[count] = nacre_loan_from(SvROK(ST(count)) ? SvRV(ST(count)) : ST(count));
  plain = nacre_run_conversion(aTHX_ value, method);
  for (index = 0; index < count; index++) {
    const nacre_loan now = nacre_loan_from(loans[index].lender);
    if (loans[index].address && (now.address != loans[index].address || now.length != loans[index].length))
      croak_sv(nacre_error_at(aTHX_ call, site, SWIG_RuntimeError, "Perl code changed or destroyed an earlier argument "));
  }
  return plain ? plain : value;
}

/* Runs get-magic, then any overloading. */
NACRE_INLINE SV *nacre_plain_value(pTHX_ const nacre_call *call, SV *value, const char *site, int method) {
  SvGETMAGIC(value);
  return SvROK(value) || (method == numer_amg && !SvOK(value)) ? nacre_convert_argument(aTHX_ call, value, site, method) : value;
}
