/* Strings: bytes unless NACRE_UTF8 asks for characters. */

#include "numbers.h"
#include "pointers.h"

#define NACRE_UTF8 1
/* The C side may write to the bytes. */
#define NACRE_WRITABLE 2
/* undef is NULL, and a `char *` from C is taken as it is. */
#define NACRE_NULLABLE 4

typedef struct nacre_text {
  char *bytes; /* ends in a NUL, and lasts at least until the calling statement ends */
  STRLEN length;
} nacre_text;

NACRE_SHARED int nacre_read_char_pointer(pTHX_ SV *value, void **address) {
  swig_type_info *type = nacre_registered_type(aTHX_ "_p_char", 7);
  return type && SWIG_IsOK(nacre_read_pointer(aTHX_ value, address, type, 0));
}

/*
 * A library may keep a string's address for as long as the Perl string lasts, so C is lent its own buffer. If a callback
 * might change the string meanwhile, a copy-on-write twin keeps that buffer as it is.
 */
NACRE_INLINE void nacre_secure_loan(pTHX_ SV *value, int flags) {
#ifdef SV_COW_OTHER_PVS
  if (nacre_expects_upcalls && !(flags & NACRE_WRITABLE) && !SvREADONLY(value))
    sv_setsv_flags(sv_newmortal(), value, SV_NOSTEAL | SV_COW_SHARED_HASH_KEYS | SV_COW_OTHER_PVS);
#endif
  PERL_UNUSED_ARG(value);
  PERL_UNUSED_ARG(flags);
}

/* C may write to a `char *`, or keep it. So a literal gets a stand-in, which lasts as long as it does. */
NACRE_SHARED char *nacre_stand_in(pTHX_ SV *literal) {
  SV *stand_in = nacre_held(literal, NACRE_HOLDS_STAND_IN);
  if (!stand_in) nacre_hold(aTHX_ literal, NACRE_HOLDS_STAND_IN, stand_in = sv_newmortal());
  sv_setpvn(stand_in, SvPVX(literal), SvCUR(literal));
  return SvPVX(stand_in);
}

/* Runs no get-magic. */
NACRE_SHARED int nacre_read_text(pTHX_ SV *value, int flags, nacre_text *text) {
  void *address = NULL;
  if ((flags & NACRE_NULLABLE) && (!SvOK(value) || (SvROK(value) && nacre_read_char_pointer(aTHX_ value, &address)))) {
    text->bytes = (char *)address;
    text->length = 0;
    return SWIG_OK;
  }
  if (SvROK(value)) value = nacre_converted(aTHX_ value, string_amg);
  if (!value || !SvOK(value)) return SWIG_TypeError;
  if (SvPOK(value) && SvREADONLY(value) && !SvIMMORTAL(value) && !SvGMAGICAL(value) && (flags & (NACRE_UTF8 | NACRE_WRITABLE)) == NACRE_WRITABLE) {
    text->bytes = nacre_stand_in(aTHX_ value);
    text->length = SvCUR(value);
    return SWIG_OK;
  }
  if (SvPOKp(value) && SvTYPE(value) <= SVt_PVMG && !(flags & NACRE_UTF8) && !SvREADONLY(value) && !SvPADTMP(value)
      && !nacre_has_computed_value(value)) {
    if ((flags & NACRE_WRITABLE) && SvIsCOW(value)) {
      /* An earlier argument may be this same scalar, and have lent the shared key that it is about to let go. */
      if (SvIsCOW_shared_hash(value)) sv_setsv_flags(sv_newmortal(), value, SV_NOSTEAL | SV_COW_SHARED_HASH_KEYS);
      sv_force_normal(value);
    }
    if (SvLEN(value) && !*SvEND(value)) {
      text->bytes = SvPVX(value);
      text->length = SvCUR(value);
      return SWIG_OK;
    }
  }
  {
    SV *original = sv_newmortal(), *copy;
    sv_setsv_flags(original, value, SV_NOSTEAL);
    text->bytes = SvPV(original, text->length);
    copy = newSVpvn_flags(text->bytes, text->length, SVs_TEMP | SvUTF8(original));
    if (flags & NACRE_UTF8) sv_utf8_upgrade(copy);
    text->bytes = SvPV(copy, text->length);
  }
  return SWIG_OK;
}

/* Whether C can be given the scalar's own buffer. */
NACRE_INLINE int nacre_is_lendable(SV *value, int flags) {
  if ((SvFLAGS(value) & (SVf_POK | SVs_GMG)) != SVf_POK || ((flags & NACRE_UTF8) && !SvUTF8(value))) return 0;
  if (flags & NACRE_WRITABLE) return SvLEN(value) && !SvTHINKFIRST(value) && !SvPADTMP(value) && !*SvEND(value);
  return (SvLEN(value) || SvIsCOW(value)) && !*SvEND(value);
}

NACRE_SHARED nacre_text nacre_to_text(pTHX_ const nacre_call *call, SV *value, const char *site, int flags) {
  nacre_text text;
  if (NACRE_LIKELY(nacre_is_lendable(value, flags))) {
    if (flags & NACRE_NULLABLE) nacre_secure_loan(aTHX_ value, flags);
    text.bytes = SvPVX(value);
    text.length = SvCUR(value);
    return text;
  }
  value = nacre_plain_value(aTHX_ call, value, site, string_amg);
  if (!SWIG_IsOK(nacre_read_text(aTHX_ value, flags, &text))) nacre_reject(aTHX_ call, site, SWIG_TypeError, "a string", value);
  return text;
}

NACRE_SHARED char *nacre_take_string(const nacre_call *call, SV *value, const char *site, int flags) {
  NACRE_FIND_INTERPRETER(call);
  return nacre_to_text(aTHX_ call, value, site, flags | NACRE_NULLABLE).bytes;
}

#define NACRE_TO_STRING(value, site, flags) nacre_take_string(nacre_frame, value, site, flags)

NACRE_INLINE size_t nacre_bounded_length(const char *bytes, size_t size) {
  const char *end = bytes ? (const char *)memchr(bytes, 0, size) : bytes;
  return !bytes ? 0 : end ? (size_t)(end - bytes) : size;
}

/* A temporary array of `size` bytes, padded with NULs. */
NACRE_SHARED char *nacre_to_char_array(pTHX_ const nacre_call *call, SV *value, const char *site, int flags, size_t size) {
  nacre_text text = nacre_to_text(aTHX_ call, value, site, flags | NACRE_NULLABLE);
  char *array = SvPVX(sv_2mortal(newSV(size + 1)));
  if (text.bytes && !text.length) text.length = nacre_bounded_length(text.bytes, size + 1);
  if (text.length == size + 1 && !text.bytes[size]) text.length = size;
  if (text.length > size) nacre_reject(aTHX_ call, site, SWIG_TypeError, Perl_form(aTHX_ "at most %" UVuf " bytes", (UV)size), value);
  memset(array, 0, size + 1);
  if (text.length) memcpy(array, text.bytes, text.length);
  return array;
}

NACRE_SHARED size_t nacre_fitting_length(pTHX_ const nacre_call *call, size_t length, const char *site, int shape) {
  if (!nacre_fits(length, 0, shape)) croak_sv(nacre_error_at(aTHX_ call, site, SWIG_OverflowError, "too long a value "));
  return length;
}

#define NACRE_FITTING_LENGTH(type, length, site) nacre_fitting_length(NACRE_IN, length, site, NACRE_SHAPE_OF(type))

NACRE_SHARED int nacre_rank_string(pTHX_ SV *value) {
  if (SvPOKp(value)) return 1;
  return (SvROK(value) ? nacre_overloads_conversion(aTHX_ value) : SvOK(value) != 0) ? NACRE_LENIENT : 0;
}

NACRE_SHARED int nacre_rank_c_string(pTHX_ SV *value) {
  void *address;
  return !SvOK(value) || (SvROK(value) && nacre_read_char_pointer(aTHX_ value, &address)) ? 1 : nacre_rank_string(aTHX_ value);
}

/* Bytes that are not UTF-8 stay bytes: a malformed character string could crash Perl. */
NACRE_SHARED void nacre_set_string(pTHX_ SV *scalar, const char *bytes, size_t length, int flags) {
  sv_setpvn(scalar, bytes, length);
  SvUTF8_off(scalar);
  if ((flags & NACRE_UTF8) && bytes && length && is_utf8_string((const U8 *)bytes, length)) SvUTF8_on(scalar);
}

NACRE_SHARED void nacre_set_c_string(pTHX_ SV *scalar, const char *bytes, int flags) {
  nacre_set_string(aTHX_ scalar, bytes, bytes ? strlen(bytes) : 0, flags);
}

NACRE_SHARED void nacre_put_string(pTHX_ nacre_call *call, int position, const char *bytes, size_t length, int flags) {
  SV *scalar;
  /* The op's scratch scalar would keep a large buffer for ever. */
  if (length > 1024) call->target = NULL;
  scalar = nacre_put_scalar(aTHX_ call, position);
  nacre_set_string(aTHX_ scalar, bytes, length, flags);
  SvSETMAGIC(scalar);
}

NACRE_SHARED void nacre_put_c_string(pTHX_ nacre_call *call, int position, const char *bytes, int flags) {
  nacre_put_string(aTHX_ call, position, bytes, bytes ? strlen(bytes) : 0, flags);
}

#ifdef NACRE_CXX
#define NACRE_NEW_STRING(size) (new char[size])
#define NACRE_DELETE_STRING(string) (delete[] (char *)(string))
#else
#define NACRE_NEW_STRING(size) ((char *)malloc(size))
#define NACRE_DELETE_STRING(string) free((void *)(string))
#endif

NACRE_SHARED char *nacre_copy_string(const char *bytes) {
  char *copy = bytes ? NACRE_NEW_STRING(strlen(bytes) + 1) : NULL;
  return copy ? strcpy(copy, bytes) : NULL;
}

#if defined(I_DLFCN) && !defined(_WIN32)
#include <dlfcn.h>
#endif

/* Frees the old string, unless the loader knows it as a literal or other static storage. */
NACRE_SHARED char *nacre_replace_string(const char *old, const char *bytes) {
  char *copy = nacre_copy_string(bytes);
#if defined(RTLD_DEFAULT) && defined(HAS_DLADDR) && (defined(__USE_GNU) || !defined(__GLIBC__))
  Dl_info image;
  if (old && dladdr((void *)old, &image)) return copy;
#endif
  NACRE_DELETE_STRING(old);
  return copy;
}

#define NACRE_REPLACE_STRING(place, type, bytes) place = (type)nacre_replace_string((const char *)place, bytes)
