/* For unique_ptr and auto_ptr. */

#include "pointers.h"

namespace nacre {
/* An object that has been given away already is a null pointer, but unlike undef it is a mistake. */
NACRE_SHARED void *take_from_perl(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *type) {
  void *address = nacre_to_pointer(aTHX_ call, value, site, type, SWIG_POINTER_RELEASE);
  if (!address && nacre_handle_behind(value)) nacre_reject_pointer(aTHX_ call, value, site, type, SWIG_ERROR_RELEASE_NOT_OWNED);
  return address;
}

/* A pointer that the callee may look through, while Perl keeps the object. */
template <class Pointer> struct Loan {
  Pointer pointer;
  ~Loan() { (void)pointer.release(); }
};
}
