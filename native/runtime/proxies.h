/* Setting up proxy classes. */

#include "proxy_methods.h"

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

/* Typemaps that build an object by hand call hv_store_ent, which brings the value with it and never reaches STORE. */
static int nacre_make_owner_element(pTHX_ SV *view NACRE_UNUSED, MAGIC *tie, SV *element, const char *key, I32 length) {
  if (SvOK(element) && length == HEf_SVKEY) nacre_own(aTHX_ (SV *)key, 1);
  else sv_magic(element, tie->mg_obj, PERL_MAGIC_tiedelem, key, length);
  return 1;
}

static int nacre_keep_owners(pTHX_ SV *view NACRE_UNUSED, MAGIC *tie NACRE_UNUSED) { return 0; }

/* One tied hash is every class's %OWNER: it holds nothing, and reads or sets the key's own flag. */
NACRE_COLD HV *nacre_new_owner_view(pTHX_ HV *stash) {
  static const nacre_standard_method methods[] = {
    { "FETCH", nacre_xs_ownership, NACRE_BY_KEY | NACRE_ASKS }, { "EXISTS", nacre_xs_ownership, NACRE_BY_KEY | NACRE_ASKS },
    { "STORE", nacre_xs_ownership, NACRE_BY_KEY | NACRE_ACQUIRES }, { "DELETE", nacre_xs_ownership, NACRE_BY_KEY | NACRE_DISOWNS },
    { "FIRSTKEY", nacre_xs_nothing, 0 }, { "NEXTKEY", nacre_xs_nothing, 0 },
  };
  static const MGVTBL vtable = { 0, 0, 0, nacre_keep_owners, 0, nacre_make_owner_element, 0, 0 };
  HV *view = (HV *)sv_2mortal((SV *)newHV());
  nacre_define_methods(aTHX_ stash, methods, NACRE_COUNT(methods));
  sv_magicext((SV *)view, sv_bless(sv_2mortal(newRV_noinc(newSV(0))), stash), PERL_MAGIC_tied, &vtable, NULL, 0)->mg_flags |= MGf_COPY;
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
