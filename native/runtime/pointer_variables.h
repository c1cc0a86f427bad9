/* Global pointers. */

#include "pointers.h"

/* As with SWIG, one that has no proxy class is an object even while it is NULL, so that `$$pointer == 0` works. */
NACRE_SHARED void nacre_set_pointer_variable(pTHX_ SV *variable, void *address, swig_type_info *type) {
  const nacre_known_type known = nacre_know_type(aTHX_ type);
  SV *null_pointer;
  void *held = NULL;
  /* The object that was assigned stays, so that it can be compared with the variable later. */
  if (address && SvROK(variable) && SWIG_IsOK(nacre_read_pointer(aTHX_ variable, &held, type, 0)) && held == address) return;
  if (address || known.best->clientdata) {
    SWIG_MakePtr(variable, address, type, 0);
    return;
  }
  null_pointer = newSViv(0);
  nacre_attach_handle(aTHX_ null_pointer, PERL_MAGIC_ext, NULL, type, 0);
  sv_setsv(variable, sv_bless(sv_2mortal(newRV_noinc(null_pointer)), known.stash));
}
