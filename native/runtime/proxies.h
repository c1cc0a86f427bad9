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

NACRE_SHARED void nacre_own(pTHX_ SV *reference, int is_owned) {
  MAGIC *handle = nacre_handle_behind(reference);
  if (handle) nacre_set_owned(aTHX_ SvRV(reference), handle, is_owned);
}

NACRE_INLINE SV *nacre_ownership(pTHX_ SV *reference) {
  const MAGIC *handle = nacre_handle_behind(reference);
  return handle && (handle->mg_private & NACRE_OWNED) ? &PL_sv_yes : &PL_sv_undef;
}

/* DISOWN and ACQUIRE, and the same through %OWNER, whose key is the second argument. */
enum { NACRE_DISOWNS = 0, NACRE_ACQUIRES = 1, NACRE_ASKS = 2, NACRE_BY_KEY = 4 };

NACRE_METHOD(nacre_xs_ownership) {
  const IV request = PTR2IV(CvXSUBANY(cv).any_ptr);
  SV *object;
  NACRE_TAKE_ARGUMENTS(request & NACRE_BY_KEY ? 2 : 1, "self");
  object = ST(request & NACRE_BY_KEY ? 1 : 0);
  ST(0) = request & NACRE_ACQUIRES ? &PL_sv_yes : nacre_ownership(aTHX_ object);
  if (!(request & NACRE_ASKS)) nacre_own(aTHX_ object, (int)(request & NACRE_ACQUIRES));
  XSRETURN(1);
}

NACRE_METHOD(nacre_xs_destroy) {
  MAGIC *handle;
  NACRE_TAKE_ARGUMENTS(1, "self");
  handle = nacre_handle_behind(ST(0));
  if (handle) handle->mg_virtual->svt_free(aTHX_ SvRV(ST(0)), handle);
  XSRETURN_EMPTY;
}

/* For a class whose destructor has user code around it, such as an %exception block. */
NACRE_METHOD(nacre_xs_destroy_by_wrapper) {
  const MAGIC *handle;
  NACRE_TAKE_ARGUMENTS(1, "self");
  handle = nacre_handle_behind(ST(0));
  if (handle && (handle->mg_private & NACRE_OWNED) && !NACRE_TYPE_OF(handle)->leave(aTHX_ handle->mg_ptr, NACRE_ASK)) {
    PL_stack_sp = PL_stack_base + ax;
    nacre_invoke(aTHX_ cv, ax, 1, NULL);
  }
  XSRETURN_EMPTY;
}

/* Turns overloading on for a class, with Perl's usual behaviour for the operators that it lacks. */
NACRE_SHARED void nacre_enable_overloading(pTHX_ HV *stash) {
  GV *fallback = nacre_glob(aTHX_ stash, "()", 2);
  if (!GvCVu(fallback)) sv_setiv(GvSVn(fallback), 1);
  nacre_define_sub(aTHX_ stash, "()", nacre_xs_nothing, NULL);
  nacre_define_sub(aTHX_ stash, "((", nacre_xs_nothing, NULL);
#if !NACRE_PERL_AT_LEAST(18)
  PL_amagic_generation++;
#endif
}

typedef struct nacre_standard_method {
  const char *name;
  XSUBADDR_t code;
  IV data;
} nacre_standard_method;

/* A wrapped function of the same name comes first. */
NACRE_COLD void nacre_define_methods(pTHX_ HV *stash, const nacre_standard_method *methods, size_t count) {
  for (; count--; methods++) {
    if (GvCVu(nacre_glob(aTHX_ stash, methods->name, strlen(methods->name)))) continue;
    if (methods->data == NACRE_STANDARD_METHOD) CvXSUBANY(nacre_define_sub(aTHX_ stash, methods->name, methods->code, NULL)).any_i32 = NACRE_STANDARD_METHOD;
    else nacre_define_sub(aTHX_ stash, methods->name, methods->code, INT2PTR(void *, methods->data));
  }
}

/* One tied hash is every class's %OWNER: it holds nothing, and reads or sets the key's own flag. */
NACRE_COLD HV *nacre_new_owner_view(pTHX_ HV *stash) {
  static const nacre_standard_method methods[] = {
    { "FETCH", nacre_xs_ownership, NACRE_BY_KEY | NACRE_ASKS }, { "EXISTS", nacre_xs_ownership, NACRE_BY_KEY | NACRE_ASKS },
    { "STORE", nacre_xs_ownership, NACRE_BY_KEY | NACRE_ACQUIRES }, { "DELETE", nacre_xs_ownership, NACRE_BY_KEY | NACRE_DISOWNS },
    { "CLEAR", nacre_xs_nothing, 0 }, { "FIRSTKEY", nacre_xs_nothing, 0 }, { "NEXTKEY", nacre_xs_nothing, 0 },
  };
  HV *view = (HV *)sv_2mortal((SV *)newHV());
  nacre_define_methods(aTHX_ stash, methods, NACRE_COUNT(methods));
  hv_magic(view, sv_bless(sv_2mortal(newRV_noinc(newSV(0))), stash), PERL_MAGIC_tied);
  return view;
}

/* The module's package is the last base of its classes. */
NACRE_COLD void nacre_define_base_methods(pTHX_ HV *stash) {
  static const nacre_standard_method methods[] = {
    { "FETCH", nacre_xs_fetch, NACRE_STANDARD_METHOD }, { "STORE", nacre_xs_store, NACRE_STANDARD_METHOD },
    { "CLEAR", nacre_xs_nothing, NACRE_STANDARD_METHOD }, { "EXISTS", nacre_xs_exists, 0 }, { "DELETE", nacre_xs_delete, 0 },
    { "FIRSTKEY", nacre_xs_next_key, 0 }, { "NEXTKEY", nacre_xs_next_key, 0 }, { "TIEHASH", nacre_xs_tie_hash, 0 },
    { "this", nacre_xs_this, 0 }, { "(${}", nacre_xs_address, 0 },
  };
  nacre_define_methods(aTHX_ stash, methods, NACRE_COUNT(methods));
  nacre_enable_overloading(aTHX_ stash);
}

typedef struct nacre_class {
  const char *name; /* then, after a NUL each, its bases and an empty name */
  int destructor;   /* the row of the wrapper that DESTROY must go through, or -1 */
} nacre_class;

NACRE_COLD void nacre_open_classes(pTHX_ const nacre_stashes *stashes, const nacre_class *classes, size_t count) {
  while (count--) stashes->packages[count + 1] = gv_stashpv(classes[count].name, GV_ADD);
}

NACRE_COLD void nacre_define_bases(pTHX_ const nacre_class *row, const char *base_package) {
  AV *bases = get_av(Perl_form(aTHX_ "%s::ISA", row->name), GV_ADD | GV_ADDMULTI);
  const char *base;
  for (base = row->name + strlen(row->name) + 1; *base; base += strlen(base) + 1) av_push(bases, newSVpv(base, 0));
  av_push(bases, newSVpv(base_package, 0));
}

NACRE_COLD void nacre_define_classes(pTHX_ const nacre_stashes *stashes, const nacre_class *classes, size_t count, const nacre_function *functions) {
  const char *package = HvNAME(stashes->packages[0]);
  HV *common = gv_stashpv("Nacre::Object", GV_ADD), *owners = nacre_new_owner_view(aTHX_ gv_stashpv("Nacre::Owners", GV_ADD));
  CV *disown = nacre_define_sub(aTHX_ common, "DISOWN", nacre_xs_ownership, INT2PTR(void *, NACRE_DISOWNS));
  CV *acquire = nacre_define_sub(aTHX_ common, "ACQUIRE", nacre_xs_ownership, INT2PTR(void *, NACRE_ACQUIRES));
  CV *destroy = nacre_define_sub(aTHX_ common, "DESTROY", nacre_xs_destroy, NULL);
  size_t index;
  /* Perl does not bother to call a constant DESTROY; the handle's svt_free does the work instead. */
  CvCONST_on(destroy);
  nacre_define_base_methods(aTHX_ stashes->packages[0]);
  for (index = 0; index < count; index++) {
    HV *stash = stashes->packages[index + 1];
    GV *owner = nacre_glob(aTHX_ stash, "OWNER", 5);
    SvREFCNT_dec((SV *)GvHV(owner));
    GvHV(owner) = (HV *)SvREFCNT_inc_simple_NN((SV *)owners);
    nacre_alias_sub(aTHX_ stash, "DISOWN", disown);
    nacre_alias_sub(aTHX_ stash, "ACQUIRE", acquire);
    if (classes[index].destructor < 0) nacre_alias_sub(aTHX_ stash, "DESTROY", destroy);
    else nacre_define_sub(aTHX_ stash, "DESTROY", nacre_xs_destroy_by_wrapper, functions + classes[index].destructor);
    nacre_define_bases(aTHX_ classes + index, package);
  }
}
