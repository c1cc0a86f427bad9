/* Loading: the module's types, packages and functions, from its tables. */

#include "calls.h"
#include "state.h"
#include "lifetimes.h"
#include "keepalive.h"
#include "symbols.h"

/* The more a descriptor knows, the better it stands for its type. */
NACRE_INLINE int nacre_type_knowledge(const swig_type_info *type, const char *name) {
  return type->flags & NACRE_WRAPPED_HERE ? 4 : strNE(type->name, name) ? 3 : type->clientdata ? 2 : type->casts ? 1 : 0;
}

NACRE_COLD void nacre_register_name(pTHX_ HV *table, const char *name, swig_type_info *type) {
  SV *entry = *hv_fetch(table, name, (I32)strlen(name), 1);
  if (!SvOK(entry) || nacre_type_knowledge(type, name) > nacre_type_knowledge(INT2PTR(swig_type_info *, SvIVX(entry)), name))
    sv_setiv(entry, PTR2IV(type));
}

typedef struct nacre_type_row {
  const char *name, *str, *proxy_class;
  const nacre_cast *casts;
  void (*destroy)(pTHX_ void *);
  int flags;
} nacre_type_row;

/* Every interpreter that loads the module writes the same values into the descriptors. */
NACRE_COLD void nacre_register_types(pTHX_ const nacre_type_row *row, int (*make_element)(pTHX_ SV *, MAGIC *, SV *, const char *, I32),
                                     int (*clear_members)(pTHX_ SV *, MAGIC *)) {
  HV *table = nacre_type_table(aTHX);
  swig_type_info *type;
  const char *name;
  for (type = nacre_types; row->name; type++, row++) {
    type->name = row->name;
    type->str = row->str;
    type->clientdata = (void *)row->proxy_class;
    type->casts = row->casts;
    type->destroy = row->destroy;
    type->flags = row->flags;
    type->vtable.svt_copy = make_element;
    type->vtable.svt_clear = row->proxy_class ? clear_members : NULL;
    type->vtable.svt_free = nacre_free_handle;
    type->vtable.svt_dup = nacre_clone_handle;
    type->vtable.svt_local = nacre_localize_handle;
    type->leave = nacre_leave;
    for (name = type->name; *name; name += strlen(name) + 1) nacre_register_name(aTHX_ table, name, type);
    if (type->clientdata) nacre_register_name(aTHX_ table, (const char *)type->clientdata, type);
  }
  /* A key of this module's own, so that the table's size changes and what others remember goes stale. */
  name = Perl_form(aTHX_ "#%" UVuf, (UV)HvTOTALKEYS(table));
  (void)hv_store(table, name, (I32)strlen(name), newSViv(0), 0);
}

static void nacre_xs_clone(pTHX_ CV *cv NACRE_UNUSED) {
  dXSARGS;
  PERL_UNUSED_VAR(items);
  (void)nacre_state_of(aTHX);
  XSRETURN_EMPTY;
}

/* The list of stashes lasts until boot ends. */
NACRE_COLD nacre_stashes nacre_start_module(pTHX_ const char *name, const char *low_level, const char *package, size_t class_count) {
  nacre_stashes stashes;
  nacre_start_state(aTHX_ 0);
  nacre_define_sub(aTHX_ gv_stashpv(Perl_form(aTHX_ "Nacre::State::%s", name), GV_ADD), "CLONE", nacre_xs_clone, NULL);
  stashes.low_level = gv_stashpv(low_level, GV_ADD);
  stashes.packages = (HV **)SvPVX(sv_2mortal(newSV((class_count + 1) * sizeof(HV *))));
  stashes.packages[0] = gv_stashpv(package, GV_ADD);
  return stashes;
}

NACRE_COLD void nacre_define_functions(pTHX_ const nacre_stashes *stashes, const nacre_function *rows, size_t count) {
  SV *accessor = newSVpvs_flags("", SVs_TEMP);
  hv_ksplit(stashes->low_level, count);
  for (; count--; rows++) {
    CV *sub = nacre_define_sub(aTHX_ stashes->low_level, NACRE_NAME_OF(rows), nacre_xs_call, rows);
    HV *stash = stashes->packages[rows->package];
    const char *alias = NACRE_NAME_OF(rows) + rows->alias;
    switch (rows->role) {
      case NACRE_ALIASED:
        nacre_alias_sub(aTHX_ stash, alias, sub);
        break;
      case NACRE_ACCESSOR:
        sv_setpvs(accessor, "swig_");
        sv_catpv(accessor, alias);
        nacre_alias_sub(aTHX_ stash, SvPVX(accessor), sub);
        break;
      case NACRE_CONSTRUCTOR:
      case NACRE_NAMED_CONSTRUCTOR:
        nacre_define_sub(aTHX_ stash, rows->role == NACRE_CONSTRUCTOR ? "new" : alias, nacre_xs_construct, rows);
        break;
    }
  }
}

typedef struct { const char *name; XSUBADDR_t code; } nacre_native;

NACRE_COLD void nacre_define_natives(pTHX_ const nacre_stashes *stashes, const nacre_native *rows, size_t count) {
  for (; count--; rows++) nacre_alias_sub(aTHX_ stashes->packages[0], rows->name, nacre_define_sub(aTHX_ stashes->low_level, rows->name, rows->code, NULL));
}

/* For a C function whose name Perl calls by itself, with a package as the first argument. */
static void nacre_xs_hook_or_call(pTHX_ CV *cv) {
  const char *hook = GvNAME(CvGV(cv));
  SV *first = PL_stack_base + TOPMARK < PL_stack_sp ? PL_stack_base[TOPMARK + 1] : &PL_sv_undef;
  CV *usual;
  if (!SvPOK(first) || !SvCUR(first) || !gv_stashsv(first, 0)) {
    nacre_xs_call(aTHX_ cv);
    return;
  }
  usual = strEQ(hook, "import") ? get_cv("Exporter::import", 0) : strEQ(hook, "VERSION") ? get_cv("UNIVERSAL::VERSION", 0) : NULL;
  if (usual) call_sv((SV *)usual, GIMME_V);
  else PL_stack_sp = PL_stack_base + POPMARK;
}

NACRE_COLD void nacre_finish_package(pTHX_ HV *stash, size_t hook_count) {
  static const char hooks[][11] = { "CLONE", "CLONE_SKIP", "import", "unimport", "VERSION" };
  while (hook_count--) {
    SV **glob = hv_fetch(stash, hooks[hook_count], (I32)strlen(hooks[hook_count]), 0);
    CV *sub = glob && isGV(*glob) ? GvCVu((GV *)*glob) : NULL;
    if (sub && NACRE_IS_WRAPPER(sub)) CvXSUB(sub) = nacre_xs_hook_or_call;
  }
  mro_method_changed_in(stash);
}

/* Nobody says `use` of a class, so only a new thread's hooks concern those. */
NACRE_COLD void nacre_finish_module(pTHX_ const nacre_stashes *stashes, size_t class_count) {
  size_t index;
  nacre_finish_package(aTHX_ stashes->low_level, 2);
  for (index = 0; index <= class_count; index++) nacre_finish_package(aTHX_ stashes->packages[index], index ? 2 : 5);
}
