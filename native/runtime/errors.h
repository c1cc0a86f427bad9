/* Error codes, and the text of errors, which is built here so that wrappers carry none. */

#include "frame.h"

#define SWIG_OK 0
#define SWIG_ERROR (-1)
#define SWIG_UnknownError (-1)
#define SWIG_IOError (-2)
#define SWIG_RuntimeError (-3)
#define SWIG_IndexError (-4)
#define SWIG_TypeError (-5)
#define SWIG_DivisionByZero (-6)
#define SWIG_OverflowError (-7)
#define SWIG_SyntaxError (-8)
#define SWIG_ValueError (-9)
#define SWIG_SystemError (-10)
#define SWIG_AttributeError (-11)
#define SWIG_MemoryError (-12)
#define SWIG_NullReferenceError (-13)
#define SWIG_ERROR_RELEASE_NOT_OWNED (-200)
#define NACRE_ERROR_DESTROYED (-201)

/* A successful conversion may say that its result is newly allocated, and how far it had to stretch. */
#define SWIG_OLDOBJ SWIG_OK
#define SWIG_NEWOBJ 0x200
#define SWIG_TMPOBJ 0x400
#define SWIG_BADOBJ SWIG_ERROR
#define SWIG_IsOK(status) ((status) >= 0)
#define SWIG_ArgError(status) ((status) == SWIG_ERROR ? SWIG_TypeError : (status))
#define SWIG_IsNewObj(status) (SWIG_IsOK(status) && ((status) & SWIG_NEWOBJ))
#define SWIG_IsTmpObj(status) (SWIG_IsOK(status) && ((status) & SWIG_TMPOBJ))
#define SWIG_AddNewMask(status) (SWIG_IsOK(status) ? (status) | SWIG_NEWOBJ : (status))
#define SWIG_DelNewMask(status) (SWIG_IsOK(status) ? (status) & ~SWIG_NEWOBJ : (status))
#define SWIG_AddTmpMask(status) (SWIG_IsOK(status) ? (status) | SWIG_TMPOBJ : (status))
#define SWIG_DelTmpMask(status) (SWIG_IsOK(status) ? (status) & ~SWIG_TMPOBJ : (status))
#define SWIG_CastRank(status) ((status) & 0xFF)
#define SWIG_AddCast(status) (SWIG_IsOK(status) ? (status) + 1 : (status))
#define SWIG_CheckState(status) nacre_rank_of_status(status)

NACRE_INLINE int nacre_rank_of_status(int status) { return SWIG_IsOK(status) ? SWIG_CastRank(status) + 1 : 0; }

NACRE_COLD const char *SWIG_ErrorType(int code) {
  switch (code) {
    case SWIG_IOError: return "IOError";
    case SWIG_IndexError: return "IndexError";
    case SWIG_TypeError: return "TypeError";
    case SWIG_DivisionByZero: return "ZeroDivisionError";
    case SWIG_OverflowError: return "OverflowError";
    case SWIG_SyntaxError: return "SyntaxError";
    case SWIG_ValueError: return "ValueError";
    case SWIG_SystemError: return "SystemError";
    case SWIG_AttributeError: return "AttributeError";
    case SWIG_MemoryError: return "MemoryError";
    case SWIG_NullReferenceError: return "NullReferenceError";
    default: return "RuntimeError";
  }
}

NACRE_COLD void nacre_set_error(pTHX_ int code, const char *message) {
  Perl_sv_setpvf(aTHX_ ERRSV, "%s %s", SWIG_ErrorType(code), message);
}

/* What croak would throw, left in $@ for the wrapper to throw once its scopes have closed. */
NACRE_COLD void nacre_set_croak(pTHX_ const char *format, ...) {
  va_list arguments;
  if (!format) return;
  va_start(arguments, format);
  sv_setsv(ERRSV, sv_2mortal(vnewSVpvf(format, &arguments)));
  va_end(arguments);
}

NACRE_COLD NACRE_NORETURN void nacre_throw_error(pTHX) { croak_sv(sv_mortalcopy(ERRSV)); }

#ifdef __GNUC__
#define NACRE_ON_FAILURE fail: __attribute__((unused))
#else
#define NACRE_ON_FAILURE fail:
#endif
#define SWIG_fail goto fail
#define SWIG_Error(code, message) nacre_set_error(aTHX_ code, message)
#define SWIG_exception_fail(code, message) do { SWIG_Error(code, message); SWIG_fail; } while (0)
#define SWIG_croak(message) SWIG_exception_fail(SWIG_RuntimeError, message)
#define SWIG_croak_null() nacre_throw_error(aTHX)
#define SWIG_contract_assert(condition, message) do { if (!(condition)) SWIG_croak(message); } while (0)
#define NACRE_CROAK(...) do { nacre_set_croak(aTHX_ __VA_ARGS__); SWIG_fail; } while (0)
#define NACRE_CROAK_SV(error) do { SV *nacre_error = (error); sv_setsv(ERRSV, nacre_error); SWIG_fail; } while (0)

/* Runs no overloading and no magic: describing a value must not change it or die. */
NACRE_COLD void nacre_describe(pTHX_ SV *message, SV *value) {
  if (SvROK(value)) {
    SV *referent = SvRV(value);
    Perl_sv_catpvf(aTHX_ message, SvOBJECT(referent) ? "an object of class %s" : "a reference to %s", sv_reftype(referent, 1));
  } else if (!SvOK(value)) {
    sv_catpvs(message, "undef");
  } else {
    SV *copy = sv_newmortal();
    STRLEN length;
    const char *text;
    const U32 quoting = SvNIOKp(value) ? 0 : PERL_PV_PRETTY_QUOTE;
    sv_setsv_nomg(copy, value);
    text = SvPV(copy, length);
    sv_catpv(message, pv_pretty(sv_newmortal(), text, length, 40, NULL, NULL,
                                quoting | PERL_PV_PRETTY_ELLIPSES | (SvUTF8(copy) ? PERL_PV_ESCAPE_UNI : 0)));
  }
}

static void nacre_take_back_arguments(pTHX_ const nacre_call *call) NACRE_UNUSED;

/* Starts the refusal of an argument. A site is "2 int" for the second argument, an int. One that starts otherwise is shown as it is. */
NACRE_COLD SV *nacre_error_at(pTHX_ const nacre_call *call, const char *site, int code, const char *lead) {
  SV *message = sv_2mortal(Perl_newSVpvf(aTHX_ "%s %s", SWIG_ErrorType(code), lead));
  const char *type = isDIGIT(*site) ? strchr(site, ' ') : NULL;
  if (type) nacre_take_back_arguments(aTHX_ call);
  if (!type) {
    sv_catpv(message, site);
    return message;
  }
  if (call && call->function) Perl_sv_catpvf(aTHX_ message, "in method '%s', ", NACRE_NAME_OF(call->function));
  Perl_sv_catpvf(aTHX_ message, "argument %.*s of type '%s'", (int)(type - site), site, type + 1);
  return message;
}

NACRE_COLD NACRE_NORETURN void nacre_reject(pTHX_ const nacre_call *call, const char *site, int code, const char *expected, SV *value) {
  SV *message = nacre_error_at(aTHX_ call, site, SWIG_ArgError(code), "");
  Perl_sv_catpvf(aTHX_ message, ": expected %s, got ", expected);
  nacre_describe(aTHX_ message, value);
  croak_sv(message);
}

/* Finds where a callback's error waits for C to return. It is NULL until one has died. */
static SV **(*nacre_deferred_error)(pTHX);

NACRE_INLINE int nacre_has_deferred_error(pTHX) { return NACRE_UNLIKELY(nacre_deferred_error) && !PL_dirty && *nacre_deferred_error(aTHX); }

NACRE_COLD SV *nacre_take_deferred_error(pTHX) {
  SV *error = sv_2mortal(*nacre_deferred_error(aTHX));
  *nacre_deferred_error(aTHX) = NULL;
  return error;
}
