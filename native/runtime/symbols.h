/* Putting subs and variables into packages. */

#include "frame.h"

NACRE_SHARED GV *nacre_glob(pTHX_ HV *stash, const char *name, size_t length) {
  GV *glob = (GV *)*hv_fetch(stash, name, (I32)length, 1);
  if (!isGV(glob)) gv_init(glob, stash, name, length, GV_ADDMULTI);
  GvMULTI_on(glob);
  return glob;
}

/* A sub that the package's own Perl code has defined stays: that is how %perlcode replaces a wrapper. */
NACRE_SHARED int nacre_install_sub(pTHX_ GV *glob, CV *sub) {
  CV *present = GvCVu(glob);
  if (present && (CvROOT(present) || CvXSUB(present)) && !GvIMPORTED_CV(glob) && !CvISXSUB(present)) return 0;
  SvREFCNT_dec((SV *)GvCV(glob));
  GvCV_set(glob, (CV *)SvREFCNT_inc_simple_NN((SV *)sub));
  GvCVGEN(glob) = 0;
  return 1;
}

NACRE_INLINE void nacre_alias_sub(pTHX_ HV *stash, const char *name, CV *sub) { nacre_install_sub(aTHX_ nacre_glob(aTHX_ stash, name, strlen(name)), sub); }

/* The same in every module, so that each can tell the others' subs from a subclass's. */
#define NACRE_FILE_OF_SUBS "Nacre.xs"

/* Not newXS, which is slower and would run a C function that happens to be called BEGIN or END. */
NACRE_SHARED CV *nacre_define_sub(pTHX_ HV *stash, const char *name, XSUBADDR_t code, const void *data) {
  GV *glob = nacre_glob(aTHX_ stash, name, strlen(name));
  CV *sub = (CV *)newSV_type(SVt_PVCV);
  const int is_installed = nacre_install_sub(aTHX_ glob, sub);
  CvGV_set(sub, glob);
  CvFILE(sub) = (char *)NACRE_FILE_OF_SUBS;
  CvISXSUB_on(sub);
  CvXSUB(sub) = code;
  CvXSUBANY(sub).any_ptr = (void *)data;
  if (is_installed) SvREFCNT_dec((SV *)sub);
  else sv_2mortal((SV *)sub);
  return sub;
}

NACRE_SHARED void nacre_install_scalar(pTHX_ HV *stash, const char *name, SV *scalar) {
  GV *glob = nacre_glob(aTHX_ stash, name, strlen(name));
  SvREFCNT_dec(GvSV(glob));
  GvSV(glob) = SvREFCNT_inc_simple_NN(scalar);
}

/* A variable or constant: `name` in the low-level package, and its tail from `alias` on in another. */
typedef struct nacre_symbol {
  U32 name;
  unsigned package : 20;
  unsigned alias : 12;
} nacre_symbol;

typedef void nacre_variable_access(pTHX_ SV *);
#define NACRE_VARIABLE_ACCESS(name) static void name(pTHX_ SV *nacre_scalar NACRE_UNUSED)

/* The module's own package comes first, then its classes. */
typedef struct nacre_stashes {
  HV *low_level;
  HV **packages;
} nacre_stashes;

NACRE_SHARED SV *nacre_define_scalar(pTHX_ const nacre_stashes *stashes, const nacre_symbol *symbol) {
  const char *name = NACRE_TEXT(symbol->name);
  SV *scalar = newSV(0);
  nacre_install_scalar(aTHX_ stashes->low_level, name, scalar);
  if (stashes->packages[0] != stashes->low_level) nacre_install_scalar(aTHX_ stashes->packages[0], name, scalar);
  if (symbol->package) nacre_install_scalar(aTHX_ stashes->packages[symbol->package], name + symbol->alias, scalar);
  SvREFCNT_dec(scalar);
  return scalar;
}
