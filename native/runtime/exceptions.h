/* C++ exceptions become Perl ones. */

#include "values_cxx.h"
#include "unwinding.h"
#include "pointers.h"

#ifdef NACRE_EXCEPTIONS
#if defined(__GXX_ABI_VERSION)
#include <cxxabi.h>
#include <typeinfo>
#endif

namespace nacre {
/* A Perl exception on its way through C++ frames. */
struct PerlError {
  virtual SV *perl_value() const = 0;
  virtual ~PerlError() {}
};
}

static int nacre_free_exception(pTHX_ SV *, MAGIC *magic) {
  delete (std::exception_ptr *)magic->mg_ptr;
  return 0;
}

static int nacre_clone_exception(pTHX_ MAGIC *magic, CLONE_PARAMS *) {
  magic->mg_ptr = (char *)new std::exception_ptr(*(std::exception_ptr *)magic->mg_ptr);
  return 0;
}

/* The thrown object itself, kept alive: no copy is made, so none is sliced. */
NACRE_COLD SV *nacre_caught_object(pTHX_ void *address, swig_type_info *type) {
  static const MGVTBL vtable = { 0, 0, 0, 0, nacre_free_exception, 0, nacre_clone_exception, 0 };
  SV *reference = nacre_new_pointer(aTHX_ address, type, 0), *keeper = sv_newmortal();
  MAGIC *handle = nacre_handle_behind(reference);
  sv_magicext(keeper, NULL, PERL_MAGIC_ext, &vtable, (const char *)new std::exception_ptr(std::current_exception()), 0)->mg_flags |= MGf_DUP;
  nacre_hold(aTHX_ SvRV(reference), NACRE_HOLDS_OWNER, keeper);
  if (handle) handle->mg_private |= NACRE_INTERIOR;
  return reference;
}

#ifdef __GXX_ABI_VERSION
NACRE_COLD SV *nacre_type_name(pTHX_ const std::type_info *type) {
  int status = 0;
  char *demangled = abi::__cxa_demangle(type->name(), NULL, NULL, &status);
  SV *name = sv_2mortal(newSVpv(demangled ? demangled : type->name(), 0));
  free(demangled);
  return name;
}

/* Found by name at run time: a catch clause for every class would cost more than the wrappers. */
NACRE_COLD SV *nacre_wrapped_exception(pTHX_ const std::type_info *thrown, void *address) {
  SV *name = nacre_type_name(aTHX_ thrown);
  const int is_pointer = SvEND(name)[-1] == '*';
  swig_type_info *type;
  if (!is_pointer) sv_catpvs(name, "*");
  type = nacre_query_type(aTHX_ SvPVX(name));
  if (type && (type->flags & NACRE_WRAPPED_HERE))
    return is_pointer ? nacre_new_pointer(aTHX_ *(void **)address, type, 0) : nacre_caught_object(aTHX_ address, type);
#if defined(__GLIBCXX__) && defined(__GXX_RTTI)
  if (const abi::__si_class_type_info *derived = dynamic_cast<const abi::__si_class_type_info *>(thrown))
    return nacre_wrapped_exception(aTHX_ derived->__base_type, address);
  if (const abi::__vmi_class_type_info *derived = dynamic_cast<const abi::__vmi_class_type_info *>(thrown)) {
    const abi::__base_class_type_info *base = derived->__base_info;
    for (unsigned count = derived->__base_count; count--; base++) {
      /* A virtual base's offset is kept in the object's vtable. */
      const ptrdiff_t offset = base->__is_virtual_p() ? *(ptrdiff_t *)(void *)(*(char **)address + base->__offset()) : base->__offset();
      if (SV *object = base->__is_public_p() ? nacre_wrapped_exception(aTHX_ base->__base_type, (char *)address + offset) : NULL) return object;
    }
  }
#endif
  return NULL;
}

namespace nacre {
/* A croak from a function that a catch block calls would leave the exception caught for ever. */
struct CatchRepair : nacre_guard {
  std::exception_ptr outer = std::current_exception();
  static void end_catches(pTHX_ nacre_guard *guard) {
    CatchRepair *repair = static_cast<CatchRepair *>(guard);
    while (std::current_exception() && std::current_exception() != repair->outer) abi::__cxa_end_catch();
    repair->outer = nullptr;
  }
  CatchRepair(pTHX_ int) { nacre_arm(aTHX_ this, end_catches, NULL); }
  ~CatchRepair() { nacre_disarm(this); }
};
}
#define NACRE_REPAIR_CATCHES nacre::CatchRepair nacre_catch_repair(aTHX_ 0)
#endif

/* Call it in a catch block, and croak with its result outside. */
NACRE_COLD SV *nacre_translate_exception(pTHX) {
  const std::exception_ptr caught = std::current_exception();
  const char *message = NULL;
  int code = SWIG_RuntimeError;
  if (!caught) throw; /* a thread is being cancelled */
  try {
    throw;
  } catch (const nacre::PerlError &error) {
    return sv_mortalcopy(error.perl_value());
  } catch (const std::bad_alloc &error) {
    message = error.what();
    code = SWIG_MemoryError;
  } catch (const std::exception &error) {
    message = error.what();
  } catch (const char *text) {
    message = text;
  } catch (int number) {
    message = Perl_form(aTHX_ "C++ exception of type 'int': %d", number);
  } catch (...) {
  }
#ifdef __GXX_ABI_VERSION
  {
    const std::type_info *thrown = abi::__cxa_current_exception_type();
    void *address;
    memcpy(&address, (const void *)&caught, sizeof address);
#ifdef __GLIBCXX__
    /* Known by name, to spare every module <string>. Its first member points to the text. */
    if (strEQ(thrown->name(), "NSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE") || strEQ(thrown->name(), "Ss")) message = *(const char **)address;
    else
#endif
    if (SV *object = nacre_wrapped_exception(aTHX_ thrown, address)) return object;
    if (!message) message = Perl_form(aTHX_ "C++ exception of type '%s'", SvPVX(nacre_type_name(aTHX_ thrown)));
  }
#endif
  return sv_2mortal(Perl_newSVpvf(aTHX_ "%s %s", SWIG_ErrorType(code), message ? message : "unknown C++ exception"));
}
#endif

#ifndef NACRE_REPAIR_CATCHES
#define NACRE_REPAIR_CATCHES (void)0
#endif
