/* Integers, floating-point numbers, bool and char. */

#include "errors.h"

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

/* The nacre_read_ functions run no get-magic, and return a status whose cast rank orders overloads. */
NACRE_SHARED int nacre_read_number(pTHX_ SV *value, NV *number) {
  if (SvROK(value)) {
    SV *plain = nacre_converted(aTHX_ value, numer_amg);
    return plain && SWIG_IsOK(nacre_read_number(aTHX_ plain, number)) ? NACRE_LENIENT : SWIG_TypeError;
  }
  if (!SvNIOK(value) && !(SvOK(value) && looks_like_number(value))) return SWIG_TypeError;
  if (SvPOKp(value) && !SvNIOKp(value)) {
    /* A copy, so that the caller's string does not come to look like a number to later overloads. */
    *number = SvNV(newSVpvn_flags(SvPVX(value), SvCUR(value), SVs_TEMP));
    return 1;
  }
  *number = SvNV_nomg(value);
  return SvIOKp(value) && !SvNOKp(value) ? 1 : SWIG_OK;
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
  int is_negative;
  while (text < end && isSPACE(*text)) text++;
  while (text < end && isSPACE(end[-1])) end--;
  is_negative = text < end && *text == '-';
  if (text < end && (*text == '-' || *text == '+')) text++;
  if (text == end) return SWIG_ERROR;
  for (; text < end; text++) {
    const unsigned digit = (unsigned)(*text - '0');
    if (digit > 9) return SWIG_ERROR;
    if (magnitude > (~(nacre_bits)0 - digit) / 10) return SWIG_OverflowError;
    magnitude = magnitude * 10 + digit;
  }
  is_negative = is_negative && magnitude;
  *bits = is_negative ? 0 - magnitude : magnitude;
  return (!is_negative || (long long)*bits < 0) && nacre_fits(*bits, is_negative, shape) ? 1 : SWIG_OverflowError;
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
  if (SvPOKp(value) && (SvPOK(value) || !SvNOKp(value))) {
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
  status = nacre_read_integer(aTHX_ value, NACRE_SHAPE_OF(char), &bits);
  *character = (char)bits;
  return SWIG_IsOK(status) ? status + 1 : status;
}

NACRE_COLD nacre_bits nacre_to_unusual_integer(pTHX_ const nacre_call *call, SV *value, const char *site, int shape) {
  nacre_bits bits = 0;
  char expected[80];
  int status;
  SvGETMAGIC(value);
  status = nacre_read_integer(aTHX_ value, shape, &bits);
  if (SWIG_IsOK(status)) return bits;
  if (status != SWIG_OverflowError) nacre_reject(aTHX_ call, site, status, "an integer", value);
  my_snprintf(expected, sizeof expected, "an integer from %lld to %llu",
              shape & NACRE_SIGNED ? (long long)~nacre_largest(shape & ~NACRE_UNSIGNED) : 0LL, nacre_largest(shape));
  nacre_reject(aTHX_ call, site, status, expected, value);
}

#define NACRE_IS_PLAIN_IV(value) ((SvFLAGS(value) & (SVf_IOK | SVf_IVisUV | SVs_GMG)) == SVf_IOK)

NACRE_SHARED nacre_bits nacre_to_integer(pTHX_ const nacre_call *call, SV *value, const char *site, int shape) {
  if (NACRE_LIKELY(NACRE_IS_PLAIN_IV(value))) {
    const long long integer = SvIVX(value);
    if (NACRE_LIKELY(nacre_fits((nacre_bits)integer, integer < 0, shape))) return (nacre_bits)integer;
  }
  return nacre_to_unusual_integer(aTHX_ call, value, site, shape);
}

/* The commonest conversion has a function of its own. */
NACRE_SHARED nacre_bits nacre_to_int(pTHX_ const nacre_call *call, SV *value, const char *site) {
  if (NACRE_LIKELY(NACRE_IS_PLAIN_IV(value) && SvIVX(value) == (int)SvIVX(value))) return (nacre_bits)(long long)SvIVX(value);
  return nacre_to_unusual_integer(aTHX_ call, value, site, NACRE_SHAPE_OF(int));
}

NACRE_COLD NV nacre_to_unusual_number(pTHX_ const nacre_call *call, SV *value, const char *site, size_t width) {
  NV number = 0;
  int status;
  SvGETMAGIC(value);
  status = nacre_read_real(aTHX_ value, width, &number);
  if (!SWIG_IsOK(status)) nacre_reject(aTHX_ call, site, status, status == SWIG_OverflowError ? "a number in its range" : "a number", value);
  return number;
}

NACRE_SHARED NV nacre_to_number(pTHX_ const nacre_call *call, SV *value, const char *site, size_t width) {
  if (NACRE_IS_PLAIN_IV(value)) return (NV)SvIVX(value);
  if (NACRE_LIKELY((SvFLAGS(value) & (SVf_NOK | SVs_GMG)) == SVf_NOK && width >= sizeof(NV))) return SvNVX(value);
  return nacre_to_unusual_number(aTHX_ call, value, site, width);
}

NACRE_SHARED char nacre_to_char(pTHX_ const nacre_call *call, SV *value, const char *site) {
  char character;
  int status;
  SvGETMAGIC(value);
  status = nacre_read_char(aTHX_ value, &character);
  if (!SWIG_IsOK(status)) nacre_reject(aTHX_ call, site, status, "one byte or its code", value);
  return character;
}

NACRE_SHARED int nacre_to_bool(pTHX_ SV *value) { return SvTRUE(value); }

NACRE_SHARED void nacre_set_integer(pTHX_ SV *scalar, nacre_bits bits, int is_signed) {
  const int is_negative = is_signed && (long long)bits < 0;
  char digits[24];
  if (is_negative && (IV)bits == (long long)bits) sv_setiv(scalar, (IV)bits);
  else if (!is_negative && (UV)bits == bits) sv_setuv(scalar, (UV)bits);
  else sv_setpvn(scalar, digits, my_snprintf(digits, sizeof digits, is_negative ? "-%llu" : "%llu", is_negative ? 0 - bits : bits));
}

/* A scratch scalar that held the same kind of value last time needs only the new value. */
#define NACRE_IS_BARE(scalar, type) ((SvFLAGS(scalar) & (SVTYPEMASK | SVf_THINKFIRST | SVf_IVisUV)) == (type) && !PL_tainted)
#ifdef NO_TAINT_SUPPORT
#undef NACRE_IS_BARE
#define NACRE_IS_BARE(scalar, type) ((SvFLAGS(scalar) & (SVTYPEMASK | SVf_THINKFIRST | SVf_IVisUV)) == (type))
#endif

NACRE_SHARED void nacre_put_integer(pTHX_ nacre_call *call, int position, nacre_bits bits, int is_signed) {
  SV *scalar = nacre_put_scalar(aTHX_ call, position);
  if (NACRE_LIKELY(NACRE_IS_BARE(scalar, SVt_IV) && (long long)bits == (IV)bits && (is_signed || (IV)bits >= 0))) {
    SvFLAGS(scalar) |= SVf_IOK | SVp_IOK;
    SvIV_set(scalar, (IV)bits);
    return;
  }
  nacre_set_integer(aTHX_ scalar, bits, is_signed);
  SvSETMAGIC(scalar);
}

NACRE_SHARED void nacre_put_number(pTHX_ nacre_call *call, int position, NV number) {
  SV *scalar = nacre_put_scalar(aTHX_ call, position);
  if (NACRE_LIKELY(NACRE_IS_BARE(scalar, SVt_NV))) {
    SvFLAGS(scalar) |= SVf_NOK | SVp_NOK;
    SvNV_set(scalar, number);
    return;
  }
  sv_setnv_mg(scalar, number);
}

NACRE_SHARED void nacre_put_bool(pTHX_ nacre_call *call, int position, int truth) { nacre_put(aTHX_ call, position, boolSV(truth)); }
NACRE_SHARED void nacre_set_char(pTHX_ SV *scalar, char character) { sv_setpvn(scalar, &character, 1); SvUTF8_off(scalar); }

/* Choosing an overload runs none of an object's own code. */
NACRE_SHARED int nacre_rank_integer(pTHX_ SV *value, int shape) {
  nacre_bits bits;
  if (SvROK(value)) return nacre_overloads_conversion(aTHX_ value) ? NACRE_LENIENT + 2 : 0;
  return SWIG_CheckState(nacre_read_integer(aTHX_ value, shape, &bits));
}

NACRE_SHARED int nacre_rank_number(pTHX_ SV *value, size_t width) {
  NV number;
  if (SvROK(value)) return nacre_overloads_conversion(aTHX_ value) ? NACRE_LENIENT + 1 : 0;
  return SWIG_CheckState(nacre_read_real(aTHX_ value, width, &number));
}

NACRE_SHARED int nacre_rank_char(pTHX_ SV *value) {
  char character;
  return SvROK(value) ? 0 : SWIG_CheckState(nacre_read_char(aTHX_ value, &character));
}

NACRE_SHARED int nacre_rank_bool(pTHX_ SV *value) {
#ifdef SvIsBOOL
  if (SvIsBOOL(value)) return 1;
#endif
  return value == &PL_sv_yes || value == &PL_sv_no ? 1 : 2;
}

/* What the default typemaps say, by kind of scalar. */
#define NACRE_TO_INTEGER(type, value, site) \
  ((type)(NACRE_SHAPE_OF(type) == NACRE_SHAPE_OF(int) ? nacre_to_int(NACRE_IN, value, site) : nacre_to_integer(NACRE_IN, value, site, NACRE_SHAPE_OF(type))))
#define NACRE_PUT_INTEGER(type, value) nacre_put_integer(NACRE_OUT, (nacre_bits)(type)(value), NACRE_IS_SIGNED(type))
#define NACRE_SET_INTEGER(type, scalar, value) nacre_set_integer(aTHX_ scalar, (nacre_bits)(type)(value), NACRE_IS_SIGNED(type))
#define NACRE_RANK_INTEGER(type, value) nacre_rank_integer(aTHX_ value, NACRE_SHAPE_OF(type))

#define NACRE_TO_ENUM(type, value, site) nacre_to_integer(NACRE_IN, value, site, NACRE_ENUM_SHAPE(type))
#define NACRE_PUT_ENUM(type, value) nacre_put_integer(NACRE_OUT, (nacre_bits)(value), NACRE_IS_NEGATIVE(value))
#define NACRE_SET_ENUM(type, scalar, value) nacre_set_integer(aTHX_ scalar, (nacre_bits)(value), NACRE_IS_NEGATIVE(value))
#define NACRE_RANK_ENUM(type, value) nacre_rank_integer(aTHX_ value, NACRE_ENUM_SHAPE(type))

#define NACRE_TO_NUMBER(type, value, site) ((type)nacre_to_number(NACRE_IN, value, site, sizeof(type)))
#define NACRE_PUT_NUMBER(type, value) nacre_put_number(NACRE_OUT, (NV)(value))
#define NACRE_SET_NUMBER(type, scalar, value) sv_setnv(scalar, (NV)(value))
#define NACRE_RANK_NUMBER(type, value) nacre_rank_number(aTHX_ value, sizeof(type))

#define NACRE_TO_BOOL(type, value, site) (nacre_to_bool(aTHX_ value) != 0)
#define NACRE_PUT_BOOL(type, value) nacre_put_bool(NACRE_OUT, (value) ? 1 : 0)
#define NACRE_SET_BOOL(type, scalar, value) sv_setsv(scalar, (value) ? &PL_sv_yes : &PL_sv_no)
#define NACRE_RANK_BOOL(type, value) nacre_rank_bool(aTHX_ value)

#define NACRE_TO_CHAR(type, value, site) nacre_to_char(NACRE_IN, value, site)
#define NACRE_PUT_CHAR(type, value) nacre_set_char(aTHX_ nacre_put_scalar(NACRE_OUT), (char)(value))
#define NACRE_SET_CHAR(type, scalar, value) nacre_set_char(aTHX_ scalar, (char)(value))
#define NACRE_RANK_CHAR(type, value) nacre_rank_char(aTHX_ value)
