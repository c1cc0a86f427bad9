/* Perl's headers, and the compiler features that the rest of the runtime uses. */

#ifndef SWIGPERL
#define SWIGPERL
#endif
#ifndef SWIGPERL5
#define SWIGPERL5
#endif
#ifndef SWIG_VERSION
#define SWIG_VERSION 0x040500
#endif
#define SWIG_RUNTIME_VERSION "5"
#ifndef NACRE
#define NACRE 1
#endif

#include <assert.h>
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#ifdef __cplusplus
#include <exception>
#include <new>
#include <type_traits>
#include <utility>
#endif

#ifndef NO_XSLOCKS
#define NO_XSLOCKS
#endif
#ifdef __cplusplus
/* Perl's headers use what C++20 deprecates, and before 5.20 what C++11 reserves. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wreserved-user-defined-literal"
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wdeprecated"
#elif defined(__GNUC__) && __GNUC__ >= 10
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wvolatile"
#endif
extern "C" {
#endif
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"
#ifdef __cplusplus
}
#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 10)
#pragma GCC diagnostic pop
#endif
#endif

#define NACRE_PERL_AT_LEAST(minor) (PERL_REVISION > 5 || PERL_VERSION >= (minor))
#if !NACRE_PERL_AT_LEAST(16)
#error "This module needs Perl 5.16 or later"
#endif

/*
 * The runtime and the wrappers are handed the interpreter, which is fast. The user's own code is
 * not, and expects Perl's API to find it. NACRE_INTERPRETER switches between the two.
 */
#if defined(MULTIPLICITY) || defined(PERL_IMPLICIT_CONTEXT)
#undef aTHX
#undef aTHX_
#define aTHX NACRE_INTERPRETER
#define aTHX_ aTHX,
#define NACRE_MANY_INTERPRETERS
#endif
#define NACRE_INTERPRETER my_perl

#if defined(__GNUC__)
#define NACRE_UNUSED __attribute__((unused))
#define NACRE_SHARED static __attribute__((unused, noinline))
#define NACRE_COLD static __attribute__((unused, noinline, cold))
#define NACRE_INLINE static __inline__ __attribute__((unused))
#define NACRE_ALWAYS_INLINE static __inline__ __attribute__((unused, always_inline))
#define NACRE_NORETURN __attribute__((noreturn))
#define NACRE_LIKELY(test) __builtin_expect(!!(test), 1)
#define NACRE_UNLIKELY(test) __builtin_expect(!!(test), 0)
#else
#define NACRE_UNUSED
#define NACRE_SHARED static
#define NACRE_COLD static
#define NACRE_INLINE static __inline
#define NACRE_ALWAYS_INLINE static __forceinline
#define NACRE_NORETURN __declspec(noreturn)
#define NACRE_LIKELY(test) (test)
#define NACRE_UNLIKELY(test) (test)
#endif

#ifdef __cplusplus
#define NACRE_EXTERN_C extern "C"
#else
#define NACRE_EXTERN_C
#endif

#define NACRE_COUNT(array) (sizeof(array) / sizeof(*(array)))

#ifndef SWIGUNUSED
#define SWIGUNUSED NACRE_UNUSED
#define SWIGUNUSEDPARM(name) name NACRE_UNUSED
#define SWIGINTERN static NACRE_UNUSED
#define SWIGINLINE inline
#define SWIGINTERNINLINE NACRE_INLINE
#define SWIGTEMPLATEDISAMBIGUATOR template
#endif
#define SWIGRUNTIME SWIGINTERN
#define SWIGRUNTIMEINLINE SWIGINTERNINLINE
#ifndef SWIGEXPORT
#if defined(_WIN32) || defined(__CYGWIN__)
#define SWIGEXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define SWIGEXPORT __attribute__((visibility("default")))
#else
#define SWIGEXPORT
#endif
#endif
#ifndef SWIGSTDCALL
#ifdef _WIN32
#define SWIGSTDCALL __stdcall
#else
#define SWIGSTDCALL
#endif
#endif
#ifdef __cplusplus
#define SWIG_STD_MOVE(value) std::move(value)
#define SWIG_NULLPTR nullptr
#define SWIG_NOEXCEPT noexcept
#else
#define SWIG_STD_MOVE(value) (value)
#endif

#define SWIG_MAYBE_PERL_OBJECT
#define SWIG_PERL_OBJECT_DECL
#define SWIG_PERL_OBJECT_CALL
#define SWIG_PERL_DECL_ARGS_1(first) (first)
#define SWIG_PERL_CALL_ARGS_1(first) (first)
#define SWIG_PERL_DECL_ARGS_2(first, second) (first, second)
#define SWIG_PERL_CALL_ARGS_2(first, second) (first, second)
