/* Member pointers, which are wider than an address: their bytes travel in a read-only blessed scalar. */

#include "types.h"

NACRE_SHARED SV *nacre_pack(pTHX_ const void *bytes, size_t size, swig_type_info *type) {
  SV *packed = newSVpvn((const char *)bytes, size);
  SV *reference = sv_bless(sv_2mortal(newRV_noinc(packed)), gv_stashpv(type->name, GV_ADD));
  SvREADONLY_on(packed);
  return reference;
}

NACRE_SHARED int nacre_rank_packed(pTHX_ SV *value, swig_type_info *type) {
  return sv_isa(value, type->name) && SvTYPE(SvRV(value)) == SVt_PVMG && SvPOK(SvRV(value));
}

NACRE_SHARED int nacre_read_packed(pTHX_ SV *value, void *bytes, size_t size, swig_type_info *type) {
  if (!nacre_rank_packed(aTHX_ value, type) || SvCUR(SvRV(value)) != size) return SWIG_ERROR;
  memcpy(bytes, SvPVX(SvRV(value)), size);
  return SWIG_OK;
}

NACRE_SHARED void nacre_unpack(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *type, void *bytes, size_t size) {
  if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
  if (!SWIG_IsOK(nacre_read_packed(aTHX_ value, bytes, size, type))) nacre_reject(aTHX_ call, site, SWIG_TypeError, "a member pointer", value);
}

#define SWIG_NewPackedObj(bytes, size, type) nacre_pack(aTHX_ bytes, size, type)
#define SWIG_ConvertPacked(value, bytes, size, type) nacre_read_packed(aTHX_ value, bytes, size, type)
#define SWIG_NewMemberObj SWIG_NewPackedObj
#define SWIG_ConvertMember SWIG_ConvertPacked
