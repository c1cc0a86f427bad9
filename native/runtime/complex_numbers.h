/* Complex numbers, which C and C++ both lay out as an array of the real and the imaginary part. */

#include "buffers.h"

NACRE_INLINE int nacre_is_math_complex(pTHX_ SV *value) { return sv_isobject(value) && sv_derived_from(value, "Math::Complex"); }

NACRE_SHARED SV *nacre_complex_part(pTHX_ SV *object, const char *method) {
  dSP;
  SV *part;
  PUSHMARK(SP);
  XPUSHs(object);
  PUTBACK;
  call_method(method, G_SCALAR);
  SPAGAIN;
  part = newSVsv(POPs);
  PUTBACK;
  return part;
}

/* `size` is that of the whole number. */
NACRE_SHARED void nacre_to_complex(pTHX_ const nacre_call *call, SV *value, const char *site, void *destination, size_t size) {
  if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
  if (!nacre_is_array(value) || nacre_is_math_complex(aTHX_ value)) {
    const int is_object = nacre_is_math_complex(aTHX_ value);
    AV *parts = newAV();
    SV *reference = sv_2mortal(newRV_noinc((SV *)parts));
    av_push(parts, is_object ? nacre_complex_part(aTHX_ value, "Re") : newSVnv(nacre_to_number(aTHX_ call, value, site, size / 2)));
    av_push(parts, is_object ? nacre_complex_part(aTHX_ value, "Im") : newSViv(0));
    value = reference;
  }
  memcpy(destination, nacre_to_numbers(aTHX_ call, value, site, 2, size / 2, NACRE_REAL_ITEM).bytes, size);
}

NACRE_SHARED int nacre_rank_complex(pTHX_ SV *value, size_t size) {
  if (nacre_is_math_complex(aTHX_ value)) return 1;
  if (nacre_is_array(value)) return av_len((AV *)SvRV(value)) == 1 ? nacre_rank_numbers(aTHX_ value, size / 2, NACRE_REAL_ITEM) : 0;
  return nacre_rank_number(aTHX_ value, size / 2) ? NACRE_LENIENT : 0;
}

#define NACRE_FROM_COMPLEX(number) nacre_from_numbers(aTHX_ (const void *)&(number), 2, sizeof(number) / 2, NACRE_REAL_ITEM)
