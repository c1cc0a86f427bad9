/*
 * Bounds for raw memory. A pointer that one of the library's allocators returns remembers its block,
 * and so does a pointer that depends on it. Of a pointer from anywhere else, only NULL can be caught.
 */

#include "text.h"
#include "lifetimes.h"

enum { NACRE_HOLDS_EXTENT = NACRE_HOLD + 0x40 };

typedef struct nacre_extent {
  const void *start;
  size_t size;
} nacre_extent;

NACRE_SHARED void nacre_set_extent(pTHX_ SV *pointer, const void *start, size_t size) {
  nacre_extent extent;
  extent.start = start;
  extent.size = size;
  if (SvROK(pointer) && SvOBJECT(SvRV(pointer)))
    nacre_hold(aTHX_ SvRV(pointer), NACRE_HOLDS_EXTENT, newSVpvn_flags((const char *)&extent, sizeof extent, SVs_TEMP));
}

/* The bytes from `address` to the end of its block, or as many as there could be. */
NACRE_SHARED size_t nacre_room_at(SV *pointer, const void *address) {
  SV *object = SvROK(pointer) ? SvRV(pointer) : NULL;
  for (; object && SvTYPE(object) >= SVt_PVMG; object = nacre_held(object, NACRE_HOLDS_OWNER)) {
    SV *record = nacre_held(object, NACRE_HOLDS_EXTENT);
    nacre_extent extent;
    if (!record) continue;
    memcpy(&extent, SvPVX(record), sizeof extent);
    if (PTR2UV(address) - PTR2UV(extent.start) <= extent.size) return extent.size - (PTR2UV(address) - PTR2UV(extent.start));
  }
  return (size_t)-1 >> 1;
}

NACRE_SHARED void nacre_check_index(pTHX_ const nacre_call *call, SV *pointer, const void *address, const char *site, size_t index, size_t width) {
  const size_t length = nacre_room_at(pointer, address) / width;
  if (!address) nacre_reject_pointer(aTHX_ call, pointer, site, NULL, SWIG_NullReferenceError);
  if (index >= length)
    Perl_croak(aTHX_ "%" SVf ": index %" UVuf " is outside an array of %" UVuf, SVfARG(nacre_error_at(aTHX_ call, site, SWIG_IndexError, "")), (UV)index, (UV)length);
}

NACRE_SHARED void nacre_check_span(pTHX_ const nacre_call *call, SV *pointer, const void *address, const char *site, size_t count, size_t width) {
  if (count) nacre_check_index(aTHX_ call, pointer, address, site, count - 1, width);
}

/* After realloc, the old pointer is as good as freed. */
NACRE_SHARED void nacre_retire_pointer(pTHX_ SV *pointer) {
  void *address;
  (void)nacre_read_pointer(aTHX_ pointer, &address, NULL, NACRE_POINTER_DESTROY);
}
