/*
 * The fixed-width integer types convert without this file. With it they are typedefs too, so that
 * an `int32_t *` is an `int *`. SWIGWORDSIZE64 makes the 64-bit ones `long`; their values convert exactly either way.
 */

%{
#include <stdint.h>
%}

typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef unsigned char uint8_t;
typedef unsigned short uint16_t;
typedef unsigned int uint32_t;
#ifdef SWIGWORDSIZE64
typedef long int64_t;
typedef unsigned long uint64_t;
#else
typedef long long int64_t;
typedef unsigned long long uint64_t;
#endif
