/*
 * The fixed-width integer types convert without this file. With it they are typedefs too, so that
 * an `int32_t *` is an `int *`. SWIGWORDSIZE64 makes the 64-bit ones `long`; their values convert exactly either way.
 * A type whose width differs among platforms, such as int_fast16_t, is left to the C compiler unless SWIGWORDSIZE64 settles it.
 */

%include <swigarch.i>

#ifdef SWIGWORDSIZE64
#define NACRE_64_BITS long
typedef long intptr_t;
typedef unsigned long uintptr_t;
#else
#define NACRE_64_BITS long long
#endif

typedef signed char int8_t, int_least8_t, int_fast8_t;
typedef unsigned char uint8_t, uint_least8_t, uint_fast8_t;
typedef short int16_t, int_least16_t;
typedef unsigned short uint16_t, uint_least16_t;
typedef int int32_t, int_least32_t;
typedef unsigned int uint32_t, uint_least32_t;
typedef NACRE_64_BITS int64_t, int_least64_t, int_fast64_t, intmax_t;
typedef unsigned NACRE_64_BITS uint64_t, uint_least64_t, uint_fast64_t, uintmax_t;
