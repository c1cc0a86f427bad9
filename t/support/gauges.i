// What Leaks.pm measures. A fixture that uses it says `// with: ../../support/gauges.i`.
%module gauges

%{
#if defined(__SANITIZE_ADDRESS__)
size_t __sanitizer_get_current_allocated_bytes(void);
static size_t heap_bytes(void) { return __sanitizer_get_current_allocated_bytes(); }
#elif defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
#include <malloc.h>
static size_t heap_bytes(void) { return mallinfo2().uordblks + mallinfo2().hblkhd; }
#else
static size_t heap_bytes(void) { return 0; }
#endif
static long live_scalars(void) { return (long)PL_sv_count; }
%}

size_t heap_bytes(void);
long live_scalars(void);
