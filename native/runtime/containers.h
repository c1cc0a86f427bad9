/* What the containers' typemaps call. Where a converter is unusable, the container crosses as any other object. */

#include "container_readers.h"
#include "container_writers.h"

namespace nacre {

/* A container made for one call. Its type is erased, so a wrapper compiles even if that cannot be instantiated. */
class Temporary {
  alignas(max_align_t) unsigned char bytes[96];
  void *slot = nullptr;
  void (*end)(Temporary &) = nullptr;
  template <class S> struct Fits : Flag<sizeof(S) <= sizeof bytes && alignof(S) <= alignof(max_align_t)> {};
  template <class S> S *create(std::true_type) { return ::new ((void *)bytes) S; }
  template <class S> S *create(std::false_type) { return new S; }
  template <class S> static void destroy(Temporary &self) {
    if (Fits<S>::value) static_cast<S *>(self.slot)->~S();
    else delete static_cast<S *>(self.slot);
  }

 public:
  SV *source = nullptr; /* the Perl data, if changes go back to it */
  HV *lenders = nullptr;
  Temporary() {}
  Temporary(const Temporary &) = delete;
  ~Temporary() { if (slot) end(*this); }
  template <class C> Slot<C> &make() {
    slot = create<Slot<C> >(Fits<Slot<C> >());
    end = destroy<Slot<C> >;
    return *static_cast<Slot<C> *>(slot);
  }
};

/* Changes go back to the Perl data. The other flags are those of pointers. */
#define NACRE_WRITES_BACK 0x100

template <class Reader, bool = Reader::is_usable> struct Argument {
  typedef typename Reader::Value Value;
  typedef typename Reader::is_copyable is_copyable;
  static Value *lend(pTHX_ const nacre_call *call, SV *value, const char *site, int, int flags, Temporary &, const char * = NULL) {
    return (Value *)nacre_to_pointer(aTHX_ call, value, site, Reader::type(), flags & ~NACRE_WRITES_BACK);
  }
  static Value *own(pTHX_ const nacre_call *call, SV *value, const char *site, int, Temporary &temporary, const char * = NULL) {
    Slot<Value> &slot = temporary.make<Value>();
    Value *original = lend(aTHX_ call, value, site, 0, SWIG_POINTER_NO_NULL, temporary);
    reader::fill(slot, (typename std::conditional<Reader::is_copyable::value, const Value &, Value &&>::type)*original);
    return &slot.value();
  }
  static int rank(pTHX_ SV *value, int flags) { return nacre_rank_pointer(aTHX_ value, Reader::type(), flags & ~NACRE_WRITES_BACK); }
};

template <class Reader> struct Argument<Reader, true> {
  typedef typename Reader::Value Value;
  typedef typename Reader::Data Data;
  typedef typename Reader::is_copyable is_copyable;
  /* Perl data is refused where C++ would take over the container, which ends with the call. */
  static bool is_data(pTHX_ SV *value, int flags) {
    return !(flags & (SWIG_POINTER_DISOWN | NACRE_POINTER_DESTROY)) && Data::is_data(aTHX_ value, Reader::type());
  }
  NACRE_SHARED Value *lend(pTHX_ const nacre_call *call, SV *value, const char *site, int text_flags, int flags, Temporary &temporary, const char *swig_element = NULL) {
    Origin origin = { call, site, text_flags, swig_element, NULL };
    if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
    if (!is_data(aTHX_ value, flags))
      return (Value *)reader::address_in(aTHX_ Place(origin), value, Reader::type(), flags & ~NACRE_WRITES_BACK, flags & SWIG_POINTER_DISOWN ? NULL : Data::expected());
    if (flags & NACRE_WRITES_BACK) {
      temporary.source = (SV *)reader::array_behind(aTHX_ value);
      temporary.lenders = origin.lenders = (HV *)sv_2mortal((SV *)newHV());
    }
    Slot<Value> &slot = temporary.make<Value>();
    Data::read(aTHX_ Place(origin), value, slot);
    return &slot.value();
  }
  NACRE_SHARED Value *own(pTHX_ const nacre_call *call, SV *value, const char *site, int text_flags, Temporary &temporary, const char *swig_element = NULL) {
    const Origin origin = { call, site, text_flags, swig_element, NULL };
    Slot<Value> &slot = temporary.make<Value>();
    Reader::read(aTHX_ Place(origin), SvGMAGICAL(value) ? sv_mortalcopy(value) : value, slot);
    return &slot.value();
  }
  /* An overload that leaves the data alone comes before one that writes it back. */
  static int rank(pTHX_ SV *value, int flags) {
    if (!is_data(aTHX_ value, flags)) return Argument<Reader, false>::rank(aTHX_ value, flags);
    const int worst = Data::rank(aTHX_ value);
    return worst && (flags & NACRE_WRITES_BACK) ? worst + 1 : worst;
  }
};

/* A variable takes Perl data by moving, and an object by copying. */
template <class C> inline auto move_into(C &place, C &fresh, int) -> decltype((void)(place = std::move(fresh)), true) {
  place = std::move(fresh);
  return true;
}
template <class C> inline bool move_into(C &, C &, long) { return false; }

/* A member is given a copy by moving, which asks less of its elements than assigning does. */
template <class C> inline bool store(C &place, const C *source, std::true_type) {
  C copy(*source);
  return move_into(place, copy, 0);
}
template <class C> inline bool store(C &place, const C &source, std::true_type copies) { return store(place, &source, copies); }
template <class C, class Source> inline bool store(C &, const Source &, std::false_type) { return false; }

/* Replaces the contents of an array or a hash, tied or not. */
NACRE_SHARED void refill(pTHX_ SV *target, SV *fresh) {
  const bool is_hash = SvTYPE(target) == SVt_PVHV;
  AV *elements = is_hash ? reader::entries_behind(aTHX_ fresh) : (AV *)SvRV(fresh);
  if (is_hash) hv_clear((HV *)target);
  else av_clear((AV *)target);
  for (SSize_t index = 0; index <= AvFILLp(elements); index++) {
    SV *key = is_hash ? AvARRAY(elements)[index++] : NULL, *element = AvARRAY(elements)[index];
    if (key ? hv_store_ent((HV *)target, key, element, 0) != NULL : av_store((AV *)target, index, element) != NULL) SvREFCNT_inc_simple_void_NN(element);
    SvSETMAGIC(element);
  }
}

template <class Writer, bool = Writer::is_usable> struct Result {
  template <class C> static SV *data(pTHX_ const nacre_call *, C *, int, HV * = NULL) { return NULL; }
};

template <class Writer> struct Result<Writer, true> {
  /* Returns a mortal. */
  template <class C> NACRE_SHARED SV *data(pTHX_ const nacre_call *call, C *container, int text_flags, HV *lenders = NULL) {
    const Origin origin = { call, "in the result", text_flags, NULL, lenders };
    return container ? sv_2mortal(Writer::write(aTHX_ origin, *container)) : sv_newmortal();
  }
};

/* A function that returns its argument must return the Perl data, because the container ends with the call. */
NACRE_SHARED void return_source(pTHX_ SV *&result, const void *container, SV *source) {
  void *address = NULL;
  if (SvROK(result) && SWIG_IsOK(nacre_read_pointer(aTHX_ result, &address, NULL, 0)) && address == container) result = sv_2mortal(newRV_inc(source));
}

template <class Writer, class C> inline void write_back(pTHX_ const nacre_call *call, int results, C *container, int text_flags, const Temporary &temporary) {
  if (!Writer::is_usable || !temporary.source) return;
  refill(aTHX_ temporary.source, Result<Writer>::data(aTHX_ call, container, text_flags, temporary.lenders));
  if (results) return_source(aTHX_ PL_stack_base[call->ax], container, temporary.source);
}

template <class Writer, class C> inline SV *by_reference(pTHX_ const nacre_call *call, C *container, int text_flags, swig_type_info *type, int flags) {
  if (!Writer::is_usable || (flags & SWIG_POINTER_OWN)) return nacre_new_pointer(aTHX_ (void *)container, type, flags);
  return Result<Writer>::data(aTHX_ call, container, text_flags);
}

template <class Writer, class C> inline typename std::enable_if<Writer::is_usable, SV *>::type
by_value(pTHX_ const nacre_call *call, C &container, int text_flags, swig_type_info *) {
  return Result<Writer>::data(aTHX_ call, &container, text_flags);
}
template <class Writer, class C> inline typename std::enable_if<!Writer::is_usable, SV *>::type
by_value(pTHX_ const nacre_call *, C &container, int, swig_type_info *type) {
  return nacre_new_pointer(aTHX_ NACRE_MOVE_TO_HEAP(container), type, NACRE_POINTER_COPY);
}

/* What a map's `keys` (0) and `values` (1) return. */
template <class Map, int Half> struct MapHalf {
  const Map *map;
};

}
