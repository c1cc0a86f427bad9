/* The conversions that users' typemaps call, and the fragments that they name. The C is in the runtime's conversions.h. */

#define SWIGUTL

#define SWIG_AsVal(type...) SWIG_AsVal_ ## #@type
#define SWIG_AsPtr(type...) SWIG_AsPtr_ ## #@type
#define SWIG_From(type...) SWIG_From_ ## #@type
#define SWIG_As(type...) SWIG_As_ ## #@type
#define SWIG_Check(type...) SWIG_Check_ ## #@type
#define SWIG_AsVal_name SWIG_AsVal
#define SWIG_AsPtr_name SWIG_AsPtr
#define SWIG_From_name SWIG_From
#define SWIG_AsVal_dec SWIG_AsVal
#define SWIG_AsPtr_dec SWIG_AsPtr
#define SWIG_From_dec SWIG_From
#define SWIG_AsVal_frag(type...) "SWIG_AsVal_" { type }
#define SWIG_AsPtr_frag(type...) "SWIG_AsPtr_" { type }
#define SWIG_From_frag(type...) "SWIG_From_" { type }
#define SWIG_As_frag SWIG_AsVal_frag
#define SWIG_Check_frag SWIG_AsVal_frag
#define SWIG_AS_DECL_ARGS
#define SWIG_AS_CALL_ARGS
#define SWIG_FROM_DECL_ARGS
#define SWIG_FROM_CALL_ARGS

#define %nacre_conversion(NAME...) %fragment(NAME, "header", fragment="runtime:conversions") "";
%define %nacre_conversions(TYPE, AS_VALUE, FROM)
%nacre_conversion("SWIG_AsVal_" { TYPE }) %nacre_conversion("SWIG_AsVal" { TYPE }) %nacre_conversion(AS_VALUE)
%nacre_conversion("SWIG_From_" { TYPE }) %nacre_conversion("SWIG_From" { TYPE }) %nacre_conversion(FROM)
%enddef

%nacre_conversions(bool, "SWIG_AsVal_bool", "SWIG_From_bool")
%nacre_conversions(char, "SWIG_AsVal_char", "SWIG_From_char")
%nacre_conversions(signed char, "SWIG_AsVal_signed_SS_char", "SWIG_From_signed_SS_char")
%nacre_conversions(unsigned char, "SWIG_AsVal_unsigned_SS_char", "SWIG_From_unsigned_SS_char")
%nacre_conversions(short, "SWIG_AsVal_short", "SWIG_From_short")
%nacre_conversions(unsigned short, "SWIG_AsVal_unsigned_SS_short", "SWIG_From_unsigned_SS_short")
%nacre_conversions(int, "SWIG_AsVal_int", "SWIG_From_int")
%nacre_conversions(unsigned int, "SWIG_AsVal_unsigned_SS_int", "SWIG_From_unsigned_SS_int")
%nacre_conversions(long, "SWIG_AsVal_long", "SWIG_From_long")
%nacre_conversions(unsigned long, "SWIG_AsVal_unsigned_SS_long", "SWIG_From_unsigned_SS_long")
%nacre_conversions(long long, "SWIG_AsVal_long_SS_long", "SWIG_From_long_SS_long")
%nacre_conversions(unsigned long long, "SWIG_AsVal_unsigned_SS_long_SS_long", "SWIG_From_unsigned_SS_long_SS_long")
%nacre_conversions(size_t, "SWIG_AsVal_size_t", "SWIG_From_size_t")
%nacre_conversions(ptrdiff_t, "SWIG_AsVal_ptrdiff_t", "SWIG_From_ptrdiff_t")
%nacre_conversions(float, "SWIG_AsVal_float", "SWIG_From_float")
%nacre_conversions(double, "SWIG_AsVal_double", "SWIG_From_double")
%nacre_conversion("SWIG_AsCharPtrAndSize") %nacre_conversion("SWIG_AsCharPtr") %nacre_conversion("SWIG_AsCharArray")
%nacre_conversion("SWIG_FromCharPtrAndSize") %nacre_conversion("SWIG_FromCharPtr") %nacre_conversion("SWIG_FromCharArray")
%nacre_conversion("SWIG_pchar_descriptor") %nacre_conversion("SWIG_strnlen")

/* The runtime includes these headers anyway. */
%fragment("<assert.h>", "header") "";
%fragment("<errno.h>", "header") "";
%fragment("<float.h>", "header") "";
%fragment("<limits.h>", "header") "";
%fragment("<math.h>", "header") "";
%fragment("<stddef.h>", "header") "";
%fragment("<stdint.h>", "header") "";
%fragment("<stdio.h>", "header") "";
%fragment("<stdlib.h>", "header") "";
%fragment("<string.h>", "header") "";
%fragment("<inttypes.h>", "header") "#include <inttypes.h>";
%fragment("<wchar.h>", "header") "#include <wchar.h>";
#ifdef __cplusplus
%fragment("<type_traits>", "header") "";
%fragment("<utility>", "header") "";
%fragment("<algorithm>", "header") "#include <algorithm>";
%fragment("<memory>", "header") "#include <memory>";
%fragment("<stdexcept>", "header") "#include <stdexcept>";
%fragment("<string>", "header") "#include <string>";
#endif

%include <conversion_typemaps.i>
