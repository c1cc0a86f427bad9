/* Copying and assigning C values. C++ has its own version. */

#include "errors.h"

NACRE_SHARED void *nacre_copy_to_heap(const void *value, size_t size) {
  void *copy = malloc(size ? size : 1);
  return copy ? memcpy(copy, value, size) : NULL;
}

#define NACRE_ADDRESS(value) ((void *)&(value))
#define NACRE_MOVE_TO_HEAP(value) nacre_copy_to_heap(NACRE_ADDRESS(value), sizeof(value))
/* Not `=`, which a struct with a const member does not allow. */
#define NACRE_ASSIGN(place, value) memmove(NACRE_ADDRESS(place), NACRE_ADDRESS(value), sizeof(place))
#define NACRE_ASSIGN_ARRAY(place, source, count) memmove((void *)(place), (const void *)(source), sizeof(*(place)) * (size_t)(count))
#define NACRE_ZERO { 0 }
#define NACRE_TYPE_OF_VALUE(value) __typeof__(value)
