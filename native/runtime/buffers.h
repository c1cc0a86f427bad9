/* Binary data, and arrays of numbers or strings. */

#include "scratch.h"

/* Bytes whatever Perl's internal form, so that equal strings give equal data. Under NACRE_UTF8, the encoded characters. */
NACRE_SHARED nacre_text nacre_to_bytes(pTHX_ const nacre_call *call, SV *value, const char *site, int flags) {
  SV *plain = SvGMAGICAL(value) ? sv_mortalcopy(value) : value;
  if (SvROK(plain) && !(plain = nacre_converted(aTHX_ plain, string_amg))) nacre_reject(aTHX_ call, site, SWIG_TypeError, "a string", value);
  if (SvUTF8(plain) && SvPOKp(plain) && !(flags & NACRE_UTF8)) {
    plain = newSVpvn_flags(SvPVX(plain), SvCUR(plain), SVs_TEMP | SVf_UTF8);
    if (!sv_utf8_downgrade(plain, 1)) nacre_reject(aTHX_ call, site, SWIG_ValueError, "bytes, with no wide character", value);
  }
  return nacre_to_text(aTHX_ call, plain, site, flags);
}

NACRE_INLINE int nacre_is_array(SV *value) { return SvROK(value) && SvTYPE(SvRV(value)) == SVt_PVAV; }

/* Held for the whole statement, since converting an element may run Perl code that drops the array. */
NACRE_SHARED AV *nacre_to_perl_array(pTHX_ const nacre_call *call, SV *value, const char *site) {
  SvGETMAGIC(value);
  if (!nacre_is_array(value)) nacre_reject(aTHX_ call, site, SWIG_TypeError, "a reference to an array", value);
  return (AV *)sv_2mortal(SvREFCNT_inc(SvRV(value)));
}

NACRE_INLINE SV *nacre_array_item(pTHX_ AV *array, size_t index) {
  SV **item = av_fetch(array, (SSize_t)index, 0);
  if (!item) return &PL_sv_undef;
  return SvGMAGICAL(*item) || SvROK(*item) ? sv_mortalcopy(*item) : *item;
}

NACRE_COLD NACRE_NORETURN void nacre_reject_item(pTHX_ const nacre_call *call, const char *site, int code, const char *expected, size_t index, SV *item) {
  nacre_reject(aTHX_ call, site, code, SvPVX(sv_2mortal(Perl_newSVpvf(aTHX_ "%s at index %" UVuf, expected, (UV)index))), item);
}

/* What kind of number an element is. The compiler works it out, so that typedefs need no declaration. */
enum { NACRE_REAL_ITEM = 0, NACRE_BOOL_ITEM = NACRE_SIGNED | NACRE_UNSIGNED };
#define NACRE_ITEMS_OF(type) \
  sizeof(type), ((NV)(type)2 < 2 ? NACRE_BOOL_ITEM : (NV)(type)(NV)0.5 > 0 ? NACRE_REAL_ITEM : (NV)(type)-1 < 0 ? NACRE_SIGNED : NACRE_UNSIGNED)

NACRE_INLINE int nacre_read_item(pTHX_ SV *item, void *place, size_t width, int kind) {
  nacre_bits bits = 0;
  NV number = 0;
  int status = SWIG_OK;
  if (kind == NACRE_REAL_ITEM) {
    status = nacre_read_real(aTHX_ item, width, &number);
    if (!SWIG_IsOK(status)) return status;
    if (width == sizeof(double)) *(double *)place = (double)number;
    else if (width == sizeof(float)) *(float *)place = (float)number;
    else *(long double *)place = number;
    return status;
  }
  if (kind == NACRE_BOOL_ITEM) bits = nacre_to_bool(aTHX_ item) != 0;
  else status = nacre_read_integer(aTHX_ item, NACRE_SHAPE(width, kind), &bits);
  if (width == 1) *(uint8_t *)place = (uint8_t)bits;
  else if (width == 2) *(uint16_t *)place = (uint16_t)bits;
  else if (width == 4) *(uint32_t *)place = (uint32_t)bits;
  else memcpy(place, &bits, sizeof bits);
  return status;
}

NACRE_INLINE SV *nacre_new_item(pTHX_ const void *place, size_t width, int kind) {
  const nacre_bits sign = kind == NACRE_SIGNED && width < sizeof sign ? (nacre_bits)1 << (width * 8 - 1) : 0;
  nacre_bits bits;
  SV *item;
  if (kind == NACRE_REAL_ITEM)
    return newSVnv(width == sizeof(double) ? *(const double *)place : width == sizeof(float) ? *(const float *)place : (NV)*(const long double *)place);
  if (width >= sizeof bits) memcpy(&bits, place, sizeof bits);
  else bits = width == 1 ? *(const uint8_t *)place : width == 2 ? *(const uint16_t *)place : *(const uint32_t *)place;
  if (kind == NACRE_BOOL_ITEM) return newSVsv(boolSV(bits));
  item = newSV(0);
  nacre_set_integer(aTHX_ item, (bits ^ sign) - sign, kind == NACRE_SIGNED);
  return item;
}

/* The length is in elements. */
NACRE_SHARED nacre_text nacre_to_numbers(pTHX_ const nacre_call *call, SV *value, const char *site, size_t required, size_t width, int kind) {
  AV *array = nacre_to_perl_array(aTHX_ call, value, site);
  nacre_text numbers;
  size_t index;
  numbers.length = (size_t)(av_len(array) + 1);
  if (required != NACRE_UNBOUNDED && numbers.length != required)
    Perl_croak(aTHX_ "%" SVf ": expected %" UVuf " elements, got %" UVuf, SVfARG(nacre_error_at(aTHX_ call, site, SWIG_ValueError, "")), (UV)required, (UV)numbers.length);
  numbers.bytes = (char *)nacre_scratch(aTHX_ call, site, numbers.length, width);
  for (index = 0; index < numbers.length; index++) {
    SV *item = nacre_array_item(aTHX_ array, index);
    const int status = nacre_read_item(aTHX_ item, numbers.bytes + index * width, width, kind);
    if (!SWIG_IsOK(status))
      nacre_reject_item(aTHX_ call, site, status, status == SWIG_OverflowError ? "a number in range" : kind == NACRE_REAL_ITEM ? "a number" : "an integer", index, item);
  }
  return numbers;
}

/* Returns a mortal reference. */
NACRE_SHARED SV *nacre_from_numbers(pTHX_ const void *numbers, size_t length, size_t width, int kind) {
  AV *array = newAV();
  SV *reference = sv_2mortal(newRV_noinc((SV *)array));
  size_t index;
  if (length) av_extend(array, (SSize_t)length - 1);
  for (index = 0; index < length; index++) av_push(array, nacre_new_item(aTHX_ (const char *)numbers + index * width, width, kind));
  return reference;
}

/* An array ranks as its worst element does; a tied one is not read. */
NACRE_SHARED int nacre_rank_numbers(pTHX_ SV *value, size_t width, int kind) {
  SSize_t index;
  int worst = 1;
  if (!nacre_is_array(value)) return 0;
  for (index = 0; kind != NACRE_BOOL_ITEM && !SvRMAGICAL(SvRV(value)) && index <= AvFILLp((AV *)SvRV(value)); index++) {
    SV **item = av_fetch((AV *)SvRV(value), index, 0);
    const int rank = !item ? 0 : SvGMAGICAL(*item) ? 1
        : kind == NACRE_REAL_ITEM ? nacre_rank_number(aTHX_ *item, width) : nacre_rank_integer(aTHX_ *item, NACRE_SHAPE(width, kind));
    if (!rank) return 0;
    if (rank > worst) worst = rank;
  }
  return worst;
}

/* Copies of the strings, then a NULL. C may reorder them or write to them. */
NACRE_SHARED nacre_text nacre_to_strings(pTHX_ const nacre_call *call, SV *value, const char *site, int flags) {
  AV *array = nacre_to_perl_array(aTHX_ call, value, site);
  nacre_text strings, text;
  size_t index;
  strings.length = (size_t)(av_len(array) + 1);
  strings.bytes = (char *)nacre_scratch(aTHX_ call, site, strings.length, sizeof(char *));
  for (index = 0; index < strings.length; index++) {
    SV *item = nacre_array_item(aTHX_ array, index);
    if (!SWIG_IsOK(nacre_read_text(aTHX_ item, flags, &text))) nacre_reject_item(aTHX_ call, site, SWIG_TypeError, "a string", index, item);
    ((char **)(void *)strings.bytes)[index] = (char *)memcpy(SvPVX(sv_2mortal(newSV(text.length + 1))), text.bytes, text.length + 1);
  }
  return strings;
}
