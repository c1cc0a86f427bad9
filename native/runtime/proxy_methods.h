/* The methods that every proxy class has. */

#include "members.h"
#include "lifetimes.h"
#include "symbols.h"

#define NACRE_METHOD(name) static void name(pTHX_ CV *cv NACRE_UNUSED)
#define NACRE_TAKE_ARGUMENTS(count, usage) dXSARGS; if (items < (count)) croak_xs_usage(cv, usage); SvGETMAGIC(ST(0))

NACRE_METHOD(nacre_xs_fetch) {
  SV *value;
  NACRE_TAKE_ARGUMENTS(2, "self, key");
  value = sv_mortalcopy(nacre_access_by_name(aTHX_ ST(0), ST(1), NULL));
  ST(0) = value;
  XSRETURN(1);
}

NACRE_METHOD(nacre_xs_store) {
  NACRE_TAKE_ARGUMENTS(3, "self, key, value");
  nacre_access_by_name(aTHX_ ST(0), ST(1), ST(2));
  XSRETURN_EMPTY;
}

NACRE_METHOD(nacre_xs_nothing) {
  dXSARGS;
  PERL_UNUSED_VAR(items);
  XSRETURN_EMPTY;
}

NACRE_INLINE HV *nacre_existing_attributes(SV *self) { return (HV *)nacre_held(SvRV(self), NACRE_HOLDS_ATTRIBUTES); }

NACRE_METHOD(nacre_xs_exists) {
  NACRE_TAKE_ARGUMENTS(2, "self, key");
  ST(0) = boolSV(nacre_accessor(aTHX_ nacre_stash_of(aTHX_ ST(0)), ST(1), NACRE_READ)
                 || (nacre_existing_attributes(ST(0)) && hv_exists_ent(nacre_existing_attributes(ST(0)), ST(1), 0)));
  XSRETURN(1);
}

NACRE_METHOD(nacre_xs_delete) {
  SV *deleted = NULL;
  NACRE_TAKE_ARGUMENTS(2, "self, key");
  if (nacre_accessor(aTHX_ nacre_stash_of(aTHX_ ST(0)), ST(1), NACRE_READ))
    Perl_croak(aTHX_ "Can't delete the member '%" SVf "' of a C object", SVfARG(ST(1)));
  if (nacre_existing_attributes(ST(0))) deleted = hv_delete_ent(nacre_existing_attributes(ST(0)), ST(1), 0, 0);
  ST(0) = deleted ? deleted : &PL_sv_undef;
  XSRETURN(1);
}

/* Lowers `next` to the least name in `table` after `last`. Leaves the table's own iterator alone. */
NACRE_COLD void nacre_seek_key(pTHX_ HV *table, int is_stash, SV *last, SV *next) {
  SV *name = sv_newmortal();
  STRLEN bucket;
  const HE *entry;
  for (bucket = 0; table && HvARRAY(table) && bucket <= HvMAX(table); bucket++) {
    for (entry = HvARRAY(table)[bucket]; entry; entry = HeNEXT(entry)) {
      const char *key = HeKEY(entry);
      const I32 length = HeKLEN(entry);
      if (is_stash && (length < 10 || !memEQ(key, "swig_", 5) || !memEQ(key + length - 4, "_get", 4))) continue;
      if (is_stash && isGV(HeVAL(entry)) && !GvCVu((GV *)HeVAL(entry))) continue;
      sv_setpvn(name, is_stash ? key + 5 : key, is_stash ? length - 9 : length);
      if (HeUTF8(entry)) SvUTF8_on(name);
      else SvUTF8_off(name);
      if ((!last || sv_cmp(name, last) > 0) && (!SvOK(next) || sv_cmp(name, next) < 0)) sv_setsv(next, name);
    }
  }
}

/* FIRSTKEY and NEXTKEY: the members, inherited ones too, in the order of their names. */
NACRE_METHOD(nacre_xs_next_key) {
  SV *next = sv_newmortal(), *last;
  AV *classes;
  SSize_t index;
  NACRE_TAKE_ARGUMENTS(1, "self");
  last = items > 1 ? ST(1) : NULL;
  classes = mro_get_linear_isa(nacre_stash_of(aTHX_ ST(0)));
  for (index = 0; index <= AvFILLp(classes); index++) nacre_seek_key(aTHX_ gv_stashsv(AvARRAY(classes)[index], 0), 1, last, next);
  nacre_seek_key(aTHX_ nacre_existing_attributes(ST(0)), 0, last, next);
  ST(0) = next;
  XSRETURN(1);
}

NACRE_METHOD(nacre_xs_this) {
  NACRE_TAKE_ARGUMENTS(1, "self");
  ST(0) = sv_mortalcopy(ST(0));
  XSRETURN(1);
}

NACRE_METHOD(nacre_xs_tie_hash) {
  NACRE_TAKE_ARGUMENTS(2, "class, object");
  ST(0) = sv_bless(sv_mortalcopy(ST(1)), gv_stashsv(ST(0), GV_ADD));
  XSRETURN(1);
}

/* `${ tied %$object }` and `$$object` are the address. */
NACRE_METHOD(nacre_xs_address) {
  const MAGIC *handle;
  NACRE_TAKE_ARGUMENTS(1, "self");
  handle = nacre_handle_behind(ST(0));
  if (handle && SvTYPE(SvRV(ST(0))) == SVt_PVHV) ST(0) = sv_2mortal(newRV_noinc(newSViv(PTR2IV(handle->mg_ptr))));
  XSRETURN(1);
}

/* DISOWN and ACQUIRE, and the same through %OWNER, whose key is the second argument. */
enum { NACRE_DISOWNS = 0, NACRE_ACQUIRES = 1, NACRE_ASKS = 2, NACRE_BY_KEY = 4 };

NACRE_METHOD(nacre_xs_ownership) {
  const IV request = PTR2IV(CvXSUBANY(cv).any_ptr);
  SV *object;
  NACRE_TAKE_ARGUMENTS(request & NACRE_BY_KEY ? 2 : 1, "self");
  object = ST(request & NACRE_BY_KEY ? 1 : 0);
  if (request & NACRE_BY_KEY) SvGETMAGIC(object);
  ST(0) = (request & NACRE_ACQUIRES) || nacre_is_owned(aTHX_ object) ? &PL_sv_yes : &PL_sv_undef;
  if (!(request & NACRE_ASKS)) nacre_own(aTHX_ object, (int)(request & NACRE_ACQUIRES));
  XSRETURN(1);
}

NACRE_METHOD(nacre_xs_destroy) {
  MAGIC *handle;
  NACRE_TAKE_ARGUMENTS(1, "self");
  handle = nacre_handle_behind(ST(0));
  if (handle && !nacre_drop_share(aTHX_ SvRV(ST(0)), handle)) handle->mg_virtual->svt_free(aTHX_ SvRV(ST(0)), handle);
  XSRETURN_EMPTY;
}

/* For a class whose destructor has user code around it, such as an %exception block. */
NACRE_METHOD(nacre_xs_destroy_by_wrapper) {
  MAGIC *handle;
  NACRE_TAKE_ARGUMENTS(1, "self");
  handle = nacre_handle_behind(ST(0));
  if (handle && !nacre_drop_share(aTHX_ SvRV(ST(0)), handle) && (handle->mg_private & NACRE_OWNED) && !NACRE_TYPE_OF(handle)->leave(aTHX_ handle->mg_ptr, NACRE_ASK)) {
    PL_stack_sp = PL_stack_base + ax;
    nacre_invoke(aTHX_ cv, ax, 1, NULL);
  }
  XSRETURN_EMPTY;
}
