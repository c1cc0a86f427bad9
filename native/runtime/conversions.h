/*
 * The conversions that users' typemaps call by SWIG's names. They are functions, not macros, because
 * typemaps put SWIG_PERL_CALL_ARGS_1 between the name and its arguments. A NULL destination only checks.
 */

#include "text.h"

/* The older forms: the value itself, or zero with the error left in $@; and a plain yes or no. */
#define NACRE_SHORT_FORMS(name, type) \
  NACRE_INLINE type SWIG_As_##name(SV *value) { \
    dTHX; \
    type converted = 0; \
    const int status = SWIG_AsVal_##name(value, &converted); \
    if (!SWIG_IsOK(status)) SWIG_Error(status, "expected " #type); \
    return converted; \
  } \
  NACRE_INLINE int SWIG_Check_##name(SV *value) { return SWIG_IsOK(SWIG_AsVal_##name(value, NULL)); }

#define NACRE_INTEGER_CONVERSIONS(name, type) \
  NACRE_INLINE int SWIG_AsVal_##name(SV *value, type *destination) { \
    dTHX; \
    nacre_bits bits = 0; \
    int status; \
    SvGETMAGIC(value); \
    status = nacre_read_integer(aTHX_ value, NACRE_SHAPE_OF(type), &bits); \
    if (SWIG_IsOK(status) && destination) *destination = (type)bits; \
    return status; \
  } \
  NACRE_SHORT_FORMS(name, type) \
  NACRE_INLINE SV *SWIG_From_##name(type value) { \
    dTHX; \
    SV *scalar = sv_newmortal(); \
    NACRE_SET_INTEGER(type, scalar, value); \
    return scalar; \
  }

#define NACRE_NUMBER_CONVERSIONS(name, type) \
  NACRE_INLINE int SWIG_AsVal_##name(SV *value, type *destination) { \
    dTHX; \
    NV number = 0; \
    int status; \
    SvGETMAGIC(value); \
    status = nacre_read_real(aTHX_ value, sizeof(type), &number); \
    if (SWIG_IsOK(status) && destination) *destination = (type)number; \
    return status; \
  } \
  NACRE_SHORT_FORMS(name, type) \
  NACRE_INLINE SV *SWIG_From_##name(type value) { dTHX; return sv_2mortal(newSVnv((NV)value)); }

NACRE_INTEGER_CONVERSIONS(signed_SS_char, signed char)
NACRE_INTEGER_CONVERSIONS(unsigned_SS_char, unsigned char)
NACRE_INTEGER_CONVERSIONS(short, short)
NACRE_INTEGER_CONVERSIONS(unsigned_SS_short, unsigned short)
NACRE_INTEGER_CONVERSIONS(int, int)
NACRE_INTEGER_CONVERSIONS(unsigned_SS_int, unsigned int)
NACRE_INTEGER_CONVERSIONS(long, long)
NACRE_INTEGER_CONVERSIONS(unsigned_SS_long, unsigned long)
NACRE_INTEGER_CONVERSIONS(long_SS_long, long long)
NACRE_INTEGER_CONVERSIONS(unsigned_SS_long_SS_long, unsigned long long)
NACRE_INTEGER_CONVERSIONS(size_t, size_t)
NACRE_INTEGER_CONVERSIONS(ptrdiff_t, ptrdiff_t)
NACRE_NUMBER_CONVERSIONS(float, float)
NACRE_NUMBER_CONVERSIONS(double, double)

NACRE_INLINE int SWIG_AsVal_bool(SV *value, bool *destination) {
  dTHX;
  if (destination) *destination = nacre_to_bool(aTHX_ value) != 0;
  return nacre_rank_bool(aTHX_ value) - 1;
}

NACRE_INLINE SV *SWIG_From_bool(bool value) { dTHX; return boolSV(value); }

NACRE_INLINE int SWIG_AsVal_char(SV *value, char *destination) {
  dTHX;
  char character = 0;
  int status;
  SvGETMAGIC(value);
  status = nacre_read_char(aTHX_ value, &character);
  if (SWIG_IsOK(status) && destination) *destination = character;
  return status;
}

NACRE_SHORT_FORMS(char, char)

NACRE_INLINE SV *SWIG_FromCharPtrAndSize(const char *bytes, size_t length) {
  dTHX;
  return bytes ? newSVpvn_flags(bytes, length, SVs_TEMP) : sv_newmortal();
}

NACRE_INLINE SV *SWIG_FromCharPtr(const char *bytes) { return SWIG_FromCharPtrAndSize(bytes, bytes ? strlen(bytes) : 0); }
NACRE_INLINE SV *SWIG_From_char(char character) { return SWIG_FromCharPtrAndSize(&character, 1); }
#define SWIG_FromBinaryCharPtrAndSize(bytes, length, flags) SWIG_FromCharPtrAndSize(bytes, length)
#define SWIG_FromCharArray SWIG_FromCharPtrAndSize
#define SWIG_strnlen nacre_bounded_length

/* `size` counts the final NUL. With SWIG_NEWOBJ in `allocation`, the caller gets a copy to free. */
NACRE_INLINE int SWIG_AsCharPtrAndSize(SV *value, char **bytes, size_t *size, int *allocation) {
  dTHX;
  nacre_text text;
  SvGETMAGIC(value);
  /* Typemaps try this first and a number next, so a number is no string here. */
  if (SvOK(value) && !SvROK(value) && !SvPOKp(value)) return SWIG_TypeError;
  if (!SWIG_IsOK(nacre_read_text(aTHX_ value, NACRE_NULLABLE | NACRE_WRITABLE, &text))) return SWIG_TypeError;
  if (text.bytes && !text.length) text.length = strlen(text.bytes);
  if (bytes && text.bytes && allocation && *allocation == SWIG_NEWOBJ) {
    char *copy = NACRE_NEW_STRING(text.length + 1);
    if (!copy) return SWIG_MemoryError;
    text.bytes = (char *)memcpy(copy, text.bytes, text.length + 1);
  } else if (allocation) {
    *allocation = SWIG_OLDOBJ;
  }
  if (bytes) *bytes = text.bytes;
  if (size) *size = text.bytes ? text.length + 1 : 0;
  return SWIG_OK;
}

#define SWIG_AsCharPtr(value, bytes, allocation) SWIG_AsCharPtrAndSize(value, bytes, NULL, allocation)

NACRE_INLINE int SWIG_AsCharArray(SV *value, char *array, size_t size) {
  char *bytes = NULL;
  size_t length = 0;
  const int status = SWIG_AsCharPtrAndSize(value, &bytes, &length, NULL);
  if (!SWIG_IsOK(status)) return status;
  if (length) length--;
  if (length > size) return SWIG_TypeError;
  if (array) memset(array, 0, size);
  if (array && length) memcpy(array, bytes, length);
  return SWIG_OK;
}

NACRE_INLINE swig_type_info *SWIG_pchar_descriptor(void) { dTHX; return nacre_registered_type(aTHX_ "_p_char", 7); }
