/* Perl data to containers. A shape is a reader with `is_data`, which says whether a value is for it at all. */

#include "element_readers.h"

namespace nacre {
namespace reader {

/* Perl code that runs during a conversion may change the data, so whatever could run any is held or copied. */
NACRE_SHARED SV *steady(pTHX_ SV *element) {
  if (!element) return &PL_sv_undef;
  if (SvGMAGICAL(element)) return sv_mortalcopy(sv_2mortal(SvREFCNT_inc_simple_NN(element)));
  return SvROK(element) ? sv_2mortal(newRV_inc(SvRV(element))) : element;
}

NACRE_SHARED SV *unusual_element(pTHX_ AV *array, SSize_t index) {
  SV **element = av_fetch(array, index, 0);
  return steady(aTHX_ element ? *element : NULL);
}

NACRE_INLINE SV *element_at(pTHX_ AV *array, SSize_t index) {
  SV *element = !SvRMAGICAL(array) && index <= AvFILLp(array) ? AvARRAY(array)[index] : NULL;
  return NACRE_LIKELY(element && !(SvFLAGS(element) & (SVs_GMG | SVf_ROK))) ? element : unusual_element(aTHX_ array, index);
}

NACRE_SHARED AV *array_behind(pTHX_ SV *reference) { return (AV *)sv_2mortal(SvREFCNT_inc_simple_NN(SvRV(reference))); }

/* Keys and values by turns. Leaves a plain hash's iterator alone. */
NACRE_SHARED AV *entries_behind(pTHX_ SV *reference) {
  HV *hash = (HV *)array_behind(aTHX_ reference);
  AV *entries = (AV *)sv_2mortal((SV *)newAV());
  HE *entry;
  if (SvRMAGICAL(hash)) {
    for (hv_iterinit(hash); (entry = hv_iternext(hash));) {
      av_push(entries, newSVsv(hv_iterkeysv(entry)));
      av_push(entries, SvREFCNT_inc(hv_iterval(hash, entry)));
    }
    return entries;
  }
  for (STRLEN bucket = 0; HvARRAY(hash) && bucket <= HvMAX(hash); bucket++) {
    for (entry = HvARRAY(hash)[bucket]; entry; entry = HeNEXT(entry)) {
      if (HeVAL(entry) == &PL_sv_placeholder) continue;
      av_push(entries, newSVhek(HeKEY_hek(entry)));
      av_push(entries, SvREFCNT_inc(HeVAL(entry)));
    }
  }
  return entries;
}

NACRE_SHARED AV *array_of_length(pTHX_ const Place &place, SV *reference, SSize_t wanted) {
  AV *array = array_behind(aTHX_ reference);
  const SSize_t length = av_len(array) + 1;
  if (length != wanted) reject(aTHX_ place, SWIG_ValueError, Perl_form(aTHX_ "an array of %" IVdf " elements", (IV)wanted), reference, length);
  return array;
}

typedef int Ranker(pTHX_ SV *);

/* The worst rank of the elements, to which `rankers` apply in rotation. */
NACRE_SHARED int rank_elements(pTHX_ AV *array, SSize_t wanted, Ranker *const *rankers, size_t count) {
  const SSize_t length = av_len(array) + 1;
  int worst = wanted < 0 || length == wanted;
  for (SSize_t index = 0; worst && index < length; index++) {
    const int rank = rankers[(size_t)index % count](aTHX_ element_at(aTHX_ array, index));
    if (!rank || rank > worst) worst = rank;
  }
  return worst;
}

template <class... Elements> inline int rank_all(pTHX_ AV *array, SSize_t wanted = -1) {
  static Ranker *const rankers[] = { Elements::rank..., NULL };
  return rank_elements(aTHX_ array, wanted, rankers, sizeof...(Elements));
}

/* Whether an empty container can be made that works: an allocator, a comparator or a hash function may need arguments. */
template <class Policy> struct IsSelfMade : Flag<std::is_class<Policy>::value && std::is_default_constructible<Policy>::value> {};
template <class C, class = void> struct CanCompare : std::true_type {};
template <class C> struct CanCompare<C, decltype((void)sizeof(typename C::key_compare))>
    : IsSelfMade<typename C::key_compare> {};
template <class C> struct CanCompare<C, decltype((void)sizeof(typename C::hasher))>
    : Flag<IsSelfMade<typename C::hasher>::value && IsSelfMade<typename C::key_equal>::value> {};
template <class C> struct CanStartEmpty : Given<IsSelfMade<typename C::allocator_type>::value, CanCompare<C> > {};

template <class C> inline auto reserve(C &container, size_t count, int) -> decltype(container.reserve(count)) { container.reserve(count); }
template <class C> inline void reserve(C &, size_t, long) {}
template <class C, class T> inline auto append(C &container, T &element, int) -> decltype(container.push_back(std::move(element))) {
  container.push_back(std::move(element));
}
template <class C, class T> inline void append(C &container, T &element, long) { container.insert(std::move(element)); }

template <class C> struct FromArray {
  typedef C Value;
  static const char *expected() { return "an array reference"; }
  static bool is_data(pTHX_ SV *value, swig_type_info *) { return SvROK(value) && SvTYPE(SvRV(value)) == SVt_PVAV; }
};

template <class C, class Element> struct Sequence : FromArray<C> {
  static const bool is_usable = Given<Element::is_usable, CanStartEmpty<C> >::value;
  static void read(pTHX_ const Place &outer, SV *value, Slot<C> &slot) {
    AV *array = array_behind(aTHX_ value);
    const SSize_t length = av_len(array) + 1;
    Place place(&outer);
    Slot<typename Element::Value> element;
    NACRE_PROTECT(element);
    fill(slot);
    reserve(slot.value(), (size_t)length, 0);
    for (SSize_t index = 0; index < length; index++) {
      place.index = index;
      Element::read(aTHX_ place, element_at(aTHX_ array, index), element);
      append(slot.value(), element.value(), 0);
    }
  }
  static int rank(pTHX_ SV *value) { return rank_all<Element>(aTHX_ array_behind(aTHX_ value)); }
};

template <class C, class Element> struct FixedArray : FromArray<C> {
  typedef typename Element::Value Item;
  static const bool is_usable = Element::is_usable;
  static const size_t length = std::tuple_size<C>::value;
  static void read(pTHX_ Place &place, AV *array, Slot<C> &slot, std::true_type) {
    Slot<Item> element;
    NACRE_PROTECT(element);
    fill(slot);
    for (auto &each : slot.value()) {
      Element::read(aTHX_ place, element_at(aTHX_ array, place.index), element);
      each = std::move(element.value());
      place.index++;
    }
  }
  template <size_t... Index> static void gather(Slot<C> &slot, Slot<Item> *elements, Indexes<Index...>) {
    fill(slot, C{ { std::move(elements[Index].value())... } });
  }
  static void read(pTHX_ Place &place, AV *array, Slot<C> &slot, std::false_type) {
    Slot<Item> elements[length + 1];
    NACRE_PROTECT(elements);
    for (; place.index < (SSize_t)length; place.index++) Element::read(aTHX_ place, element_at(aTHX_ array, place.index), elements[place.index]);
    gather(slot, elements, IndexesBelow<length>());
  }
  static void read(pTHX_ const Place &outer, SV *value, Slot<C> &slot) {
    Place place(&outer);
    typedef Flag<std::is_default_constructible<C>::value && std::is_move_assignable<typename C::value_type>::value> IsAssignable;
    read(aTHX_ place, array_of_length(aTHX_ outer, value, length), slot, IsAssignable());
  }
  static int rank(pTHX_ SV *value) { return rank_all<Element>(aTHX_ array_behind(aTHX_ value), length); }
};

template <class C, class... Elements> struct Tuple : FromArray<C> {
  static const bool is_usable = AllUsable<Elements...>::value;
  template <class... Done> static void read_rest(pTHX_ Place &, AV *, Slot<C> &slot, Types<>, Done &...done) { fill(slot, std::move(done)...); }
  template <class Next, class... Rest, class... Done> static void read_rest(pTHX_ Place &place, AV *array, Slot<C> &slot, Types<Next, Rest...>, Done &...done) {
    Slot<typename Next::Value> element;
    NACRE_PROTECT(element);
    place.index = sizeof...(Done);
    Next::read(aTHX_ place, element_at(aTHX_ array, place.index), element);
    read_rest(aTHX_ place, array, slot, Types<Rest...>(), done..., element.value());
  }
  static void read(pTHX_ const Place &outer, SV *value, Slot<C> &slot) {
    Place place(&outer);
    read_rest(aTHX_ place, array_of_length(aTHX_ outer, value, sizeof...(Elements)), slot, Types<Elements...>());
  }
  static int rank(pTHX_ SV *value) { return rank_all<Elements...>(aTHX_ array_behind(aTHX_ value), sizeof...(Elements)); }
};

template <class C, class Key, class Element> struct Hash {
  typedef C Value;
  static const bool is_usable = Given<AllUsable<Key, Element>::value, CanStartEmpty<C> >::value;
  static const char *expected() { return "a hash reference"; }
  static bool is_data(pTHX_ SV *value, swig_type_info *) { return SvROK(value) && SvTYPE(SvRV(value)) == SVt_PVHV && !SvOBJECT(SvRV(value)); }
  static void read(pTHX_ const Place &outer, SV *value, Slot<C> &slot) {
    AV *entries = entries_behind(aTHX_ value);
    Place place(&outer);
    Slot<typename Key::Value> key;
    NACRE_PROTECT(key);
    Slot<typename Element::Value> element;
    NACRE_PROTECT(element);
    fill(slot);
    for (SSize_t index = 0; index < AvFILLp(entries); index += 2) {
      place.key = element_at(aTHX_ entries, index);
      Key::read(aTHX_ place, place.key, key);
      Element::read(aTHX_ place, element_at(aTHX_ entries, index + 1), element);
      slot.value().emplace(std::move(key.value()), std::move(element.value()));
    }
  }
  static int rank(pTHX_ SV *value) { return rank_all<Key, Element>(aTHX_ entries_behind(aTHX_ value)); }
};

template <class C, class Element> struct Optional {
  typedef C Value;
  static const bool is_usable = Element::is_usable;
  static const char *expected() { return "a value or undef"; }
  static bool is_data(pTHX_ SV *value, swig_type_info *type) { return !SvROK(value) || !nacre_rank_pointer(aTHX_ value, type, SWIG_POINTER_NO_NULL); }
  static void read(pTHX_ const Place &place, SV *value, Slot<C> &slot) {
    fill(slot);
    if (!SvOK(value)) return;
    Slot<typename Element::Value> element;
    NACRE_PROTECT(element);
    Element::read(aTHX_ place, value, element);
    slot.value().emplace(std::move(element.value()));
  }
  static int rank(pTHX_ SV *value) { return SvOK(value) ? Element::rank(aTHX_ value) : 1; }
};

template <class Key, class = void> struct HasLess : std::false_type {};
template <class Key> struct HasLess<Key, decltype((void)(std::declval<const Key &>() < std::declval<const Key &>()))> : std::true_type {};

/* A container in the default order, which can be declared, but not filled, when its keys have none. */
template <class Shape, class Key> struct Ordered : Shape {
  static const bool is_usable = Given<Shape::is_usable, HasLess<Key> >::value;
};

/* A shape that no object stands for: an entry of a map. */
template <class Shape> struct Only : Shape {
  static void read(pTHX_ const Place &place, SV *value, Slot<typename Shape::Value> &slot) {
    if (!Shape::is_data(aTHX_ value, NULL)) reject(aTHX_ place, SWIG_TypeError, Shape::expected(), value);
    Shape::read(aTHX_ place, value, slot);
  }
  static int rank(pTHX_ SV *value) { return Shape::is_data(aTHX_ value, NULL) ? Shape::rank(aTHX_ value) : 0; }
};

/* A container with an element that cannot be read. */
template <class C> struct Opaque : Unusable {
  typedef C Value;
};

/* Perl data, or an object that wraps the container. */
template <class Shape, class Described> struct Container {
  typedef typename Shape::Value Value;
  typedef Shape Data;
  typedef Given<Described::is_copyable, IsCopyable<Value> > is_copyable;
  static const bool is_usable = Shape::is_usable;
  static swig_type_info *type() { return Described::type(); }
  static void copy(pTHX_ const Place &, SV *, Slot<Value> &slot, const Value &original, std::true_type) { fill(slot, original); }
  static void copy(pTHX_ const Place &place, SV *value, Slot<Value> &, const Value &, std::false_type) {
    reject(aTHX_ place, SWIG_TypeError, "Perl data, since the container cannot be copied", value);
  }
  static void read(pTHX_ const Place &place, SV *value, Slot<Value> &slot) {
    if (Shape::is_data(aTHX_ value, type())) return Shape::read(aTHX_ place, value, slot);
    copy(aTHX_ place, value, slot, *(Value *)address_in(aTHX_ place, value, type(), SWIG_POINTER_NO_NULL, Shape::expected()), is_copyable());
  }
  static int rank(pTHX_ SV *value) {
    return Shape::is_data(aTHX_ value, type()) ? Shape::rank(aTHX_ value) : nacre_rank_pointer(aTHX_ value, type(), SWIG_POINTER_NO_NULL);
  }
};

}
}
