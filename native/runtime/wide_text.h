/* Wide strings, which are always characters: UTF-32, UTF-16 or UTF-8, by the width of their units. */

#include "scratch.h"

/* Goes among the flags of text.h, so that these functions can stand in for the narrow ones. */
#define NACRE_UNITS(type) ((int)sizeof(type) << 8)
#define NACRE_WIDTH_IN(flags) ((size_t)(flags) >> 8)

#define NACRE_LAST_CHARACTER 0x10FFFF
#define NACRE_REPLACEMENT_CHARACTER 0xFFFD

NACRE_INLINE UV nacre_unit_at(const void *units, size_t index, size_t width) {
  U16 narrow;
  U32 wide;
  if (width == 1) return ((const U8 *)units)[index];
  memcpy(width == 2 ? (void *)&narrow : (void *)&wide, (const char *)units + index * width, width == 2 ? 2 : 4);
  return width == 2 ? narrow : wide;
}

/* Returns the number of units that it took. */
NACRE_INLINE size_t nacre_store_character(char *place, UV character, size_t width) {
  const U32 whole = (U32)character;
  U16 halves[2];
  if (width != 2) {
    memcpy(place, &whole, sizeof whole);
    return 1;
  }
  halves[0] = (U16)(whole > 0xFFFF ? 0xD800 + ((whole - 0x10000) >> 10) : whole);
  halves[1] = (U16)(0xDC00 + (whole & 0x3FF));
  memcpy(place, halves, whole > 0xFFFF ? 4 : 2);
  return whole > 0xFFFF ? 2 : 1;
}

NACRE_SHARED size_t nacre_wide_length(const void *units, size_t most, size_t width) {
  size_t length = 0;
  while (units && length < most && nacre_unit_at(units, length, width)) length++;
  return length;
}

/* The length is in units. */
NACRE_SHARED nacre_text nacre_to_wide_text(pTHX_ const nacre_call *call, SV *value, const char *site, int flags) {
  const size_t width = NACRE_WIDTH_IN(flags);
  nacre_text wide = { NULL, 0 }, encoded;
  const U8 *next, *end;
  if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
  if (!SvOK(value) && (flags & NACRE_NULLABLE)) return wide;
  encoded = nacre_to_text(aTHX_ call, value, site, NACRE_UTF8 | (flags & NACRE_WRITABLE));
  if (width == 1) return encoded;
  next = (const U8 *)encoded.bytes;
  end = next + encoded.length;
  if (next < end && !is_utf8_string(next, encoded.length)) croak_sv(nacre_error_at(aTHX_ call, site, SWIG_ValueError, "malformed UTF-8 "));
  wide.bytes = (char *)nacre_scratch(aTHX_ call, site, encoded.length, width);
  for (; next < end; next += UTF8SKIP(next)) {
    const UV character = utf8n_to_uvchr(next, end - next, NULL, 0);
    if (character > NACRE_LAST_CHARACTER) nacre_reject(aTHX_ call, site, SWIG_ValueError, "Unicode characters", value);
    wide.length += nacre_store_character(wide.bytes + wide.length * width, character, width);
  }
  return wide;
}

/* A temporary array of `size` units, padded with NULs. */
NACRE_SHARED void *nacre_to_wide_array(pTHX_ const nacre_call *call, SV *value, const char *site, int flags, size_t size) {
  const nacre_text text = nacre_to_wide_text(aTHX_ call, value, site, flags);
  if (text.length > size) nacre_reject(aTHX_ call, site, SWIG_TypeError, Perl_form(aTHX_ "at most %" UVuf " characters", (UV)size), value);
  return memcpy(nacre_scratch(aTHX_ call, site, size, NACRE_WIDTH_IN(flags)), text.bytes, text.length * NACRE_WIDTH_IN(flags));
}

/* Like a char, it is given as a string of one or as its code. */
NACRE_SHARED UV nacre_to_wide_character(pTHX_ const nacre_call *call, SV *value, const char *site, int flags) {
  const size_t width = NACRE_WIDTH_IN(flags);
  nacre_text text;
  if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
  if (!SvPOKp(value) && SvNIOKp(value)) return (UV)nacre_to_integer(aTHX_ call, value, site, NACRE_SHAPE(width, NACRE_UNSIGNED));
  text = nacre_to_wide_text(aTHX_ call, value, site, flags);
  if (text.length > 1) nacre_reject(aTHX_ call, site, SWIG_TypeError, "one character or its code", value);
  return nacre_unit_at(text.bytes, 0, width);
}

NACRE_SHARED int nacre_rank_wide_character(pTHX_ SV *value) {
  if (SvPOKp(value)) return (SvUTF8(value) ? utf8_length((U8 *)SvPVX(value), (U8 *)SvEND(value)) : SvCUR(value)) <= 1;
  return SvIOKp(value) ? NACRE_LENIENT : 0;
}

/* Half a surrogate pair comes through as it is, so that any file name survives the round trip. */
NACRE_SHARED void nacre_set_wide_string(pTHX_ SV *scalar, const void *units, size_t length, int flags) {
  const size_t width = NACRE_WIDTH_IN(flags);
  size_t index;
  U8 *next;
  if (!units || width == 1) {
    nacre_set_string(aTHX_ scalar, (const char *)units, length, NACRE_UTF8);
    return;
  }
  sv_setpvs(scalar, "");
  next = (U8 *)SvGROW(scalar, length * 4 + UTF8_MAXBYTES + 1);
  for (index = 0; index < length; index++) {
    UV character = nacre_unit_at(units, index, width);
    if (width == 2 && character >> 10 == 0xD800 >> 10 && index + 1 < length && nacre_unit_at(units, index + 1, 2) >> 10 == 0xDC00 >> 10)
      character = 0x10000 + ((character & 0x3FF) << 10) + (nacre_unit_at(units, ++index, 2) & 0x3FF);
    next = uvchr_to_utf8_flags(next, character > NACRE_LAST_CHARACTER ? NACRE_REPLACEMENT_CHARACTER : character, 0);
  }
  *next = 0;
  SvCUR_set(scalar, (char *)next - SvPVX(scalar));
  SvUTF8_on(scalar);
}

NACRE_SHARED void nacre_put_wide_string(pTHX_ nacre_call *call, int position, const void *units, size_t length, int flags) {
  SV *scalar = sv_newmortal();
  nacre_set_wide_string(aTHX_ scalar, units, length, flags);
  nacre_put(aTHX_ call, position, scalar);
}

#define NACRE_WIDE_STRING(units, most) (const void *)(units), nacre_wide_length(units, most, sizeof *(units)), NACRE_UNITS(*(units))

/* Frees the old string as a `char *` variable's would be. */
NACRE_SHARED void *nacre_replace_wide_string(const void *old, const void *units, size_t width) {
  const size_t size = (nacre_wide_length(units, NACRE_UNBOUNDED, width) + 1) * width;
  char *copy = units ? NACRE_NEW_STRING(size) : NULL;
  if (copy) memcpy(copy, units, size);
  nacre_replace_string((const char *)old, NULL);
  return copy;
}

NACRE_SHARED void *nacre_intern_wide_string(pTHX_ const void *units, size_t width) {
  return nacre_intern(aTHX_ units, nacre_wide_length(units, NACRE_UNBOUNDED, width) * width);
}
