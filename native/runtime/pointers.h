/* Pointers to and from Perl. */

#include "handles.h"

#define SWIG_POINTER_DISOWN 0x1
#define SWIG_CAST_NEW_MEMORY 0x2
#define SWIG_POINTER_NO_NULL 0x4
#define SWIG_POINTER_CLEAR 0x8
#define SWIG_POINTER_RELEASE (SWIG_POINTER_CLEAR | SWIG_POINTER_DISOWN)
/* The callee is about to destroy the object. */
#define NACRE_POINTER_DESTROY 0x10

#define SWIG_POINTER_OWN 0x1
#define SWIG_OWNER SWIG_POINTER_OWN
#define SWIG_SHADOW 0x2
/* A copy of a result, which Perl frees even when it has no proxy class. */
#define NACRE_POINTER_COPY (0x4 | SWIG_POINTER_OWN)

/* Interface files make such scalars themselves, so the class's name is all there is to go by. */
NACRE_SHARED swig_type_info *nacre_type_of_stash(pTHX_ HV *stash) {
  AV *classes;
  SSize_t index;
  if (!nacre_package_name(stash)) return NULL;
  classes = mro_get_linear_isa(stash);
  for (index = 0; index <= AvFILLp(classes); index++) {
    STRLEN length;
    const char *name = SvPV(AvARRAY(classes)[index], length);
    swig_type_info *type = nacre_registered_type(aTHX_ name, length);
    if (type) return type;
  }
  return NULL;
}

/* What holds the address: the referent, or the scalar behind a hash or array that Perl code has tied to a pointer. */
NACRE_INLINE SV *nacre_object_behind(pTHX_ SV *reference) {
  SV *object = SvRV(reference);
  const MAGIC *tie = (SvTYPE(object) == SVt_PVHV || SvTYPE(object) == SVt_PVAV) && SvRMAGICAL(object) ? mg_find(object, PERL_MAGIC_tied) : NULL;
  return tie && tie->mg_obj && SvROK(tie->mg_obj) ? SvRV(tie->mg_obj) : object;
}

/* A pointer without a proxy gets a handle only when there is something to record. */
NACRE_SHARED MAGIC *nacre_ensure_handle(pTHX_ SV *object) {
  MAGIC *handle = nacre_handle_of(object);
  swig_type_info *type = !handle && SvTYPE(object) == SVt_PVMG && SvIOK(object) ? nacre_type_of_stash(aTHX_ SvSTASH(object)) : NULL;
  return type ? nacre_attach_handle(aTHX_ object, PERL_MAGIC_ext, INT2PTR(void *, SvIVX(object)), type, 0) : handle;
}

NACRE_SHARED int nacre_pass_ownership(pTHX_ SV *object, MAGIC *handle, int flags) {
  const int is_released = (flags & SWIG_POINTER_RELEASE) == SWIG_POINTER_RELEASE;
  if (handle && (is_released || (flags & NACRE_POINTER_DESTROY))) {
    const int is_borrowed = is_released && SvTYPE(object) == SVt_PVHV && !(handle->mg_private & NACRE_OWNED);
    if (is_borrowed || (handle->mg_private & NACRE_INTERIOR) || NACRE_TYPE_OF(handle)->leave(aTHX_ handle->mg_ptr, NACRE_ASK))
      return SWIG_ERROR_RELEASE_NOT_OWNED;
  }
  if (handle && (flags & (SWIG_POINTER_DISOWN | NACRE_POINTER_DESTROY))) nacre_set_owned(aTHX_ object, handle, 0);
  /* A director tells its Perl half when it ends, and until then still calls it. */
  if (handle && (handle->mg_private & NACRE_IS_DIRECTOR)) return SWIG_OK;
  if (flags & (SWIG_POINTER_CLEAR | NACRE_POINTER_DESTROY)) nacre_forget_address(aTHX_ object, handle, flags & NACRE_POINTER_DESTROY ? NACRE_DESTROYED : 0);
  return SWIG_OK;
}

/* Runs no get-magic. With no `address` it only checks, and with no `wanted` any pointer will do. */
NACRE_SHARED int nacre_read_owned_pointer(pTHX_ SV *value, void **address, swig_type_info *wanted, int flags, int *allocated) {
  SV *object = SvROK(value) ? nacre_object_behind(aTHX_ value) : value;
  MAGIC *handle = SvROK(value) ? nacre_handle_of(object) : NULL;
  swig_type_info *type = NULL;
  void *pointer = NULL;
  if (handle) {
    type = NACRE_TYPE_OF(handle);
    pointer = handle->mg_ptr;
  } else if (SvROK(value) && SvOBJECT(object) && SvTYPE(object) == SVt_PVMG && SvIOK(object)) {
    type = wanted && SvSTASH(object) == nacre_know_type(aTHX_ wanted).stash ? wanted : nacre_type_of_stash(aTHX_ SvSTASH(object));
    if (!type && wanted) return SWIG_ERROR;
    pointer = INT2PTR(void *, SvIVX(object));
  } else if (SvTYPE(object) >= SVt_PVAV || SvOK(object) || (SvROK(value) && SvOBJECT(object))) {
    return SWIG_ERROR;
  }
  if (type && wanted && type != wanted && !nacre_upcast_within_module(type, wanted, address ? &pointer : NULL, allocated)
      && !nacre_upcast(aTHX_ type, wanted, address ? &pointer : NULL, allocated))
    return SWIG_ERROR;
  if (handle ? nacre_is_destroyed(object, handle) : type && !pointer) return NACRE_ERROR_DESTROYED;
  if (!pointer && handle && (flags & SWIG_POINTER_RELEASE) == SWIG_POINTER_RELEASE) return SWIG_ERROR_RELEASE_NOT_OWNED;
  if (!pointer && (flags & SWIG_POINTER_NO_NULL)) return SWIG_NullReferenceError;
  if (!address) return SWIG_OK;
  *address = pointer;
  /* SWIG leaves such copies for the program to free, so a function that is given one as a pointer may do that. */
  if (handle && (handle->mg_private & NACRE_OPAQUE_COPY) && !(flags & SWIG_POINTER_NO_NULL)) nacre_set_owned(aTHX_ object, handle, 0);
  if (!pointer || !(flags & ~SWIG_POINTER_NO_NULL)) return SWIG_OK;
  /* To move from an object takes the reference that owns it. */
  if (!(flags & SWIG_POINTER_CLEAR)) handle = nacre_original_handle(&object, handle);
  if (!(flags & NACRE_POINTER_DESTROY) || !nacre_drop_share(aTHX_ object, handle)) return nacre_pass_ownership(aTHX_ object, handle, flags);
  *address = NULL;
  return SWIG_OK;
}

NACRE_INLINE int nacre_read_pointer(pTHX_ SV *value, void **address, swig_type_info *wanted, int flags) {
  int allocated = 0;
  return nacre_read_owned_pointer(aTHX_ value, address, wanted, flags, &allocated);
}

/* Typemaps compare the result with -1, so an object that is gone is no more than a mismatch here. */
NACRE_SHARED int nacre_convert_pointer(pTHX_ SV *value, void **address, swig_type_info *wanted, int flags, int *allocated) {
  int status, ignored;
  if (!allocated) allocated = &ignored;
  *allocated = 0;
  if (!value) return SWIG_ERROR;
  SvGETMAGIC(value);
  status = nacre_read_owned_pointer(aTHX_ value, address, wanted, flags, allocated);
  return status == NACRE_ERROR_DESTROYED ? SWIG_ERROR : status;
}

/* The handle that says whether Perl owns what `reference` refers to. */
NACRE_SHARED MAGIC *nacre_owning_handle(pTHX_ SV *reference, SV **object) {
  if (!SvROK(reference)) return NULL;
  *object = nacre_object_behind(aTHX_ reference);
  return nacre_original_handle(object, nacre_handle_of(*object));
}

NACRE_SHARED void nacre_own(pTHX_ SV *reference, int is_owned) {
  SV *object = NULL;
  MAGIC *handle = nacre_owning_handle(aTHX_ reference, &object);
  if (!handle && is_owned && object && SvOBJECT(object)) handle = nacre_ensure_handle(aTHX_ object);
  if (handle) nacre_set_owned(aTHX_ object, handle, is_owned);
}

NACRE_SHARED int nacre_is_owned(pTHX_ SV *reference) {
  SV *object;
  const MAGIC *handle = nacre_owning_handle(aTHX_ reference, &object);
  return handle && (handle->mg_private & NACRE_OWNED);
}

NACRE_SHARED void nacre_note_disowning(pTHX_ const nacre_call *call, SV *value) {
  I32 index;
  for (index = 0; index < call->items && index < 31; index++)
    if (PL_stack_base[call->ax + index] == value) ((nacre_call *)call)->disowned |= (U32)1 << index;
}

static void nacre_take_back_arguments(pTHX_ const nacre_call *call) {
  I32 index;
  for (index = 0; call && call->disowned >> index; index++)
    if (call->disowned >> index & 1) nacre_own(aTHX_ PL_stack_base[call->ax + index], 1);
}

NACRE_COLD NACRE_NORETURN void nacre_reject_pointer(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *wanted, int status) {
  if (status == SWIG_NullReferenceError) croak_sv(nacre_error_at(aTHX_ call, site, SWIG_NullReferenceError, "invalid null reference "));
  if (status == NACRE_ERROR_DESTROYED) croak_sv(nacre_error_at(aTHX_ call, site, SWIG_RuntimeError, "use of a destroyed object "));
  if (status == SWIG_ERROR_RELEASE_NOT_OWNED)
    croak_sv(nacre_error_at(aTHX_ call, site, SWIG_RuntimeError, "cannot release ownership as memory is not owned "));
  if (SvROK(value) && SvTYPE(SvRV(value)) == SVt_PVHV && SvOBJECT(SvRV(value)) && !nacre_handle_behind(value)
      && nacre_type_of_stash(aTHX_ SvSTASH(SvRV(value)))) {
    SV *message = nacre_error_at(aTHX_ call, site, SWIG_TypeError, "");
    Perl_sv_catpvf(aTHX_ message, ": got a hash of class %s with no C object behind it, such as a copy", sv_reftype(SvRV(value), 1));
    croak_sv(message);
  }
  nacre_reject(aTHX_ call, site, status,
               wanted ? Perl_form(aTHX_ "an object of class %s", HvNAME(nacre_know_type(aTHX_ wanted).stash)) : "a pointer", value);
}

NACRE_SHARED void *nacre_to_any_pointer(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *wanted, int flags) {
  void *address = NULL;
  int status, was_owned;
  SvGETMAGIC(value);
  was_owned = call && (flags & SWIG_POINTER_RELEASE) == SWIG_POINTER_DISOWN && nacre_is_owned(aTHX_ value);
  status = nacre_read_pointer(aTHX_ value, &address, wanted, flags);
  if (!SWIG_IsOK(status)) nacre_reject_pointer(aTHX_ call, value, site, wanted, status);
  if (was_owned) nacre_note_disowning(aTHX_ call, value);
  return address;
}

NACRE_SHARED void *nacre_to_pointer(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *wanted, int flags) {
  if (NACRE_LIKELY((SvFLAGS(value) & (SVf_ROK | SVs_GMG)) == SVf_ROK && SvOBJECT(SvRV(value)))) {
    const MAGIC *handle = SvMAGIC(SvRV(value));
    if (NACRE_LIKELY(handle && NACRE_TYPE_OF(handle) == wanted && (handle->mg_private | NACRE_OWNED) == (NACRE_HANDLE | NACRE_OWNED)
                     && handle->mg_ptr && !(flags & ~SWIG_POINTER_NO_NULL)))
      return handle->mg_ptr;
  }
  return nacre_to_any_pointer(aTHX_ call, value, site, wanted, flags);
}

NACRE_SHARED void *nacre_take_pointer(const nacre_call *call, SV *value, const char *site, swig_type_info *wanted) {
  NACRE_FIND_INTERPRETER(call);
  return nacre_to_pointer(aTHX_ call, value, site, wanted, 0);
}

NACRE_SHARED void *nacre_take_object(const nacre_call *call, SV *value, const char *site, swig_type_info *wanted) {
  NACRE_FIND_INTERPRETER(call);
  return nacre_to_pointer(aTHX_ call, value, site, wanted, SWIG_POINTER_NO_NULL);
}

#define NACRE_TO_POINTER(value, site, type, flags) \
  ((flags) == 0 ? nacre_take_pointer(nacre_frame, value, site, type) \
   : (flags) == SWIG_POINTER_NO_NULL ? nacre_take_object(nacre_frame, value, site, type) : nacre_to_pointer(NACRE_IN, value, site, type, flags))

/* A destroyed object still selects its overload, which then says what is wrong. */
NACRE_SHARED int nacre_rank_pointer(pTHX_ SV *value, swig_type_info *wanted, int flags) {
  const int status = SvROK(value) || !SvOK(value) ? nacre_read_pointer(aTHX_ value, NULL, wanted, flags) : SWIG_ERROR;
  return SWIG_IsOK(status) || status == NACRE_ERROR_DESTROYED;
}

NACRE_INLINE SV *nacre_bless(pTHX_ SV *object, HV *stash) {
  SV *reference = sv_2mortal(newRV_noinc(object));
#if NACRE_PERL_AT_LEAST(18)
  SvOBJECT_on(object);
  SvSTASH_set(object, (HV *)SvREFCNT_inc_simple_NN((SV *)stash));
  return reference;
#else
  return sv_bless(reference, stash);
#endif
}

/* Returns a mortal. */
NACRE_SHARED SV *nacre_new_pointer(pTHX_ void *address, swig_type_info *type, int flags) {
  nacre_known_type known;
  SV *object;
  if (!address) return sv_newmortal();
  if (!type) return sv_2mortal(newRV_noinc(newSViv(PTR2IV(address))));
  known = nacre_know_type(aTHX_ type);
  if (NACRE_UNLIKELY(known.best->perl_half) && (object = known.best->perl_half(aTHX_ address))) {
    if (flags & SWIG_POINTER_OWN) nacre_set_owned(aTHX_ object, nacre_handle_of(object), 1);
    return sv_2mortal(newRV_inc(object));
  }
  if (known.best->clientdata) {
    object = (SV *)newHV();
    nacre_attach_handle(aTHX_ object, PERL_MAGIC_tied, address, known.best, flags & SWIG_POINTER_OWN ? NACRE_OWNED : 0);
  } else {
    object = newSV_type(SVt_PVMG);
    SvIV_set(object, PTR2IV(address));
    SvIOK_on(object);
    if ((flags & SWIG_POINTER_OWN) && type->destroy && ((flags & NACRE_POINTER_COPY) == NACRE_POINTER_COPY || (type->flags & NACRE_HAS_DESTRUCTOR)))
      nacre_attach_handle(aTHX_ object, PERL_MAGIC_ext, address, type, NACRE_OWNED | (type->flags & NACRE_HAS_DESTRUCTOR ? 0 : NACRE_OPAQUE_COPY));
  }
  return nacre_bless(aTHX_ object, known.stash);
}

NACRE_SHARED void nacre_put_any_pointer(pTHX_ nacre_call *call, int position, void *address, swig_type_info *type, int flags) {
  nacre_put(aTHX_ call, position, nacre_new_pointer(aTHX_ address, type, flags));
}

NACRE_SHARED void nacre_give_pointer(nacre_call *call, void *address, swig_type_info *type) {
  dTHXa(call->interpreter);
  nacre_put_any_pointer(aTHX_ call, 0, address, type, 0);
}

NACRE_ALWAYS_INLINE void nacre_put_pointer(pTHX_ nacre_call *call, int position, void *address, swig_type_info *type, int flags) {
  if (position == 0 && flags == 0) nacre_give_pointer(call, address, type);
  else nacre_put_any_pointer(aTHX_ call, position, address, type, flags);
}

#define SWIG_ConvertPtr(value, address, type, flags) nacre_convert_pointer(aTHX_ value, address, type, flags, NULL)
#define SWIG_ConvertPtrAndOwn(value, address, type, flags, own) nacre_convert_pointer(aTHX_ value, address, type, flags, own)
#define SWIG_NewPointerObj(address, type, flags) nacre_new_pointer(aTHX_ (void *)(address), type, flags)
#define SWIG_MakePtr(scalar, address, type, flags) sv_setsv(scalar, SWIG_NewPointerObj(address, type, flags))
#define SWIG_ConvertInstance SWIG_ConvertPtr
#define SWIG_NewInstanceObj SWIG_NewPointerObj
#define SWIG_ConvertFunctionPtr(value, address, type) SWIG_ConvertPtr(value, address, type, 0)
#define SWIG_NewFunctionPtrObj(address, type) SWIG_NewPointerObj(address, type, 0)
#define SWIG_Perl_ConvertPtr SWIG_ConvertPtr
#define SWIG_Perl_NewPointerObj SWIG_NewPointerObj
#define SWIG_Perl_MakePtr SWIG_MakePtr
#define SWIG_as_voidptr(pointer) ((void *)(pointer))
#define SWIG_as_voidptrptr(pointer) ((void **)(pointer))
