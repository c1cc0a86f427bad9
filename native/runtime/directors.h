/* Directors: C++ subclasses whose virtual methods call those of a Perl subclass. */

#include "upcalls.h"
#include "proxies.h"
#include "symbols.h"

#include <string>

#define SWIG_DIRECTORS
#define SWIG_DIRECTOR_CAST(object) dynamic_cast<Swig::Director *>(object)

#if __cplusplus < 201703L
#define NACRE_THROWS(...) throw(__VA_ARGS__)
#else
#define NACRE_THROWS(...)
#endif

typedef SV NACRE_INVOCANT;

namespace nacre {
struct AsDirector {};

/* A wrapper may be inherited from a class of another module. */
inline bool is_override(CV *method) { return method && !(CvISXSUB(method) && CvFILE(method) && strEQ(CvFILE(method), NACRE_FILE_OF_SUBS)); }

/* Either half may end first, and each tells the other through this. */
struct DirectorLink {
  nacre_home *home;
  SV *object;
  void *address;
  HV *kept;
  int holders;
};

NACRE_SHARED void leave_link(DirectorLink *link) {
  if (link && !--link->holders) delete link;
}

NACRE_SHARED int free_link(pTHX_ SV *, MAGIC *magic) {
  DirectorLink *link = (DirectorLink *)magic->mg_ptr;
  if (link) link->object = NULL;
  leave_link(link);
  return 0;
}
}

namespace Swig {
class DirectorException : public std::exception, public nacre::PerlError {
  std::string message;
  nacre_home *home;
  SV *value;

 public:
  explicit DirectorException(const char *text) : message(text), home(NULL), value(NULL) {}
  /* With no error it stands for $@. */
  explicit DirectorException(SV *error = NULL) {
    dTHX;
    home = nacre_home_of(aTHX);
    value = newSVsv(error ? error : ERRSV);
    message = SvROK(value) || !SvOK(value) ? "Perl died with a reference" : SvPV_nolen(value);
  }
  DirectorException(const DirectorException &other)
      : std::exception(other), message(other.message), home(other.home), value(other.getNative() ? SvREFCNT_inc(other.value) : NULL) {}
  ~DirectorException() noexcept override {
    if (!getNative()) return;
    NACRE_ENTER_HOME(home);
    SvREFCNT_dec(value);
  }
  const char *what() const noexcept override { return message.c_str(); }
  const char *getMessage() const { return what(); }
  SV *getNative() const { return value && nacre_is_at_home(home) ? value : NULL; }
  SV *perl_value() const override {
    dTHX;
    return getNative() ? value : newSVpvn_flags(message.data(), message.size(), SVs_TEMP);
  }
  [[noreturn]] static void raise(const char *text) { throw DirectorException(text); }
};

struct DirectorMethodException : DirectorException {
  explicit DirectorMethodException(SV *error = NULL) : DirectorException(error) {}
  explicit DirectorMethodException(const char *text) : DirectorException(text) {}
  [[noreturn]] static void raise(SV *error) { throw DirectorMethodException(error); }
  [[noreturn]] static void raise(const char *text) { throw DirectorMethodException(text); }
};

struct DirectorTypeMismatchException : DirectorException {
  explicit DirectorTypeMismatchException(const char *text = "", const char *kind = "TypeError")
      : DirectorException((std::string(kind) + " Swig director type mismatch " + text).c_str()) {}
  [[noreturn]] static void raise(const char *text) { throw DirectorTypeMismatchException(text); }
  [[noreturn]] static void raise(const char *kind, const char *text) { throw DirectorTypeMismatchException(text, kind); }
};

struct DirectorPureVirtualException : DirectorException {
  explicit DirectorPureVirtualException(const char *method)
      : DirectorException((std::string("RuntimeError SWIG director pure virtual method called: ") + method).c_str()) {}
  [[noreturn]] static void raise(const char *method) { throw DirectorPureVirtualException(method); }
};

class Director {
  nacre::DirectorLink *link = nullptr;

  static void call_destroy(pTHX_ nacre_call *nacre_frame) {
    nacre_put(aTHX_ nacre_frame, 0, sv_2mortal(newRV_inc(NACRE_UPCALL->invocant)));
    nacre_put(aTHX_ nacre_frame, 1, &PL_sv_yes);
    nacre_call_up(aTHX_ nacre_frame, 2, 0);
  }

 public:
  Director() {}
  /* A copy has no Perl half, and behaves as its C++ class does. */
  Director(const Director &) {}
  Director &operator=(const Director &) { return *this; }

  virtual ~Director() {
    if (SV *object = nacre_object()) {
      NACRE_ENTER_HOME(link->home);
      MAGIC *handle = nacre_handle_of(object);
      const bool is_held_by_us = handle && handle->mg_ptr && !(handle->mg_private & NACRE_OWNED) && (handle->mg_private & NACRE_IS_DIRECTOR);
      nacre_forget_address(aTHX_ object, handle, NACRE_DESTROYED);
      if (handle) handle->mg_private &= ~NACRE_IS_DIRECTOR;
      if (is_held_by_us) SvREFCNT_dec(object);
    }
    nacre::leave_link(link);
  }

  /* The Perl half, if there is one and this thread may use it. */
  SV *nacre_object() const { return link && nacre_is_at_home(link->home) && link->object && SvREFCNT(link->object) ? link->object : NULL; }

  /* No exception is thrown into a thread that the library made. */
  bool nacre_is_stranger() const { return link && !nacre_is_at_home(link->home); }

  void nacre_attach(pTHX_ SV *reference, SV *invocant) {
    static const MGVTBL vtable = { 0, 0, 0, 0, nacre::free_link, 0, nacre::forget_kept, 0 };
    MAGIC *handle = nacre_handle_behind(reference);
    if (!handle) return;
    SV *object = SvRV(reference), *kept = sv_2mortal((SV *)newHV());
    nacre_expects_upcalls = 1;
    link = new nacre::DirectorLink{ nacre_home_of(aTHX), object, handle->mg_ptr, (HV *)kept, 2 };
    sv_magicext(kept, NULL, PERL_MAGIC_ext, &vtable, (const char *)link, 0)->mg_flags |= MGf_DUP;
    nacre_hold(aTHX_ object, NACRE_HOLDS_DIRECTOR, kept);
    if (handle->mg_private & NACRE_OWNED) handle->mg_private |= NACRE_IS_DIRECTOR;
    nacre_rebless(aTHX_ reference, invocant);
  }

  /* Fills in `upcall` if the Perl class overrides the method. */
  bool nacre_find(const char *name, nacre_upcall &upcall) const {
    SV *object = nacre_object();
    if (!object && nacre_is_stranger()) nacre_report_stranger(link->home, name);
    if (!object || !SvOBJECT(object)) return false;
    NACRE_ENTER_HOME(link->home);
    CV *method = nacre_find_method(aTHX_ SvSTASH(object), name);
    upcall.sub = (SV *)method;
    upcall.invocant = object;
    upcall.kept = link->kept;
    return nacre::is_override(method);
  }

  /* Returns NULL, or the error, which is then in $@ too. The object lasts at least until the calling statement ends. */
  SV *nacre_call_perl(nacre_upcall &upcall, nacre_body *body, void **values) const {
    nacre_home *home = link->home;
    NACRE_ENTER_HOME(home);
    SV *object = SvREFCNT_inc_simple_NN(upcall.invocant);
    upcall.body = body;
    upcall.values = values;
    SV *error = nacre_try_upcall(home, &upcall);
    if (SvREFCNT(object) > 1) SvREFCNT_dec(object);
    else sv_2mortal(object);
    if (NACRE_LIKELY(!error)) return NULL;
    sv_setsv(ERRSV, error);
    return sv_2mortal(error);
  }

  /* For a method that may not throw. */
  static void nacre_defer(SV *error) {
    dTHX;
    nacre_defer_error(nacre_home_of(aTHX), SvREFCNT_inc(error));
  }

  static void nacre_defer_pure_call(const char *method) {
    dTHX;
#ifdef NACRE_MANY_INTERPRETERS
    if (!aTHX) return;
#endif
    nacre_defer(DirectorPureVirtualException(method).perl_value());
  }

  /* As with SWIG, a subclass's DESTROY gets a true second argument while the C++ object can still be used. */
  void nacre_finalize() const {
    nacre_upcall upcall;
    if (!nacre_object() || !nacre_find("DESTROY", upcall) || CvISXSUB((CV *)upcall.sub)) return;
    MAGIC *handle = nacre_handle_of(upcall.invocant);
    if (!handle) return;
    NACRE_ENTER_HOME(link->home);
    const MAGIC before = *handle;
    handle->mg_ptr = (char *)link->address;
    handle->mg_private &= ~(NACRE_OWNED | NACRE_DESTROYED | NACRE_IS_DIRECTOR);
    upcall.body = call_destroy;
    SV *error = nacre_try_upcall(link->home, &upcall);
    handle->mg_ptr = before.mg_ptr;
    handle->mg_private = before.mg_private;
    if (error) Perl_warn(aTHX_ "\t(in cleanup) %" SVf, SVfARG(sv_2mortal(error)));
  }

  SV *swig_get_self() const {
    dTHX;
    return nacre_object() ? sv_2mortal(newRV_inc(link->object)) : &PL_sv_undef;
  }

  void swig_disown() const {
    dTHX;
    if (SV *object = nacre_object()) nacre_set_owned(aTHX_ object, nacre_handle_of(object), 0);
  }
};
}

namespace nacre {
template <class T> inline Swig::Director *director_of(T *object, std::true_type) { return dynamic_cast<Swig::Director *>(object); }
template <class T> inline Swig::Director *director_of(T *, std::false_type) { return nullptr; }
template <class T> inline Swig::Director *director_of(T *object) { return director_of(object, std::is_polymorphic<T>()); }

template <class T> SV *perl_half(pTHX_ void *address) {
  const Swig::Director *director = director_of(static_cast<T *>(address));
  return director ? director->nacre_object() : NULL;
}

/* A wrapper reached despite an override was called as SUPER::name, and a virtual call would go round again. */
NACRE_SHARED bool is_super_call(pTHX_ SV *self, const char *name) {
  const MAGIC *handle = nacre_handle_behind(self);
  CV *method = handle && nacre_held(SvRV(self), NACRE_HOLDS_DIRECTOR) ? nacre_find_method(aTHX_ SvSTASH(SvRV(self)), name) : NULL;
  return is_override(method);
}

NACRE_SHARED void require_subclass(pTHX_ SV *self, const char *name) {
  if (!nacre_handle_behind(self) || !nacre_held(SvRV(self), NACRE_HOLDS_DIRECTOR)) Perl_croak(aTHX_ "RuntimeError accessing protected member %s", name);
}

NACRE_COLD void refuse_construction(pTHX_ const char *package) {
  Perl_croak(aTHX_ "RuntimeError accessing abstract class or protected constructor: only a subclass of %s can be constructed", package);
}

/* The class itself needs no director; only a subclass can override anything. */
NACRE_SHARED bool is_subclass(pTHX_ SV *invocant, const char *package) {
  if (!SvOK(invocant)) return false;
  return strNE(SvROK(invocant) && SvOBJECT(SvRV(invocant)) ? sv_reftype(SvRV(invocant), 1) : SvPV_nolen(invocant), package);
}
}

/* A protected method is called through a subclass that adds nothing but the right of access, which UBSan would report. */
#if defined(__clang__) || __GNUC__ >= 8
#define NACRE_OPENS_ACCESS __attribute__((no_sanitize("vptr")))
#else
#define NACRE_OPENS_ACCESS
#endif
