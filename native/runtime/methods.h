/* Calling an object's Perl-visible methods from C, so that a subclass can override any of them. */

#include "state.h"
#include "calls.h"

/* Changes whenever a method of the class or of an ancestor does. */
NACRE_INLINE U32 nacre_method_generation(pTHX_ HV *stash) {
  const struct mro_meta *meta = SvOOK(stash) ? HvAUX(stash)->xhv_mro_meta : NULL;
  return PL_sub_generation + (meta ? meta->cache_gen + meta->pkg_gen : 0);
}

/* `key` is compared as a pointer, so it must be a literal. An accessor's entry has none, but a `key_holder`. */
NACRE_INLINE nacre_cached_method *nacre_cache_entry(pTHX_ HV *stash, const char *key) {
  return nacre_state_of(aTHX)->methods + ((PTR2UV(stash) >> 3) ^ PTR2UV(key) ^ (PTR2UV(key) >> 6)) % NACRE_CACHED_METHODS;
}

NACRE_INLINE int nacre_is_cached(pTHX_ const nacre_cached_method *entry, HV *stash, const char *key) {
  return entry->stash == stash && entry->key == key && entry->generation == nacre_method_generation(aTHX_ stash);
}

NACRE_COLD void nacre_cache_method(pTHX_ nacre_cached_method *entry, HV *stash, const char *key, SV *key_holder, CV *method, int detail) {
  sv_2mortal((SV *)entry->stash);
  sv_2mortal((SV *)entry->method);
  SvREFCNT_dec(entry->key_holder);
  entry->stash = (HV *)SvREFCNT_inc((SV *)stash);
  entry->method = (CV *)SvREFCNT_inc((SV *)method);
  entry->key = key;
  entry->key_holder = key_holder;
  entry->generation = nacre_method_generation(aTHX_ stash);
  entry->detail = detail;
}

NACRE_SHARED CV *nacre_look_up_method(pTHX_ HV *stash, const char *name, size_t length) {
  GV *glob = nacre_package_name(stash) ? gv_fetchmeth(stash, name, length, 0) : NULL;
  return glob ? GvCV(glob) : NULL;
}

/* `name` must be a literal. */
NACRE_SHARED CV *nacre_find_method(pTHX_ HV *stash, const char *name) {
  nacre_cached_method *entry = nacre_cache_entry(aTHX_ stash, name);
  if (NACRE_UNLIKELY(!nacre_is_cached(aTHX_ entry, stash, name)))
    nacre_cache_method(aTHX_ entry, stash, name, NULL, nacre_look_up_method(aTHX_ stash, name, strlen(name)), 0);
  return entry->method;
}

/* Calls in scalar context on top of the current stack, and returns the result. NULL arguments are left out. */
NACRE_SHARED SV *nacre_call_method(pTHX_ CV *method, SV *self, SV *first, SV *second, SV *target) {
  dSP;
  const I32 ax = (I32)(SP - PL_stack_base) + 1;
  const I32 floor = PL_savestack_ix;
  SV *result;
  EXTEND(SP, 4);
  PUSHs(self);
  if (first) PUSHs(first);
  if (second) PUSHs(second);
  PUTBACK;
  if (NACRE_LIKELY(NACRE_IS_WRAPPER(method) && (NACRE_FUNCTION_OF(method)->flags & NACRE_PLAIN))) {
    nacre_invoke(aTHX_ method, ax, (I32)(SP - PL_stack_base) - ax + 1, target);
  } else {
    SP = PL_stack_base + ax - 1;
    PUSHMARK(SP);
    call_sv((SV *)method, G_SCALAR);
  }
  /* Magic has no scope of its own, and call_sv saves the current op in whichever is open. */
  LEAVE_SCOPE(floor);
  result = PL_stack_sp >= PL_stack_base + ax ? *PL_stack_sp : &PL_sv_undef;
  PL_stack_sp = PL_stack_base + ax - 1;
  return result;
}

/* For magic, which runs in the middle of an op whose values may lie above the stack's recorded top. */
NACRE_SHARED SV *nacre_call_method_aside(pTHX_ CV *method, SV *self, SV *first, SV *second, SV *target) {
  dSP;
  SV *result;
  PUSHSTACKi(PERLSI_MAGIC);
  PUTBACK;
  result = nacre_call_method(aTHX_ method, self, first, second, target);
  POPSTACK;
  return result;
}
