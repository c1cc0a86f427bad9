/*
 * Readers turn a Perl value, whose get-magic has run, into an element. Each has the type `Value`,
 * `is_usable`, `read`, which fills a slot or croaks, and `rank`, for choosing among overloads.
 */

#include "elements.h"

namespace nacre {
namespace reader {

template <class T, class... Arguments> inline void fill(Slot<T> &slot, Arguments &&...arguments) {
  ::new (slot.room()) T(std::forward<Arguments>(arguments)...);
  slot.filled();
}

NACRE_COLD nacre_bits unusual_integer(pTHX_ const Place &place, SV *value, int shape) {
  nacre_bits bits = 0;
  const int status = nacre_read_integer(aTHX_ value, shape, &bits);
  if (!SWIG_IsOK(status)) reject(aTHX_ place, status, status == SWIG_OverflowError ? "an integer in its range" : "an integer", value);
  return bits;
}

NACRE_COLD NV unusual_number(pTHX_ const Place &place, SV *value, size_t width) {
  NV number = 0;
  const int status = nacre_read_real(aTHX_ value, width, &number);
  if (!SWIG_IsOK(status)) reject(aTHX_ place, status, status == SWIG_OverflowError ? "a number in its range" : "a number", value);
  return number;
}

template <class T> struct Always {
  typedef T Value;
  static const bool is_usable = true;
};

template <class T, bool = std::is_floating_point<T>::value> struct Scalar : Always<T> {
  static const int shape = NACRE_SHAPE(sizeof(T), std::is_enum<T>::value ? NACRE_SIGNED | NACRE_UNSIGNED : std::is_signed<T>::value ? NACRE_SIGNED : NACRE_UNSIGNED);
  static void read(pTHX_ const Place &place, SV *value, Slot<T> &slot) {
    const bool is_plain = NACRE_IS_PLAIN_IV(value) && nacre_fits((nacre_bits)(long long)SvIVX(value), SvIVX(value) < 0, shape);
    fill(slot, (T)(NACRE_LIKELY(is_plain) ? (nacre_bits)(long long)SvIVX(value) : unusual_integer(aTHX_ place, value, shape)));
  }
  static int rank(pTHX_ SV *value) { return nacre_rank_integer(aTHX_ value, shape); }
};

template <class T> struct Scalar<T, true> : Always<T> {
  static void read(pTHX_ const Place &place, SV *value, Slot<T> &slot) {
    const bool is_plain = SvNOK(value) && (sizeof(T) >= sizeof(NV) || (SvNVX(value) <= FLT_MAX && SvNVX(value) >= -FLT_MAX));
    fill(slot, (T)(is_plain ? SvNVX(value) : NACRE_IS_PLAIN_IV(value) ? (NV)SvIVX(value) : unusual_number(aTHX_ place, value, sizeof(T))));
  }
  /* Containers all have one precedence, so only the rank can prefer integers for an integer. */
  static int rank(pTHX_ SV *value) { return SvIOK(value) ? 2 : nacre_rank_number(aTHX_ value, sizeof(T)); }
};

template <> struct Scalar<bool, false> : Always<bool> {
  static void read(pTHX_ const Place &, SV *value, Slot<bool> &slot) { fill(slot, nacre_to_bool(aTHX_ value) != 0); }
  static int rank(pTHX_ SV *value) { return nacre_rank_bool(aTHX_ value); }
};

template <> struct Scalar<char, false> : Always<char> {
  static void read(pTHX_ const Place &place, SV *value, Slot<char> &slot) {
    char character;
    const int status = nacre_read_char(aTHX_ value, &character);
    if (!SWIG_IsOK(status)) reject(aTHX_ place, status, "one byte or its code", value);
    fill(slot, character);
  }
  static int rank(pTHX_ SV *value) { return nacre_rank_char(aTHX_ value); }
};

template <class T> struct String : Always<T> {
  static void read(pTHX_ const Place &place, SV *value, Slot<T> &slot) {
    nacre_text text;
    if (SvPOK(value) && (SvUTF8(value) || !place.origin.text_flags)) text.bytes = SvPVX(value), text.length = SvCUR(value);
    else if (!SWIG_IsOK(nacre_read_text(aTHX_ value, place.origin.text_flags, &text))) reject(aTHX_ place, SWIG_TypeError, "a string", value);
    fill(slot, text.bytes, text.length);
  }
  static int rank(pTHX_ SV *value) { return nacre_rank_string(aTHX_ value); }
};

/* `other` is what would have done as well as an object. */
NACRE_SHARED void *address_in(pTHX_ const Place &place, SV *value, swig_type_info *type, int flags, const char *other = NULL) {
  void *address = NULL;
  const int status = nacre_read_pointer(aTHX_ value, &address, type, flags);
  if (NACRE_LIKELY(SWIG_IsOK(status))) return address;
  if (status != SWIG_ERROR || !type) nacre_reject_pointer(aTHX_ NULL, value, site_of(aTHX_ place), type, status);
  const nacre_known_type known = nacre_know_type(aTHX_ type);
  if (other && !known.best->clientdata) reject(aTHX_ place, status, other, value);
  reject(aTHX_ place, status, Perl_form(aTHX_ "%s%san object of class %s", other ? other : "", other ? " or " : "", HvNAME(known.stash)), value);
}

/* `Described::type()` is the descriptor. */
template <class T, class Described> struct Pointer : Always<T> {
  static void read(pTHX_ const Place &place, SV *value, Slot<T> &slot) {
    void *address = address_in(aTHX_ place, value, Described::type(), 0);
    if (place.origin.lenders) (void)hv_store(place.origin.lenders, (const char *)&address, sizeof address, newSVsv(value), 0);
    fill(slot, (T)address);
  }
  static int rank(pTHX_ SV *value) { return nacre_rank_pointer(aTHX_ value, Described::type(), 0); }
};

template <class T, class Described> struct Object {
  typedef T Value;
  static const bool is_usable = Given<IsMovable<T>::value, IsCopyable<T> >::value;
  static void read(pTHX_ const Place &place, SV *value, Slot<T> &slot) {
    fill(slot, *(const T *)address_in(aTHX_ place, value, Described::type(), SWIG_POINTER_NO_NULL));
  }
  static int rank(pTHX_ SV *value) { return nacre_rank_pointer(aTHX_ value, Described::type(), SWIG_POINTER_NO_NULL); }
};

/* The base of a generated struct whose members are an `in` typemap's locals. */
struct Typemap {
#ifdef NACRE_MANY_INTERPRETERS
  PerlInterpreter *my_perl;
  Typemap(pTHX_ int) : my_perl(my_perl) {}
#else
  Typemap(int) {}
#endif
};

NACRE_COLD NACRE_NORETURN void throw_typemap_error(pTHX_ const Place &place) {
  SV *error = sv_mortalcopy(ERRSV);
  if (!SvROK(error)) {
    STRLEN length;
    const char *text = SvPV_force(error, length);
    const bool ends_line = length && text[length - 1] == '\n';
    SvCUR_set(error, length - ends_line);
    Perl_sv_catpvf(aTHX_ error, " (%s)%s", site_of(aTHX_ place), ends_line ? "\n" : "");
  }
  croak_sv(error);
}

template <class T> inline T &held_in(T &local) { return local; }
template <class T> inline T &held_in(SwigValueWrapper<T> &local) { return *&local; }

/* With `Code::outlives`, the element may point into the typemap's locals or at what its freearg frees. */
template <class T, class Code> struct Mapped {
  typedef T Value;
  static const bool is_usable = Given<IsMovable<T>::value, typename std::conditional<Code::outlives, IsCopyable<T>, std::true_type>::type>::value;
  static void convert(pTHX_ const Place &place, SV *value, Code &code) {
    ElementFrame frame(aTHX_ place.origin.call, sv_mortalcopy(value));
    code.nacre_convert(&frame, place);
  }
  static void read(pTHX_ const Place &place, SV *value, Slot<T> &slot, std::true_type) {
    Code &code = Keeper<Code>::until_statement_ends(aTHX_ new Code(aTHX_ 0));
    convert(aTHX_ place, value, code);
    fill(slot, code.nacre_value());
  }
  static void read(pTHX_ const Place &place, SV *value, Slot<T> &slot, std::false_type) {
    Code code(aTHX_ 0);
    NACRE_PROTECT(code);
    convert(aTHX_ place, value, code);
    fill(slot, std::move(code.nacre_value()));
  }
  static void read(pTHX_ const Place &place, SV *value, Slot<T> &slot) { read(aTHX_ place, value, slot, Flag<Code::outlives>()); }
  static int rank(pTHX_ SV *value) {
    ElementFrame frame(aTHX_ NULL, value);
    return Code::nacre_rank(aTHX_ &frame, value);
  }
};

}
}
