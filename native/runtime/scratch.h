/* Memory that typemaps lend to C. Perl owns it, so it is freed however the call ends. */

#include "text.h"

static int nacre_free_scratch(pTHX_ SV *keeper, MAGIC *magic) {
  PERL_UNUSED_ARG(keeper);
  free(magic->mg_ptr);
  return 0;
}

/* The original frees it, so the clone in a new thread must not. */
static int nacre_clone_scratch(pTHX_ MAGIC *magic, CLONE_PARAMS *parameters) {
  PERL_UNUSED_ARG(parameters);
  magic->mg_ptr = NULL;
  return 0;
}

/*
 * Zeroed room for `count` elements and a terminator, until the calling statement ends.
 * The caller often chooses the size, and Perl's own allocator would end the process if it were too large.
 */
NACRE_SHARED void *nacre_scratch(pTHX_ const nacre_call *call, const char *site, size_t count, size_t width) {
  static const MGVTBL vtable = { 0, 0, 0, 0, nacre_free_scratch, 0, nacre_clone_scratch, 0 };
  void *memory = count < ((size_t)-1 >> 1) / width ? calloc(count + 1, width) : NULL;
  if (!memory) croak_sv(nacre_error_at(aTHX_ call, site, SWIG_MemoryError, "cannot allocate the buffer "));
  sv_magicext(sv_newmortal(), NULL, PERL_MAGIC_ext, &vtable, (const char *)memory, 0)->mg_flags |= MGf_DUP;
  return memory;
}

/* A size that the caller asks for, which must also fit the C parameter. */
#define NACRE_TO_CAPACITY(type, value, site) \
  ((size_t)nacre_to_integer(NACRE_IN, value, site, NACRE_CAPACITY_SHAPE(type)))
/* Four more in a shape is one bit less, here the sign bit. */
#define NACRE_CAPACITY_SHAPE(type) \
  (NACRE_SHAPE(sizeof(type) < sizeof(size_t) ? sizeof(type) : sizeof(size_t), NACRE_UNSIGNED) + (NACRE_IS_SIGNED(type) ? 4 : 0))

/* How much C says it wrote, which is believed only as far as the buffer goes. */
#define NACRE_WRITTEN(reported, capacity) (NACRE_IS_NEGATIVE(reported) ? 0 : nacre_smaller((size_t)(reported), capacity))
NACRE_INLINE size_t nacre_smaller(size_t first, size_t second) { return first < second ? first : second; }

#define NACRE_UNBOUNDED ((size_t)-1)

NACRE_INLINE size_t nacre_terminated_length(const char *bytes, size_t most) {
  return most == NACRE_UNBOUNDED ? strlen(bytes) : nacre_bounded_length(bytes, most);
}

/* A terminated copy that lasts as long as the interpreter, for C variables that keep a pointer and never free it. */
NACRE_SHARED void *nacre_intern(pTHX_ const void *bytes, size_t size) {
  SV *holder = *hv_fetchs(PL_modglobal, "Nacre::interned", 1), *copy;
  if (!bytes) return NULL;
  if (!SvROK(holder)) sv_setsv(holder, sv_2mortal(newRV_noinc((SV *)newHV())));
  copy = HeVAL(hv_fetch_ent((HV *)SvRV(holder), newSVpvn_flags((const char *)bytes, size, SVs_TEMP), 1, 0));
  if (!SvOK(copy)) {
    sv_setpvn(copy, (const char *)bytes, size);
    sv_catpvs(copy, "\0\0\0\0");
  }
  return SvPVX(copy);
}
