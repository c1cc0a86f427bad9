/*
 * A handle is the magic that joins a Perl object to a C one: mg_ptr is the address, mg_virtual
 * the type and mg_private the flags. A proxy is a hash whose handle is also its tie. Any other
 * pointer is a scalar that holds the address, with a handle only when there is more to record.
 */

#include "types.h"

#define NACRE_HANDLE 0x4E00
#define NACRE_OWNED 0x01
#define NACRE_DESTROYED 0x02
/* It points into another object, so Perl cannot own it. */
#define NACRE_INTERIOR 0x04
#define NACRE_IS_DIRECTOR 0x08
/* It is cloned from another thread's object, and refers to the same C one. */
#define NACRE_CLONED 0x10
/* It holds owners, and is of no use once one of them has been destroyed. */
#define NACRE_DEPENDENT 0x20
/* It is interior, and the same C object as its only owner. */
#define NACRE_ALIAS 0x40
/* It is a by-value result that has no proxy class. */
#define NACRE_OPAQUE_COPY 0x80

/* Further magic, whose mg_obj lives as long as the object does. */
#define NACRE_HOLD 0x4F00
enum { NACRE_HOLDS_OWNER = NACRE_HOLD, NACRE_HOLDS_RETAINED, NACRE_HOLDS_ATTRIBUTES, NACRE_HOLDS_NATIVE, NACRE_HOLDS_STAND_IN, NACRE_HOLDS_DIRECTOR };
/* A scalar that an object sets when its C object ends, and that others watch without keeping the object alive. */
enum { NACRE_HOLDS_OWN_NOTICE = NACRE_HOLDS_DIRECTOR + 1, NACRE_HOLDS_WATCHED_NOTICE };

#define NACRE_TYPE_OF(handle) ((swig_type_info *)(handle)->mg_virtual)

/* Cloning modules copy mg_private, but give the copy Perl's own table, which has no svt_local. */
NACRE_INLINE int nacre_is_handle(const MAGIC *magic) {
  return (magic->mg_private & 0xFF00) == NACRE_HANDLE && !magic->mg_obj && magic->mg_virtual && magic->mg_virtual->svt_local;
}

NACRE_INLINE MAGIC *nacre_handle_of(SV *object) {
  MAGIC *magic = SvTYPE(object) >= SVt_PVMG ? SvMAGIC(object) : NULL;
  while (magic && !nacre_is_handle(magic)) magic = magic->mg_moremagic;
  return magic;
}

NACRE_INLINE MAGIC *nacre_handle_behind(SV *reference) { return SvROK(reference) ? nacre_handle_of(SvRV(reference)) : NULL; }

NACRE_INLINE MAGIC *nacre_attach_handle(pTHX_ SV *object, int how, void *address, swig_type_info *type, int flags) {
  MAGIC *handle = sv_magicext(object, NULL, how, &type->vtable, (const char *)address, 0);
  handle->mg_private = (U16)(NACRE_HANDLE | flags);
  handle->mg_flags |= MGf_COPY | MGf_DUP | MGf_LOCAL;
  return handle;
}

NACRE_INLINE int nacre_is_hold(const MAGIC *magic, int kind) { return magic->mg_type == PERL_MAGIC_ext && magic->mg_private == kind; }

NACRE_SHARED SV *nacre_held(SV *object, int kind) {
  const MAGIC *magic = SvTYPE(object) >= SVt_PVMG ? SvMAGIC(object) : NULL;
  while (magic && !nacre_is_hold(magic, kind)) magic = magic->mg_moremagic;
  return magic ? magic->mg_obj : NULL;
}

/* Goes behind the handle, because magic is freed in order and the destructor may still need what is held. */
NACRE_SHARED void nacre_hold(pTHX_ SV *object, int kind, SV *held) {
  MAGIC *hold = sv_magicext(object, held, PERL_MAGIC_ext, NULL, NULL, 0), *handle = nacre_handle_of(object);
  hold->mg_private = (U16)kind;
  if (!handle) return;
  SvMAGIC_set(object, hold->mg_moremagic);
  hold->mg_moremagic = handle->mg_moremagic;
  handle->mg_moremagic = hold;
}

NACRE_SHARED int nacre_has_lost_owner(SV *object) {
  const MAGIC *magic;
  for (magic = SvMAGIC(object); magic; magic = magic->mg_moremagic) {
    SV *owner = magic->mg_obj;
    const MAGIC *handle;
    if (nacre_is_hold(magic, NACRE_HOLDS_WATCHED_NOTICE) && SvOK(owner)) return 1;
    if (!nacre_is_hold(magic, NACRE_HOLDS_OWNER) || !SvOBJECT(owner)) continue;
    handle = nacre_handle_of(owner);
    /* A hash loses its handle, and with it its C object, to `untie`. */
    if (handle ? !handle->mg_ptr : SvTYPE(owner) == SVt_PVHV || (SvIOK(owner) && !SvIVX(owner))) return 1;
    if (handle && (handle->mg_private & NACRE_DEPENDENT) && nacre_has_lost_owner(owner)) return 1;
  }
  return 0;
}

NACRE_INLINE int nacre_is_destroyed(SV *object, const MAGIC *handle) {
  return handle && ((handle->mg_private & NACRE_DESTROYED) || ((handle->mg_private & NACRE_DEPENDENT) && nacre_has_lost_owner(object)));
}

/* A function that returns `this` or its argument makes a second handle, and ownership is the first one's business. */
NACRE_SHARED MAGIC *nacre_original_handle(SV **object, MAGIC *handle) {
  if (!handle || !(handle->mg_private & NACRE_ALIAS)) return handle;
  *object = nacre_held(*object, NACRE_HOLDS_OWNER);
  return nacre_handle_of(*object);
}

/* How a handle stops owning its object; see nacre_leave. */
enum { NACRE_DROP, NACRE_GIVE_AWAY, NACRE_ASK };

NACRE_SHARED void nacre_set_owned(pTHX_ SV *object, MAGIC *handle, int is_owned) {
  const int was_owned = handle->mg_private & NACRE_OWNED;
  if (!was_owned == !is_owned || !handle->mg_ptr) return;
  if (is_owned && ((handle->mg_private & (NACRE_INTERIOR | NACRE_CLONED)) || nacre_held(object, NACRE_HOLDS_NATIVE))) return;
  if (was_owned) NACRE_TYPE_OF(handle)->leave(aTHX_ handle->mg_ptr, NACRE_GIVE_AWAY);
  handle->mg_private ^= NACRE_OWNED;
  /* A director that C++ owns keeps its Perl half alive. */
  if (!(handle->mg_private & NACRE_IS_DIRECTOR)) return;
  if (is_owned) sv_2mortal(object);
  else SvREFCNT_inc_simple_void_NN(object);
}

NACRE_SHARED void nacre_give_notice(pTHX_ const MAGIC *magic) {
  for (; magic; magic = magic->mg_moremagic)
    if (nacre_is_hold(magic, NACRE_HOLDS_OWN_NOTICE) && !SvIS_FREED(magic->mg_obj)) sv_setiv(magic->mg_obj, 1);
}

/* Parts a Perl object from its C one, which is left as it is. */
NACRE_SHARED void nacre_forget_address(pTHX_ SV *object, MAGIC *handle, int flags) {
  if (SvTYPE(object) != SVt_PVHV && !SvREADONLY(object)) sv_setiv(object, 0);
  if (!handle) return;
  if (flags & NACRE_DESTROYED) nacre_give_notice(aTHX_ handle);
  handle->mg_ptr = NULL;
  handle->mg_private = (U16)((handle->mg_private & ~(NACRE_OWNED | NACRE_INTERIOR | NACRE_DEPENDENT | NACRE_ALIAS)) | flags);
}

/* Ends Perl's share in an object that a shared_ptr owns, and says whether it had one. */
NACRE_SHARED int nacre_drop_share(pTHX_ SV *object, MAGIC *handle) {
  SV *keeper = handle ? nacre_held(object, NACRE_HOLDS_NATIVE) : NULL;
  if (!keeper) return 0;
  nacre_forget_address(aTHX_ object, handle, NACRE_DESTROYED);
  sv_unmagic(keeper, PERL_MAGIC_ext);
  return 1;
}
