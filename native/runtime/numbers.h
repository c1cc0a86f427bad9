/* Integers, floating-point numbers, bool and char, as arguments and results. */

#include "reading_numbers.h"

NACRE_COLD nacre_bits nacre_to_unusual_integer(pTHX_ const nacre_call *call, SV *value, const char *site, int shape) {
  nacre_bits bits = 0;
  char expected[80];
  int status;
  value = nacre_plain_value(aTHX_ call, value, site, numer_amg);
  status = SvROK(value) ? SWIG_TypeError : nacre_read_integer(aTHX_ value, shape, &bits);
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
NACRE_SHARED nacre_bits nacre_take_int(const nacre_call *call, SV *value, const char *site) {
  if (NACRE_LIKELY(NACRE_IS_PLAIN_IV(value) && SvIVX(value) == (int)SvIVX(value))) {
    return (nacre_bits)(long long)SvIVX(value);
  } else {
    NACRE_FIND_INTERPRETER(call);
    return nacre_to_unusual_integer(aTHX_ call, value, site, NACRE_SHAPE_OF(int));
  }
}

NACRE_COLD NV nacre_to_unusual_number(pTHX_ const nacre_call *call, SV *value, const char *site, size_t width) {
  NV number = 0;
  int status;
  value = nacre_plain_value(aTHX_ call, value, site, numer_amg);
  status = SvROK(value) ? SWIG_TypeError : nacre_read_real(aTHX_ value, width, &number);
  if (!SWIG_IsOK(status)) nacre_reject(aTHX_ call, site, status, status == SWIG_OverflowError ? "a number in its range" : "a number", value);
  return number;
}

NACRE_SHARED NV nacre_to_number(pTHX_ const nacre_call *call, SV *value, const char *site, size_t width) {
  if (NACRE_IS_PLAIN_IV(value)) return (NV)SvIVX(value);
  if (NACRE_LIKELY((SvFLAGS(value) & (SVf_NOK | SVs_GMG)) == SVf_NOK && width >= sizeof(NV))) return SvNVX(value);
  return nacre_to_unusual_number(aTHX_ call, value, site, width);
}

NACRE_SHARED char nacre_to_char(pTHX_ const nacre_call *call, SV *value, const char *site) {
  char character = 0;
  int status;
  value = nacre_plain_value(aTHX_ call, value, site, string_amg);
  status = SvROK(value) ? SWIG_TypeError : nacre_read_char(aTHX_ value, &character);
  if (!SWIG_IsOK(status)) nacre_reject(aTHX_ call, site, status, "one byte or its code", value);
  return character;
}

NACRE_SHARED int nacre_to_bool(pTHX_ SV *value) { return SvTRUE(value); }

NACRE_SHARED int nacre_to_truth(pTHX_ const nacre_call *call, SV *value, const char *site) {
  value = nacre_plain_value(aTHX_ call, value, site, bool__amg);
  return SvTRUE_nomg(value);
}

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

/* The op's scratch scalar, put in the first result's place, if it holds the right kind of value already. */
NACRE_ALWAYS_INLINE SV *nacre_put_bare_target(pTHX_ nacre_call *call, U32 type) {
  SV *target = call->target;
  if (!target || !NACRE_IS_BARE(target, type)) return NULL;
  call->target = NULL;
  return *(PL_stack_sp = PL_stack_base + call->ax) = target;
}

NACRE_SHARED void nacre_put_any_integer(pTHX_ nacre_call *call, int position, nacre_bits bits, int is_signed) {
  SV *scalar;
  if (!call->target && (long long)bits == (IV)bits && (is_signed || (IV)bits >= 0)) {
    nacre_put(aTHX_ call, position, sv_2mortal(newSViv((IV)bits)));
    return;
  }
  scalar = nacre_put_scalar(aTHX_ call, position);
  nacre_set_integer(aTHX_ scalar, bits, is_signed);
  SvSETMAGIC(scalar);
}

NACRE_SHARED void nacre_give_iv(nacre_call *call, IV integer) {
  dTHXa(call->interpreter);
  SV *target = nacre_put_bare_target(aTHX_ call, SVt_IV);
  if (NACRE_UNLIKELY(!target)) {
    nacre_put_any_integer(aTHX_ call, 0, (nacre_bits)(long long)integer, 1);
    return;
  }
  SvFLAGS(target) |= SVf_IOK | SVp_IOK;
  SvIV_set(target, integer);
}

/* The compiler knows the position and the type's range, and so keeps one branch only. */
NACRE_ALWAYS_INLINE void nacre_put_integer(pTHX_ nacre_call *call, int position, nacre_bits bits, int is_signed) {
  if (position == 0 && (long long)bits == (IV)bits && (is_signed || (IV)bits >= 0)) nacre_give_iv(call, (IV)bits);
  else nacre_put_any_integer(aTHX_ call, position, bits, is_signed);
}

NACRE_SHARED void nacre_put_any_number(pTHX_ nacre_call *call, int position, NV number) {
  if (call->target) sv_setnv_mg(nacre_put_scalar(aTHX_ call, position), number);
  else nacre_put(aTHX_ call, position, sv_2mortal(newSVnv(number)));
}

NACRE_SHARED void nacre_put_number(pTHX_ nacre_call *call, int position, NV number) {
  SV *target = position == 0 ? nacre_put_bare_target(aTHX_ call, SVt_NV) : NULL;
  if (NACRE_UNLIKELY(!target)) {
    nacre_put_any_number(aTHX_ call, position, number);
    return;
  }
  SvFLAGS(target) |= SVf_NOK | SVp_NOK;
  SvNV_set(target, number);
}

NACRE_SHARED void nacre_put_bool(pTHX_ nacre_call *call, int position, int truth) { nacre_put(aTHX_ call, position, boolSV(truth)); }
NACRE_SHARED void nacre_set_char(pTHX_ SV *scalar, char character) { sv_setpvn(scalar, &character, 1); SvUTF8_off(scalar); }

NACRE_SHARED void nacre_put_char(pTHX_ nacre_call *call, int position, char character) {
  SV *scalar = nacre_put_scalar(aTHX_ call, position);
  nacre_set_char(aTHX_ scalar, character);
  SvSETMAGIC(scalar);
}

/* A string that is plainly no number: it starts with a letter, and not as Inf and NaN may. */
NACRE_INLINE int nacre_is_word(SV *value) {
  const int first = (SvFLAGS(value) & (SVf_POK | SVp_IOK | SVp_NOK)) == SVf_POK && SvCUR(value) ? *SvPVX(value) | 0x20 : 0;
  return first >= 'a' && first <= 'z' && first != 'i' && first != 'n' && first != 'q' && first != 's';
}

/* Choosing an overload runs none of an object's own code. */
NACRE_SHARED int nacre_rank_integer(pTHX_ SV *value, int shape) {
  nacre_bits bits;
  if (nacre_is_word(value)) return 0;
  if (NACRE_IS_PLAIN_IV(value)) return nacre_fits((nacre_bits)(long long)SvIVX(value), SvIVX(value) < 0, shape);
  if (SvROK(value)) return nacre_overloads_conversion(aTHX_ value) ? NACRE_LENIENT + 2 : 0;
  return SWIG_CheckState(nacre_read_integer(aTHX_ value, shape, &bits));
}

NACRE_SHARED int nacre_rank_number(pTHX_ SV *value, size_t width) {
  NV number;
  if (nacre_is_word(value)) return 0;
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
  ((type)(NACRE_SHAPE_OF(type) == NACRE_SHAPE_OF(int) ? nacre_take_int(nacre_frame, value, site) : nacre_to_integer(NACRE_IN, value, site, NACRE_SHAPE_OF(type))))
#define NACRE_PUT_INTEGER(type, value) nacre_put_integer(NACRE_OUT, (nacre_bits)(type)(value), NACRE_IS_SIGNED(type))
#define NACRE_SET_INTEGER(type, scalar, value) nacre_set_integer(aTHX_ scalar, (nacre_bits)(type)(value), NACRE_IS_SIGNED(type))
#define NACRE_RANK_INTEGER(type, value) nacre_rank_integer(aTHX_ value, NACRE_SHAPE_OF(type))

/* A signed flag of one bit takes 1, as C programs expect. */
NACRE_INLINE int nacre_is_stored(nacre_bits given, nacre_bits stored) { return stored == given || (given == 1 && stored + 1 == 0); }

/* Only the compiler knows a bit-field's width, so the value is tried. */
#define NACRE_ASSIGN_BITS(place, type, value) do { \
    const type nacre_before = (type)(place); \
    place = value; \
    if (!nacre_is_stored((nacre_bits)(value), (nacre_bits)(type)(place))) { \
      place = nacre_before; \
      croak_sv(nacre_error_at(NACRE_IN, "2 " #type, SWIG_OverflowError, "too large a value for the bit-field ")); \
    } \
  } while (0)

#define NACRE_TO_ENUM(type, value, site) nacre_to_integer(NACRE_IN, value, site, NACRE_ENUM_SHAPE(type))
#define NACRE_PUT_ENUM(type, value) nacre_put_integer(NACRE_OUT, (nacre_bits)(value), NACRE_IS_NEGATIVE(value))
#define NACRE_SET_ENUM(type, scalar, value) nacre_set_integer(aTHX_ scalar, (nacre_bits)(value), NACRE_IS_NEGATIVE(value))
#define NACRE_RANK_ENUM(type, value) nacre_rank_integer(aTHX_ value, NACRE_ENUM_SHAPE(type))

#define NACRE_TO_NUMBER(type, value, site) ((type)nacre_to_number(NACRE_IN, value, site, sizeof(type)))
#define NACRE_PUT_NUMBER(type, value) nacre_put_number(NACRE_OUT, (NV)(value))
#define NACRE_SET_NUMBER(type, scalar, value) sv_setnv(scalar, (NV)(value))
#define NACRE_RANK_NUMBER(type, value) nacre_rank_number(aTHX_ value, sizeof(type))

#define NACRE_TO_BOOL(type, value, site) (nacre_to_truth(NACRE_IN, value, site) != 0)
#define NACRE_PUT_BOOL(type, value) nacre_put_bool(NACRE_OUT, (value) ? 1 : 0)
#define NACRE_SET_BOOL(type, scalar, value) sv_setsv(scalar, (value) ? &PL_sv_yes : &PL_sv_no)
#define NACRE_RANK_BOOL(type, value) nacre_rank_bool(aTHX_ value)

#define NACRE_TO_CHAR(type, value, site) nacre_to_char(NACRE_IN, value, site)
#define NACRE_PUT_CHAR(type, value) nacre_put_char(NACRE_OUT, (char)(value))
#define NACRE_SET_CHAR(type, scalar, value) nacre_set_char(aTHX_ scalar, (char)(value))
#define NACRE_RANK_CHAR(type, value) nacre_rank_char(aTHX_ value)
