/* One object keeping another alive. */

#include "lifetimes.h"

NACRE_INLINE int nacre_is_interior(SV *object) {
  const MAGIC *handle = nacre_handle_of(object);
  return handle && (handle->mg_private & NACRE_INTERIOR);
}

/* The object that a member, or a member's member, lies in. */
NACRE_SHARED SV *nacre_whole_of(SV *object) {
  SV *owner;
  while (nacre_is_interior(object) && (owner = nacre_held(object, NACRE_HOLDS_OWNER)) && SvOBJECT(owner)) object = owner;
  return object;
}

/* Each target is held once, however often it is passed. */
NACRE_SHARED void nacre_retain(pTHX_ SV *holder, SV *target) {
  SV *retained = nacre_held(holder, NACRE_HOLDS_RETAINED), **cell;
  UV key = PTR2UV(target);
  if (!retained) nacre_hold(aTHX_ holder, NACRE_HOLDS_RETAINED, retained = sv_2mortal((SV *)newHV()));
  /* In a new thread the keys are the addresses of the parent's objects. */
  for (; (cell = hv_fetch((HV *)retained, (const char *)&key, sizeof key, 0)); key++)
    if (SvMAGIC(*cell)->mg_obj == target) return;
  (void)hv_store((HV *)retained, (const char *)&key, sizeof key, nacre_new_cell(aTHX_ target), 0);
}

/* C has kept a pointer to `held` in `holder`. The Perl object for a member is fleeting, so its whole does the holding. */
NACRE_SHARED void nacre_keep_alive(pTHX_ SV *holder, SV *held) {
  if (!SvROK(holder) || !SvOBJECT(SvRV(holder)) || !SvROK(held)) return;
  holder = nacre_whole_of(nacre_object_behind(aTHX_ holder));
  held = nacre_whole_of(SvRV(held));
  if (holder != held) nacre_retain(aTHX_ holder, held);
}

/* Assigning an object to a pointer member gives it away, but a part of another object is not Perl's to give. */
NACRE_SHARED void nacre_keep_if_interior(pTHX_ SV *holder, SV *held) {
  if (SvROK(held) && nacre_is_interior(SvRV(held))) nacre_keep_alive(aTHX_ holder, held);
}

/* Holding a part's owners instead of the part keeps `$node = $node->next` from building a chain. */
NACRE_SHARED void nacre_hold_owner(pTHX_ SV *object, SV *owner) {
  const MAGIC *magic;
  if (nacre_is_interior(owner) && nacre_held(owner, NACRE_HOLDS_OWNER)) {
    for (magic = SvMAGIC(owner); magic; magic = magic->mg_moremagic)
      if (nacre_is_hold(magic, NACRE_HOLDS_OWNER)) nacre_hold_owner(aTHX_ object, magic->mg_obj);
    return;
  }
  for (magic = SvMAGIC(object); magic; magic = magic->mg_moremagic)
    if (nacre_is_hold(magic, NACRE_HOLDS_OWNER) && magic->mg_obj == owner) return;
  if (object != owner) nacre_hold(aTHX_ object, NACRE_HOLDS_OWNER, owner);
}

/* The result is part of `owner`, or otherwise ends with it. Returns the result's handle if it has become interior. */
NACRE_SHARED MAGIC *nacre_depend_on(pTHX_ SV *result, SV *owner) {
  MAGIC *handle;
  if (!SvROK(result) || !SvOBJECT(SvRV(result)) || !SvROK(owner) || SvRV(result) == SvRV(owner)) return NULL;
  owner = nacre_object_behind(aTHX_ owner);
  /* The call itself may have consumed the argument, as realloc does. */
  if ((handle = nacre_handle_of(owner)) ? !handle->mg_ptr : SvOBJECT(owner) && SvIOK(owner) && !SvIVX(owner)) return NULL;
  handle = nacre_ensure_handle(aTHX_ SvRV(result));
  if (!handle || (handle->mg_private & NACRE_IS_DIRECTOR) || (SvTYPE(owner) == SVt_PVHV && !nacre_handle_of(owner))) {
    nacre_retain(aTHX_ SvRV(result), owner);
    return NULL;
  }
  nacre_hold_owner(aTHX_ SvRV(result), owner);
  handle->mg_private = (U16)((handle->mg_private & ~NACRE_ALIAS) | NACRE_DEPENDENT | (handle->mg_private & NACRE_OWNED ? 0 : NACRE_INTERIOR));
  return handle->mg_private & NACRE_INTERIOR ? handle : NULL;
}

/* Whether the result is the argument's whole object again, as its own class or as a base. */
NACRE_INLINE int nacre_is_alias(pTHX_ const MAGIC *handle, SV *argument) {
  const MAGIC *original = nacre_handle_behind(argument);
  void *address = original ? original->mg_ptr : NULL;
  int allocated = 0;
  if (!original) return SvSTASH(SvRV(argument)) == nacre_know_type(aTHX_ NACRE_TYPE_OF(handle)).stash;
  if ((original->mg_private & (NACRE_INTERIOR | NACRE_ALIAS)) == NACRE_INTERIOR) return 0;
  return nacre_upcast(aTHX_ NACRE_TYPE_OF(original), NACRE_TYPE_OF(handle), &address, &allocated) && address == handle->mg_ptr;
}

/* No annotation is needed when the result lies inside the argument. */
NACRE_SHARED void nacre_depend_if_inside(pTHX_ nacre_call *call, SV *owner, const void *result, const void *start, size_t size) {
  MAGIC *handle = result && PTR2UV(result) - PTR2UV(start) < size ? nacre_depend_on(aTHX_ PL_stack_base[call->ax], owner) : NULL;
  if (handle && SvOBJECT(SvRV(owner)) && nacre_is_alias(aTHX_ handle, owner)) handle->mg_private |= NACRE_ALIAS;
}

/*
 * A function has returned one of its arguments. The argument still ends when it would have, as programs
 * written for SWIG expect, and from then on using the result is an exception.
 */
NACRE_SHARED void nacre_watch_if_same(pTHX_ nacre_call *call, SV *argument, const void *result, const void *given) {
  SV *reference = PL_stack_base[call->ax], *original, *notice;
  MAGIC *handle = result && result == given ? nacre_handle_behind(reference) : NULL;
  const MAGIC *first = handle ? nacre_handle_behind(argument) : NULL;
  if (!first || !first->mg_ptr || handle == first || (handle->mg_private & (NACRE_OWNED | NACRE_IS_DIRECTOR))) return;
  original = SvRV(argument);
  if (first->mg_private & NACRE_INTERIOR) nacre_hold_owner(aTHX_ SvRV(reference), original);
  notice = nacre_held(original, NACRE_HOLDS_WATCHED_NOTICE);
  if (!notice) notice = nacre_held(original, NACRE_HOLDS_OWN_NOTICE);
  if (!notice) nacre_hold(aTHX_ original, NACRE_HOLDS_OWN_NOTICE, notice = sv_newmortal());
  nacre_hold(aTHX_ SvRV(reference), NACRE_HOLDS_WATCHED_NOTICE, notice);
  handle->mg_private |= NACRE_DEPENDENT;
}

/* A handle that comes back as the result is the same Perl object, so that only one of the two can close it. */
NACRE_SHARED void nacre_share_if_same(pTHX_ nacre_call *call, SV *argument, const void *result, const void *given) {
  SV **place = PL_stack_base + call->ax;
  if (result && result == given && SvROK(argument) && SvROK(*place)) *place = sv_2mortal(newRV_inc(SvRV(argument)));
}
