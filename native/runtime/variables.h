/* C variables as magic scalars. */

#include "calls.h"
#include "symbols.h"

typedef struct nacre_variable {
  nacre_symbol symbol;
  nacre_variable_access *get, *set;
} nacre_variable;

static int nacre_get_variable(pTHX_ SV *scalar, MAGIC *magic) {
  NACRE_CATCHING(((const nacre_variable *)magic->mg_ptr)->get(aTHX_ scalar));
  return 0;
}

static int nacre_set_variable(pTHX_ SV *scalar, MAGIC *magic) {
  const nacre_variable *variable = (const nacre_variable *)magic->mg_ptr;
  /* `local` first assigns undef, which few C types can hold. */
  if (PL_localizing == 1) return 0;
  if (!variable->set && PL_localizing) return 0;
  if (!variable->set) Perl_croak(aTHX_ "Value is read-only: variable '%s'", NACRE_TEXT(variable->symbol.name));
  NACRE_CATCHING(variable->set(aTHX_ scalar));
  return 0;
}

NACRE_COLD void nacre_define_variables(pTHX_ const nacre_stashes *stashes, const nacre_variable *rows, size_t count) {
  static const MGVTBL vtable = { nacre_get_variable, nacre_set_variable, 0, 0, 0, 0, 0, 0 };
  for (; count--; rows++) sv_magicext(nacre_define_scalar(aTHX_ stashes, &rows->symbol), NULL, PERL_MAGIC_ext, &vtable, (const char *)rows, 0);
}
