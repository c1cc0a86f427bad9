/* std::string. */

#include "text.h"

#include <string>

/* The string behind a `std::string *` that C++ gave to Perl, or NULL. */
NACRE_COLD std::string *nacre_wrapped_string(pTHX_ SV *value) {
  swig_type_info *type = nacre_registered_type(aTHX_ STR_WITH_LEN("_p_std__string"));
  void *address = NULL;
  return type && SWIG_IsOK(nacre_read_pointer(aTHX_ value, &address, type, 0)) ? static_cast<std::string *>(address) : NULL;
}

enum { NACRE_STRING_BY_REFERENCE = 8 };

NACRE_COLD NACRE_NORETURN void nacre_reject_null_string(pTHX_ const nacre_call *call, const char *site) {
  croak_sv(nacre_error_at(aTHX_ call, site, SWIG_NullReferenceError, "invalid null reference "));
}

NACRE_SHARED nacre_text nacre_to_std_text(pTHX_ const nacre_call *call, SV *value, const char *site, int flags) {
  if (NACRE_LIKELY(nacre_is_lendable(value, flags))) return nacre_text{ SvPVX(value), SvCUR(value) };
  if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
  if (!SvOK(value) && (flags & NACRE_STRING_BY_REFERENCE)) nacre_reject_null_string(aTHX_ call, site);
  if (std::string *wrapped = SvROK(value) ? nacre_wrapped_string(aTHX_ value) : NULL) return nacre_text{ &(*wrapped)[0], wrapped->size() };
  return nacre_to_text(aTHX_ call, value, site, flags);
}

NACRE_SHARED void nacre_to_std_string(pTHX_ const nacre_call *call, SV *value, const char *site, int flags, std::string &destination) {
  const nacre_text text = nacre_to_std_text(aTHX_ call, value, site, flags);
  destination = std::string(text.bytes, text.length);
}

NACRE_SHARED int nacre_rank_std_string(pTHX_ SV *value) {
  return SvROK(value) && nacre_wrapped_string(aTHX_ value) ? 1 : nacre_rank_string(aTHX_ value);
}

/* For users' typemaps; see conversions.h. */
NACRE_INLINE SV *SWIG_From_std_string(const std::string &text) { dTHX; return newSVpvn_flags(text.data(), text.size(), SVs_TEMP); }

NACRE_INLINE int SWIG_AsPtr_std_string(SV *value, std::string **destination) {
  dTHX;
  nacre_text text;
  SvGETMAGIC(value);
  std::string *wrapped = SvROK(value) ? nacre_wrapped_string(aTHX_ value) : NULL;
  if (wrapped || !SvOK(value)) {
    if (destination) *destination = wrapped;
    return SWIG_OLDOBJ;
  }
  if ((!SvROK(value) && !SvPOKp(value)) || !SWIG_IsOK(nacre_read_text(aTHX_ value, 0, &text))) return SWIG_TypeError;
  if (destination) *destination = new std::string(text.bytes, text.length);
  return SWIG_NEWOBJ;
}

NACRE_INLINE int SWIG_AsVal_std_string(SV *value, std::string *destination) {
  nacre::Owner<std::string> fresh;
  std::string *text = NULL;
  const int status = SWIG_AsPtr_std_string(value, &text);
  if (SWIG_IsNewObj(status)) fresh.pointer = text;
  if (!text) return SWIG_IsOK(status) ? SWIG_ERROR : status;
  if (destination) *destination = *text;
  return SWIG_OK;
}
