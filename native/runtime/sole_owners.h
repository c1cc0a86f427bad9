/* For unique_ptr and auto_ptr. */

#include "pointers.h"

namespace nacre {
/* Only its owner can give an object away, and only once: afterwards it is a null pointer, but no undef. */
NACRE_SHARED void *take_from_perl(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *type) {
  if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
  const void *address = nacre_to_pointer(aTHX_ call, value, site, type, 0);
  const MAGIC *handle = nacre_handle_behind(value);
  if (handle && (!address || (handle->mg_private & NACRE_ALIAS))) nacre_reject_pointer(aTHX_ call, value, site, type, SWIG_ERROR_RELEASE_NOT_OWNED);
  return nacre_to_pointer(aTHX_ call, value, site, type, SWIG_POINTER_RELEASE);
}

/* A pointer that the callee may look through, while Perl keeps the object. */
template <class Pointer> struct Loan {
  Pointer pointer;
  ~Loan() { (void)pointer.release(); }
};
}
