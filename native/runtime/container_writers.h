/*
 * Containers to Perl data. A writer has `is_usable` and `write`, which returns a new scalar.
 * The generator picks writers that move only where the container is a temporary.
 */

#include "elements.h"

namespace nacre {
namespace writer {

struct Always {
  static const bool is_usable = true;
};

/* Makes a mortal fit to be stored. */
NACRE_SHARED SV *adopt(pTHX_ SV *mortal) {
  if (PL_tmps_ix <= PL_tmps_floor || PL_tmps_stack[PL_tmps_ix] != mortal || SvREFCNT(mortal) != 1 || SvMAGICAL(mortal)) return newSVsv(mortal);
  PL_tmps_ix--;
  SvTEMP_off(mortal);
  return mortal;
}

NACRE_SHARED SV *wide_integer(pTHX_ nacre_bits bits, int is_signed) {
  SV *scalar = newSV(0);
  nacre_set_integer(aTHX_ scalar, bits, is_signed);
  return scalar;
}

struct Scalar : Always {
  template <class T> static SV *number(pTHX_ T value, std::true_type) { return newSVnv((NV)value); }
  template <class T> static SV *number(pTHX_ T value, std::false_type) {
    const nacre_bits bits = (nacre_bits)value;
    if (sizeof(T) < sizeof(IV) || bits <= (nacre_bits)IV_MAX) return newSViv((IV)value);
    return wide_integer(aTHX_ bits, NACRE_IS_NEGATIVE(value));
  }
  template <class T> static SV *write(pTHX_ const Origin &, T value) { return number(aTHX_ value, std::is_floating_point<T>()); }
  static SV *write(pTHX_ const Origin &, char value) { return newSVpvn(&value, 1); }
};

/* Not a Scalar, because an element of vector<bool> is a proxy of another type. */
struct Bool : Always {
  static SV *write(pTHX_ const Origin &, bool value) { return newSVsv(boolSV(value)); }
};

struct String : Always {
  template <class T> static SV *write(pTHX_ const Origin &origin, const T &value) {
    SV *scalar = newSVpvn(value.data(), value.size());
    if (origin.text_flags && value.size() && is_utf8_string((const U8 *)value.data(), value.size())) SvUTF8_on(scalar);
    return scalar;
  }
};

NACRE_SHARED SV *borrowed(pTHX_ const Origin &origin, void *address, swig_type_info *type) {
  SV **lender = origin.lenders ? hv_fetch(origin.lenders, (const char *)&address, sizeof address, 0) : NULL;
  return lender ? newSVsv(*lender) : adopt(aTHX_ nacre_new_pointer(aTHX_ address, type, 0));
}

template <class Described> struct Pointer : Always {
  template <class T> static SV *write(pTHX_ const Origin &origin, T *value) { return borrowed(aTHX_ origin, (void *)value, Described::type()); }
};

template <class T, class Described, bool Moves> struct Object {
  static const bool is_usable = Given<IsMovable<T>::value, typename std::conditional<Moves, std::true_type, IsCopyable<T> >::type>::value;
  template <class Source> static SV *write(pTHX_ const Origin &, Source &value) {
    T *copy = new T((typename std::conditional<Moves, T &&, const T &>::type)value);
    return adopt(aTHX_ nacre_new_pointer(aTHX_ (void *)copy, Described::type(), NACRE_POINTER_COPY));
  }
};

/* An `out` typemap may change its operand, so it gets a copy unless it can have the element itself. */
template <class T, class Code, bool Copies> struct Mapped {
  static const bool is_usable = !Copies || Given<Copies, IsCopyable<T> >::value;
  static SV *convert(pTHX_ const Origin &origin, const T &value, std::false_type) {
    ElementFrame frame(aTHX_ origin.call, &PL_sv_undef);
    Code::nacre_convert(aTHX_ &frame, origin, const_cast<T &>(value));
    return adopt(aTHX_ PL_stack_base[frame.ax]);
  }
  static SV *convert(pTHX_ const Origin &origin, const T &value, std::true_type) {
    T copy(value);
    NACRE_PROTECT(copy);
    return convert(aTHX_ origin, copy, std::false_type());
  }
  static SV *write(pTHX_ const Origin &origin, const T &value) { return convert(aTHX_ origin, value, Flag<Copies>()); }
};

/* Mortal, so that a failure halfway frees what it has so far. */
NACRE_SHARED AV *new_array(pTHX_ size_t room) {
  AV *array = (AV *)sv_2mortal((SV *)newAV());
  if (room) av_extend(array, (SSize_t)room - 1);
  return array;
}

NACRE_INLINE void append(AV *array, SV *element) { AvARRAY(array)[++AvFILLp(array)] = element; }

template <class Element> struct Sequence {
  static const bool is_usable = Element::is_usable;
  template <class C> static SV *write(pTHX_ const Origin &origin, C &container) {
    const size_t length = container.size();
    AV *array = new_array(aTHX_ length);
    auto each = container.begin();
    for (size_t index = 0; index < length; index++, ++each) {
      auto &&element = *each;
      append(array, Element::write(aTHX_ origin, element));
    }
    return newRV_inc((SV *)array);
  }
};

template <class... Elements> struct Tuple {
  static const bool is_usable = AllUsable<Elements...>::value;
  template <class C, size_t... Index> static SV *write(pTHX_ const Origin &origin, C &tuple, Indexes<Index...>) {
    using std::get;
    AV *array = new_array(aTHX_ sizeof...(Elements));
    const int in_order[] = { 0, (append(array, Elements::write(aTHX_ origin, get<Index>(tuple))), 0)... };
    (void)in_order, (void)origin, (void)tuple;
    return newRV_inc((SV *)array);
  }
  template <class C> static SV *write(pTHX_ const Origin &origin, C &tuple) { return write(aTHX_ origin, tuple, IndexesBelow<sizeof...(Elements)>()); }
};

/* One half of a map's entry. */
template <size_t Index, class Element> struct Half {
  static const bool is_usable = Element::is_usable;
  template <class Entry> static SV *write(pTHX_ const Origin &origin, Entry &entry) { return Element::write(aTHX_ origin, std::get<Index>(entry)); }
};

template <class Key, class Element> struct Hash {
  static const bool is_usable = AllUsable<Key, Element>::value;
  template <class C> static SV *write(pTHX_ const Origin &origin, C &map) {
    HV *hash = (HV *)sv_2mortal((SV *)newHV());
    for (auto &entry : map) {
      SV *key = sv_2mortal(Key::write(aTHX_ origin, entry.first));
      (void)hv_store_ent(hash, key, Element::write(aTHX_ origin, entry.second), 0);
    }
    return newRV_inc((SV *)hash);
  }
};

template <class Element> struct Optional {
  static const bool is_usable = Element::is_usable;
  template <class C> static SV *write(pTHX_ const Origin &origin, C &optional) { return optional ? Element::write(aTHX_ origin, *optional) : newSV(0); }
};

}
}
