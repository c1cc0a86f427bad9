/* Perl's operators, as calls of the methods that C++'s operators became. */

#include "proxies.h"

/* Each of the ways is a method to try. A `mirrored` one is the right operand's, and gets the left as its argument. */
typedef struct nacre_operator {
  const char *name; /* as the overloading table has it: "(+" */
  const char *direct, *mirrored, *commuted;
  const char *negated, *negated_mirrored;
  unsigned package;
  int kind;
} nacre_operator;

enum { NACRE_BINARY, NACRE_UNARY, NACRE_ASSIGNING };

NACRE_INLINE CV *nacre_operand_method(pTHX_ SV *operand, const char *name) {
  return name && SvROK(operand) && SvOBJECT(SvRV(operand)) ? nacre_find_method(aTHX_ SvSTASH(SvRV(operand)), name) : NULL;
}

NACRE_SHARED SV *nacre_apply_operator(pTHX_ const nacre_operator *row, SV *left, SV *right, int is_swapped) {
  CV *method;
  SV *result;
  if (!is_swapped && (method = nacre_operand_method(aTHX_ left, row->direct))) return nacre_call_method(aTHX_ method, left, right, NULL, NULL);
  if ((method = nacre_operand_method(aTHX_ right, row->mirrored)) || (method = nacre_operand_method(aTHX_ right, row->commuted)))
    return nacre_call_method(aTHX_ method, right, left, NULL, NULL);
  if (!is_swapped && (method = nacre_operand_method(aTHX_ left, row->negated))) result = nacre_call_method(aTHX_ method, left, right, NULL, NULL);
  else if ((method = nacre_operand_method(aTHX_ right, row->negated_mirrored))) result = nacre_call_method(aTHX_ method, right, left, NULL, NULL);
  else if (strEQ(row->name, "(-")) Perl_croak(aTHX_ "reverse subtraction not supported");
  else Perl_croak(aTHX_ "operator %s is not supported with the operands in this order", row->name + 1);
  return boolSV(!SvTRUE(result));
}

NACRE_METHOD(nacre_xs_operator) {
  const nacre_operator *row = (const nacre_operator *)CvXSUBANY(cv).any_ptr;
  SV *result;
  CV *method;
  dXSARGS;
  if (items < (row->kind == NACRE_UNARY ? 1 : 2)) croak_xs_usage(cv, "self, other, swapped");
  if (row->kind == NACRE_BINARY) {
    const int is_swapped = items > 2 && ST(2) != &PL_sv_no && SvTRUE(ST(2));
    result = nacre_apply_operator(aTHX_ row, ST(is_swapped), ST(!is_swapped), is_swapped);
  } else if (row->name[1] == '"' && SvROK(ST(0)) && nacre_is_destroyed(SvRV(ST(0)), nacre_handle_behind(ST(0)))) {
    /* It may still be a hash key, as in `delete $OWNER{$self}` after its destructor. */
    result = sv_2mortal(Perl_newSVpvf(aTHX_ "%s=HASH(0x%" UVxf ")", sv_reftype(SvRV(ST(0)), 1), PTR2UV(SvRV(ST(0)))));
  } else {
    if (!(method = nacre_operand_method(aTHX_ ST(0), row->direct))) croak_xs_usage(cv, "self");
    result = nacre_call_method(aTHX_ method, ST(0), row->kind == NACRE_UNARY ? NULL : ST(1), NULL, NULL);
    if (row->kind == NACRE_ASSIGNING) result = ST(0);
  }
  ST(0) = result;
  XSRETURN(1);
}

/* Perl asks for a copy before it changes a shared object with `++` and its kin. */
NACRE_METHOD(nacre_xs_copy) {
  CV *constructor;
  SV *copy;
  NACRE_TAKE_ARGUMENTS(1, "self");
  if (!(constructor = nacre_operand_method(aTHX_ ST(0), "new"))) Perl_croak(aTHX_ "Can't copy an object whose class has no constructor");
  copy = nacre_call_method(aTHX_ constructor, sv_2mortal(newSVpv(sv_reftype(SvRV(ST(0)), 1), 0)), ST(0), NULL, NULL);
  ST(0) = copy;
  XSRETURN(1);
}

/* An exception reads as its message, but is always true, and is still compared by identity. */
NACRE_METHOD(nacre_xs_identity) {
  NACRE_TAKE_ARGUMENTS(1, "self");
  ST(0) = sv_2mortal(newSVuv(PTR2UV(SvROK(ST(0)) ? SvRV(ST(0)) : ST(0))));
  XSRETURN(1);
}

/* A `use overload` in the module's own Perl code comes first. */
NACRE_COLD void nacre_define_operator(pTHX_ HV *stash, const char *name, XSUBADDR_t code, const nacre_operator *row) {
  if (!GvCVu(nacre_glob(aTHX_ stash, name, strlen(name)))) nacre_define_sub(aTHX_ stash, name, code, row);
}

NACRE_COLD void nacre_define_operators(pTHX_ const nacre_stashes *stashes, const nacre_operator *rows, size_t count) {
  for (; count--; rows++) {
    HV *stash = stashes->packages[rows->package];
    nacre_define_operator(aTHX_ stash, rows->name, rows->direct ? nacre_xs_operator : nacre_xs_identity, rows);
    if (count && rows[1].package == rows->package) continue;
    nacre_define_operator(aTHX_ stash, "(=", nacre_xs_copy, NULL);
    nacre_enable_overloading(aTHX_ stash);
  }
}
