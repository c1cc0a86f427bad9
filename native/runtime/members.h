/* `$object->{member}`, which reaches the accessors `swig_member_get` and `swig_member_set` with no Perl code between. */

#include "methods.h"
#include "handles.h"

/* Marks the FETCH, STORE and CLEAR of every Nacre module, which are skipped unless overridden. */
#define NACRE_STANDARD_METHOD 0x4E616372
#define NACRE_IS_OVERRIDE(method) ((method) && !(CvISXSUB(method) && CvXSUBANY(method).any_i32 == NACRE_STANDARD_METHOD))

enum { NACRE_READ, NACRE_WRITE };

NACRE_SHARED CV *nacre_accessor(pTHX_ HV *stash, SV *key, int access) {
  SV *name = sv_2mortal(Perl_newSVpvf(aTHX_ "swig_%" SVf "_%s", SVfARG(key), access == NACRE_WRITE ? "set" : "get"));
  return nacre_look_up_method(aTHX_ stash, SvPVX(name), SvCUR(name));
}

/* An object of a Perl subclass may have fields of its own. Returns NULL for any other. */
NACRE_SHARED HV *nacre_attributes(pTHX_ SV *object) {
  const MAGIC *handle = nacre_handle_of(object);
  SV *attributes = handle ? nacre_held(object, NACRE_HOLDS_ATTRIBUTES) : NULL;
  if (attributes || !handle || !SvOBJECT(object) || SvSTASH(object) == nacre_know_type(aTHX_ NACRE_TYPE_OF(handle)).stash) return (HV *)attributes;
  nacre_hold(aTHX_ object, NACRE_HOLDS_ATTRIBUTES, attributes = sv_2mortal((SV *)newHV()));
  return (HV *)attributes;
}

NACRE_INLINE HV *nacre_stash_of(pTHX_ SV *self) {
  if (NACRE_UNLIKELY(!SvROK(self) || !SvOBJECT(SvRV(self)))) Perl_croak(aTHX_ "TypeError a member belongs to an object, and this is none");
  return SvSTASH(SvRV(self));
}

/* What FETCH and STORE do. Without a value it reads. */
NACRE_SHARED SV *nacre_access_by_name(pTHX_ SV *self, SV *key, SV *value) {
  HV *stash = nacre_stash_of(aTHX_ self), *attributes;
  CV *accessor = nacre_accessor(aTHX_ stash, key, value ? NACRE_WRITE : NACRE_READ);
  HE *entry;
  if (accessor) return nacre_call_method_aside(aTHX_ accessor, self, value, NULL, NULL);
  if (value && nacre_accessor(aTHX_ stash, key, NACRE_READ))
    Perl_croak(aTHX_ "Value is read-only: member '%" SVf "' of %s", SVfARG(key), HvNAME(stash));
  if (!(attributes = nacre_attributes(aTHX_ SvRV(self))))
    Perl_croak(aTHX_ "Can't locate object method \"swig_%" SVf "_%s\" via package \"%s\": it has no member '%" SVf "'",
               SVfARG(key), value ? "set" : "get", HvNAME(stash), SVfARG(key));
  entry = hv_fetch_ent(attributes, key, value != NULL, 0);
  if (entry && value) sv_setsv(HeVAL(entry), value);
  return entry ? HeVAL(entry) : &PL_sv_undef;
}

/* Perl hands a tied hash a fresh copy of the key, so an accessor is cached under the key's bytes. */
NACRE_INLINE nacre_cached_method *nacre_accessor_entry(pTHX_ HV *stash, SV *key, int access) {
  const char *byte = SvPVX(key), *end = SvEND(key);
  UV hash = PTR2UV(stash) >> 3;
  while (byte < end) hash = hash * 33 + (U8)*byte++;
  return nacre_state_of(aTHX)->methods + (hash * 2 + (UV)access) % NACRE_CACHED_METHODS;
}

#define NACRE_IS_PLAIN_KEY(key) ((SvFLAGS(key) & (SVf_POK | SVs_GMG)) == SVf_POK)

NACRE_COLD SV *nacre_access_uncached(pTHX_ SV *self, SV *key, SV *value) {
  HV *stash = SvSTASH(SvRV(self));
  const int access = value ? NACRE_WRITE : NACRE_READ;
  CV *method = nacre_find_method(aTHX_ stash, value ? "STORE" : "FETCH");
  if (NACRE_IS_OVERRIDE(method)) return nacre_call_method_aside(aTHX_ method, self, key, value, NULL);
  if (NACRE_IS_PLAIN_KEY(key) && (method = nacre_accessor(aTHX_ stash, key, access)))
    nacre_cache_method(aTHX_ nacre_accessor_entry(aTHX_ stash, key, access), stash, NULL, newSVpvn(SvPVX(key), SvCUR(key)), method, access);
  return nacre_access_by_name(aTHX_ self, key, value);
}

NACRE_INLINE SV *nacre_access(pTHX_ SV *self, SV *key, SV *value, SV *target) {
  HV *stash = nacre_stash_of(aTHX_ self);
  if (NACRE_LIKELY(NACRE_IS_PLAIN_KEY(key))) {
    const int access = value ? NACRE_WRITE : NACRE_READ;
    const nacre_cached_method *entry = nacre_accessor_entry(aTHX_ stash, key, access);
    if (NACRE_LIKELY(nacre_is_cached(aTHX_ entry, stash, NULL) && entry->detail == access && SvCUR(entry->key_holder) == SvCUR(key)
                     && memEQ(SvPVX(entry->key_holder), SvPVX(key), SvCUR(key))))
      return nacre_call_method_aside(aTHX_ entry->method, self, value, NULL, target);
  }
  return nacre_access_uncached(aTHX_ self, key, value);
}

NACRE_INLINE SV *nacre_element_key(pTHX_ const MAGIC *magic) {
  return magic->mg_len == HEf_SVKEY ? (SV *)magic->mg_ptr : newSVpvn_flags(magic->mg_ptr, magic->mg_len, SVs_TEMP);
}

static int nacre_get_element(pTHX_ SV *element, MAGIC *magic) {
  SV *value = nacre_access(aTHX_ magic->mg_obj, nacre_element_key(aTHX_ magic), NULL, element);
  if (value != element) sv_setsv(element, value);
  /* The op that fetched a plain value is followed by one that would fetch it again. */
  if (PL_op && !(PL_op->op_flags & OPf_MOD) && SvTEMP(element)) magic->mg_flags |= MGf_GSKIP;
  return 0;
}

static int nacre_set_element(pTHX_ SV *element, MAGIC *magic) {
  nacre_access(aTHX_ magic->mg_obj, nacre_element_key(aTHX_ magic), element, NULL);
  return 0;
}

static int nacre_delete_element(pTHX_ SV *element, MAGIC *magic) {
  CV *method = nacre_find_method(aTHX_ nacre_stash_of(aTHX_ magic->mg_obj), "DELETE");
  if (method) sv_setsv(element, nacre_call_method_aside(aTHX_ method, magic->mg_obj, nacre_element_key(aTHX_ magic), NULL, NULL));
  return 0;
}

#include "member_ops.h"

/* The element refers to the object, so a reference to a member keeps its owner alive. */
static int nacre_make_element(pTHX_ SV *object, MAGIC *handle, SV *element, const char *key, I32 length) {
  static const MGVTBL vtable = { nacre_get_element, nacre_set_element, 0, nacre_delete_element, 0, 0, 0, 0 };
  SV *self = newRV_inc(object);
  PERL_UNUSED_ARG(handle);
  sv_magicext(element, self, PERL_MAGIC_tiedelem, &vtable, key, length);
  SvREFCNT_dec(self);
  nacre_speed_up_member(aTHX);
  return 1;
}

NACRE_SHARED int nacre_clear_members(pTHX_ SV *object, MAGIC *handle) {
  CV *method = SvOBJECT(object) ? nacre_find_method(aTHX_ SvSTASH(object), "CLEAR") : NULL;
  SV *attributes = nacre_held(object, NACRE_HOLDS_ATTRIBUTES);
  PERL_UNUSED_ARG(handle);
  if (NACRE_IS_OVERRIDE(method)) nacre_call_method_aside(aTHX_ method, sv_2mortal(newRV_inc(object)), NULL, NULL, NULL);
  else if (attributes) hv_clear((HV *)attributes);
  return 0;
}
