/* What number a Perl scalar stands for, and whether a C type can hold it. */

#include "overloaded.h"

/* Wide enough for any C integer; a signed one travels as its two's complement. */
typedef unsigned long long nacre_bits;

/* An integer type's width and signedness, in one argument. An enum takes values of either sign. */
#define NACRE_SIGNED 1
#define NACRE_UNSIGNED 2
#define NACRE_SHAPE(width, signs) ((int)((width) < sizeof(nacre_bits) ? sizeof(nacre_bits) - (width) : 0) * 32 + (signs))
#define NACRE_IS_SIGNED(type) ((type)-1 < (type)1)
#define NACRE_SHAPE_OF(type) NACRE_SHAPE(sizeof(type), NACRE_IS_SIGNED(type) ? NACRE_SIGNED : NACRE_UNSIGNED)
#define NACRE_ENUM_SHAPE(type) NACRE_SHAPE(sizeof(type), NACRE_SIGNED | NACRE_UNSIGNED)
#define NACRE_IS_NEGATIVE(value) ((NV)(value) < 0)

/* A conversion that SWIG would refuse ranks after all that it would accept, so no overload changes hands. */
#define NACRE_LENIENT 200

NACRE_INLINE nacre_bits nacre_largest(int shape) {
  return ~(nacre_bits)0 >> (shape >> 2) >> (shape & NACRE_UNSIGNED ? 0 : 1);
}

NACRE_INLINE int nacre_fits(nacre_bits bits, int is_negative, int shape) {
  if (!is_negative) return bits <= nacre_largest(shape);
  return (shape & NACRE_SIGNED) && ~bits <= nacre_largest(shape & ~NACRE_UNSIGNED);
}

/* The nacre_read_ functions run no get-magic, and return a status whose cast rank orders overloads. */
NACRE_SHARED int nacre_read_number(pTHX_ SV *value, NV *number) {
  if (SvROK(value)) {
    SV *plain = nacre_converted(aTHX_ value, numer_amg);
    return plain && SWIG_IsOK(nacre_read_number(aTHX_ plain, number)) ? NACRE_LENIENT : SWIG_TypeError;
  }
  /* Programs pass both for false. */
  if (!SvOK(value) || (SvPOKp(value) && !SvNIOKp(value) && !SvCUR(value))) {
    *number = 0;
    return SvTYPE(value) < SVt_PVAV ? NACRE_LENIENT + 2 : SWIG_TypeError;
  }
  if (!SvNIOK(value) && !looks_like_number(value)) return SWIG_TypeError;
  if (SvIOKp(value) && !SvNOKp(value)) {
    *number = SvIsUV(value) ? (NV)SvUVX(value) : (NV)SvIVX(value);
    return 1;
  }
  if (SvPOKp(value) && !SvNIOKp(value)) {
    /* A copy, so that the caller's string does not come to look like a number to later overloads. */
    *number = SvNV(newSVpvn_flags(SvPVX(value), SvCUR(value), SVs_TEMP));
    return 1;
  }
  *number = SvNV_nomg(value);
  return SWIG_OK;
}

NACRE_INLINE int nacre_read_whole_number(NV number, int shape, nacre_bits *bits, int rank) {
  if (number != number) return SWIG_TypeError;
  if (number >= 18446744073709551616.0 || number < -9223372036854775808.0) return SWIG_OverflowError;
  *bits = number < 0 ? (nacre_bits)(long long)number : (nacre_bits)number;
  if (number != (number < 0 ? (NV)(long long)*bits : (NV)*bits)) return SWIG_TypeError;
  return nacre_fits(*bits, number < 0, shape) ? rank : SWIG_OverflowError;
}

/* Reads the digits itself, because an IV may be narrower than the C type and an NV would round. */
NACRE_INLINE int nacre_read_digits(const char *text, const char *end, int shape, nacre_bits *bits) {
  nacre_bits magnitude = 0;
  const char *point;
  int is_negative, is_huge = 0, has_point;
  while (text < end && isSPACE(*text)) text++;
  while (text < end && isSPACE(end[-1])) end--;
  for (point = end; point > text && point[-1] == '0';) point--;
  has_point = point > text && point[-1] == '.';
  if (has_point) end = point - 1;
  is_negative = text < end && *text == '-';
  if (text < end && (*text == '-' || *text == '+')) text++;
  if (text == end) return SWIG_ERROR;
  for (; text < end; text++) {
    const unsigned digit = (unsigned)(*text - '0');
    if (digit > 9) return SWIG_ERROR;
    is_huge |= magnitude > (~(nacre_bits)0 - digit) / 10;
    magnitude = magnitude * 10 + digit;
  }
  if (is_huge) return SWIG_OverflowError;
  is_negative = is_negative && magnitude;
  *bits = is_negative ? 0 - magnitude : magnitude;
  return (!is_negative || (long long)*bits < 0) && nacre_fits(*bits, is_negative, shape) ? 1 + has_point : SWIG_OverflowError;
}

NACRE_SHARED int nacre_read_integer(pTHX_ SV *value, int shape, nacre_bits *bits) {
  NV number;
  int status;
  if (SvIOK(value) || (SvIOKp(value) && !SvNOKp(value) && !SvPOKp(value))) {
    const int is_negative = !SvIsUV(value) && SvIVX(value) < 0;
    *bits = is_negative ? (nacre_bits)(long long)SvIVX(value) : (nacre_bits)SvUVX(value);
    return nacre_fits(*bits, is_negative, shape) ? SWIG_OK : SWIG_OverflowError;
  }
  if (SvROK(value)) {
    SV *plain = nacre_converted(aTHX_ value, numer_amg);
    status = plain ? nacre_read_integer(aTHX_ plain, shape, bits) : SWIG_TypeError;
    return SWIG_IsOK(status) ? NACRE_LENIENT : status;
  }
  /* Where the string and the number disagree, as in a dualvar, Perl goes by the number. */
  if (SvPOKp(value) && (!SvNOKp(value) || (SvPOK(value) && SvNVX(value) == Atof(SvPVX(value))))) {
    status = nacre_read_digits(SvPVX(value), SvEND(value), shape, bits);
    if (status != SWIG_ERROR) return status;
  }
  status = nacre_read_number(aTHX_ value, &number);
  return SWIG_IsOK(status) ? nacre_read_whole_number(number, shape, bits, status + 1) : status;
}

NACRE_INLINE int nacre_read_real(pTHX_ SV *value, size_t width, NV *number) {
  const int status = nacre_read_number(aTHX_ value, number);
  const NV largest = width == sizeof(float) ? FLT_MAX : width == sizeof(double) ? DBL_MAX : NV_MAX;
  if (!SWIG_IsOK(status)) return status;
  return (*number > largest && *number <= NV_MAX) || (*number < -largest && *number >= -NV_MAX) ? SWIG_OverflowError : status;
}

NACRE_SHARED int nacre_read_char(pTHX_ SV *value, char *character) {
  nacre_bits bits = 0;
  int status;
  if (SvPOKp(value) && SvCUR(value) <= 1) {
    *character = SvCUR(value) ? *SvPVX(value) : 0;
    return SWIG_OK;
  }
  if (SvPOKp(value) && SvUTF8(value) && SvCUR(value) == 2 && ((U8)*SvPVX(value) & 0xFE) == 0xC2) {
    *character = (char)((SvPVX(value)[0] & 3) << 6 | (SvPVX(value)[1] & 0x3F));
    return SWIG_OK;
  }
  status = nacre_read_integer(aTHX_ value, NACRE_SHAPE_OF(char), &bits);
  *character = (char)bits;
  return SWIG_IsOK(status) ? status + 1 : status;
}
