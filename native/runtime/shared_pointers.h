/*
 * An object that a shared_ptr owns is an ordinary proxy of its address, which Perl does not own, with
 * a share of it held beside the handle. `Shared` is any pointer template with std::shared_ptr's interface.
 */

#include "exceptions.h"
#include "upcalls.h"

#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdelete-non-virtual-dtor"
#endif

namespace nacre {

struct Share {
  const char *family; /* the pointer template's name, since modules have no type identity in common */
  virtual Share *clone() const = 0;
  virtual ~Share() {}
};

template <template <class> class Shared> struct ShareIn : Share {
  Shared<const void> pointer;
  Share *clone() const override { return new ShareIn(*this); }
};

NACRE_SHARED int free_share(pTHX_ SV *, MAGIC *magic) {
  Share *share = (Share *)magic->mg_ptr;
  magic->mg_ptr = NULL;
  delete share;
  return 0;
}

NACRE_SHARED int clone_share(pTHX_ MAGIC *magic, CLONE_PARAMS *) {
  if (magic->mg_ptr) magic->mg_ptr = (char *)((Share *)magic->mg_ptr)->clone();
  return 0;
}

NACRE_SHARED Share *share_of(SV *object) {
  SV *keeper = nacre_held(object, NACRE_HOLDS_NATIVE);
  return keeper && SvMAGIC(keeper) ? (Share *)SvMAGIC(keeper)->mg_ptr : NULL;
}

/* Takes over `share`, and returns a mortal. */
NACRE_SHARED SV *new_shared_object(pTHX_ void *address, swig_type_info *type, Share *share) {
  static const MGVTBL vtable = { 0, 0, 0, 0, free_share, 0, clone_share, 0 };
  SV *keeper = sv_newmortal();
  sv_magicext(keeper, NULL, PERL_MAGIC_ext, &vtable, (const char *)share, 0)->mg_flags |= MGf_DUP;
  SV *reference = nacre_new_pointer(aTHX_ address, type, 0), *object = SvRV(reference);
  /* A director's Perl half exists already, and a share that leads back to it would keep it for ever. */
  if (SvREFCNT(object) > 1) return reference;
  if (!nacre_handle_of(object)) nacre_attach_handle(aTHX_ object, PERL_MAGIC_ext, address, type, 0);
  nacre_hold(aTHX_ object, NACRE_HOLDS_NATIVE, keeper);
  return reference;
}

/* The deleter of a pointer that keeps a Perl object alive. Another thread may not touch that, so there it is left. */
struct ReleasePerlObject {
  nacre_home *home;
  SV *object;
  void operator()(const void *) const {
    if (!nacre_is_at_home(home)) return;
    NACRE_ENTER_HOME(home);
    if (PL_phase != PERL_PHASE_DESTRUCT || !PL_in_clean_all) SvREFCNT_dec(object);
  }
};

template <template <class> class Shared> struct SharedPointers {
  template <class T> NACRE_SHARED SV *to_perl(pTHX_ const Shared<T> *pointer, swig_type_info *type, const char *family) {
    if (!pointer || !pointer->get()) return sv_newmortal();
    ShareIn<Shared> *share = new ShareIn<Shared>;
    share->family = family;
    share->pointer = *pointer;
    return new_shared_object(aTHX_ (void *)pointer->get(), type, share);
  }

  template <class T> static SV *adopt(pTHX_ T *address, swig_type_info *type, const char *family, std::true_type) {
    const Shared<T> pointer(address);
    return to_perl(aTHX_ &pointer, type, family);
  }
  template <class T> static SV *adopt(pTHX_ T *address, swig_type_info *type, const char *, std::false_type) {
    return nacre_new_pointer(aTHX_ (void *)address, type, SWIG_POINTER_OWN);
  }

  /* A new object gets its first shared_ptr at once, as its own type, so that shared_from_this works. */
  template <class T> NACRE_SHARED SV *from_address(pTHX_ T *address, swig_type_info *type, const char *family, int flags) {
    if (!(flags & SWIG_POINTER_OWN)) return nacre_new_pointer(aTHX_ (void *)address, type, flags);
    return adopt(aTHX_ address, type, family, std::is_destructible<T>());
  }

  /* With no share to give, or a Perl subclass whose methods C++ will call, the pointer holds the Perl object itself. */
  template <class T> NACRE_SHARED void from_perl(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *type, const char *family,
                                           Shared<T> &result, bool is_weak = false) {
    if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
    T *address = (T *)nacre_to_pointer(aTHX_ call, value, site, type, 0);
    if (!address) return result.reset();
    SV *object = nacre_object_behind(aTHX_ value);
    nacre_original_handle(&object, nacre_handle_of(object));
    const Share *share = share_of(object);
    const bool is_ours = share && strEQ(share->family, family);
    const Shared<const void> own = is_ours ? static_cast<const ShareIn<Shared> *>(share)->pointer : Shared<const void>();
    if (is_ours && (is_weak || !nacre_held(object, NACRE_HOLDS_DIRECTOR))) {
      result = Shared<T>(own, address);
      return;
    }
    const Holding holding = { own, { nacre_home_of(aTHX), SvREFCNT_inc_simple_NN(object) } };
    result = Shared<T>(Shared<void>((void *)address, holding), address);
  }

  /* The share outlasts an explicit DESTROY of the Perl object. */
  struct Holding {
    mutable Shared<const void> share;
    ReleasePerlObject release;
    void operator()(void *address) const {
      share.reset();
      release(address);
    }
  };
};

}

#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
