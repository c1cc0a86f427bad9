/* The end of a C object, in one thread or several. */

#include "pointers.h"

#ifdef USE_ITHREADS
/* A new thread clones every object. The C one stays single, and its last owner destroys it. */
typedef struct nacre_share {
  struct nacre_share *next;
  void *address;
  size_t owners;
  int is_given_away;
} nacre_share;

#define NACRE_SHARE_BUCKETS 4093
static nacre_share **nacre_shares;

NACRE_COLD nacre_share **nacre_find_share(void *address) {
  nacre_share **link = nacre_shares + PTR2UV(address) % NACRE_SHARE_BUCKETS;
  while (*link && (*link)->address != address) link = &(*link)->next;
  return link;
}

NACRE_COLD int nacre_add_owner(pTHX_ void *address) {
  nacre_share **link = NULL;
  int is_added;
  OP_REFCNT_LOCK;
  if (!nacre_shares) nacre_shares = (nacre_share **)PerlMemShared_calloc(NACRE_SHARE_BUCKETS, sizeof *nacre_shares);
  if (nacre_shares) link = nacre_find_share(address);
  if (link && !*link && (*link = (nacre_share *)PerlMemShared_calloc(1, sizeof **link))) {
    (*link)->address = address;
    (*link)->owners = 1;
  }
  is_added = link && *link;
  if (is_added) (*link)->owners++;
  OP_REFCNT_UNLOCK;
  return is_added;
}

NACRE_COLD int nacre_leave_share(pTHX_ void *address, int how) {
  nacre_share **link, *share;
  int is_needed = 0;
  OP_REFCNT_LOCK;
  link = nacre_find_share(address);
  if ((share = *link)) {
    is_needed = share->owners > 1 || (how == NACRE_DROP && share->is_given_away);
    share->is_given_away |= how == NACRE_GIVE_AWAY;
    if (how != NACRE_ASK && !--share->owners) {
      *link = share->next;
      PerlMemShared_free(share);
    }
  }
  OP_REFCNT_UNLOCK;
  return is_needed;
}
#endif

/* Ends one handle's ownership (unless it only asks), and says whether the object must go on living. */
static int nacre_leave(pTHX_ void *address, int how) {
#ifdef USE_ITHREADS
  if (NACRE_UNLIKELY(nacre_shares)) return nacre_leave_share(aTHX_ address, how);
#endif
  PERL_UNUSED_ARG(address);
  PERL_UNUSED_ARG(how);
  return 0;
}

static int nacre_clone_handle(pTHX_ MAGIC *handle, CLONE_PARAMS *parameters) {
  PERL_UNUSED_ARG(parameters);
#ifdef USE_ITHREADS
  if ((handle->mg_private & NACRE_OWNED) && !nacre_add_owner(aTHX_ handle->mg_ptr)) handle->mg_private &= ~NACRE_OWNED;
#endif
  handle->mg_private = (U16)((handle->mg_private & ~NACRE_IS_DIRECTOR) | NACRE_CLONED);
  return 0;
}

/* `local` gives the new value no handle, which would be a second owner. */
static int nacre_localize_handle(pTHX_ SV *replacement, MAGIC *handle) {
  PERL_UNUSED_ARG(replacement);
  PERL_UNUSED_ARG(handle);
  return 0;
}

#ifdef NACRE_EXCEPTIONS
NACRE_COLD SV *nacre_translate_exception(pTHX);
#endif

/* Holds a value without a reference, which global destruction would cut in no particular order. */
NACRE_SHARED SV *nacre_new_cell(pTHX_ SV *held) {
  SV *cell = newSV(0);
  sv_magicext(cell, held, PERL_MAGIC_ext, NULL, NULL, 0);
  return cell;
}

/* The C object outlives this handle, and nothing will say when it stops using what it retains. */
NACRE_COLD void nacre_abandon_retained(pTHX_ const MAGIC *magic) {
  for (; magic && !PL_dirty; magic = magic->mg_moremagic)
    if (nacre_is_hold(magic, NACRE_HOLDS_RETAINED)) av_push(get_av("Nacre::Object::retained", GV_ADD | GV_ADDMULTI), nacre_new_cell(aTHX_ magic->mg_obj));
}

static int nacre_free_handle(pTHX_ SV *object, MAGIC *handle) {
  swig_type_info *type = NACRE_TYPE_OF(handle);
  void *address = handle->mg_ptr;
  SV *error = NULL;
  int was_failing;
  if (!(handle->mg_private & NACRE_OWNED)) {
    if (address && handle->mg_moremagic && !SvREFCNT(object)) nacre_abandon_retained(aTHX_ handle);
    return 0;
  }
  handle->mg_ptr = NULL;
  handle->mg_private ^= NACRE_OWNED | NACRE_DESTROYED;
  if (nacre_leave(aTHX_ address, NACRE_DROP) || !type->destroy) return 0;
  if (handle->mg_moremagic) nacre_give_notice(aTHX_ handle);
  was_failing = nacre_has_deferred_error(aTHX);
#ifdef NACRE_EXCEPTIONS
  try { type->destroy(aTHX_ address); } catch (...) { error = nacre_translate_exception(aTHX); }
#else
  type->destroy(aTHX_ address);
#endif
  if (!was_failing && nacre_has_deferred_error(aTHX)) error = nacre_take_deferred_error(aTHX);
  if (error) Perl_warn(aTHX_ "\t(in cleanup) %" SVf, SVfARG(error));
  return 0;
}
