/* Macros for the authors of typemaps. */

#define %arg(text...) text
#define %str(text...) `text`
#define %mangle(text...) #@text
#define %string_name(text...) #@text
#define %block(code...) do { code; } while (0)

#define SWIG_Object SV *
#define VOID_Object (&PL_sv_undef)

#ifdef __cplusplus
#define %const_cast(value, type...) const_cast< type >(value)
#define %static_cast(value, type...) static_cast< type >(value)
#define %reinterpret_cast(value, type...) reinterpret_cast< type >(value)
#define %numeric_cast(value, type...) static_cast< type >(value)
#define %new_instance(type...) (new type())
#define %new_copy(value, type...) (new type(static_cast< const type & >(value)))
#define %new_array(count, type...) (new type[count]())
#define %new_copy_array(source, count, type...) reinterpret_cast< type * >(memcpy(new type[count], source, sizeof(type) * (count)))
#define %delete(pointer) delete pointer
#define %delete_array(pointer) delete[] pointer
#else
#define %const_cast(value, type...) (type)(value)
#define %static_cast(value, type...) (type)(value)
#define %reinterpret_cast(value, type...) (type)(value)
#define %numeric_cast(value, type...) (type)(value)
#define %new_instance(type...) (type *)calloc(1, sizeof(type))
#define %new_copy(value, type...) (type *)memcpy(malloc(sizeof(type)), &value, sizeof(type))
#define %new_array(count, type...) (type *)calloc(count, sizeof(type))
#define %new_copy_array(source, count, type...) (type *)memcpy(malloc(sizeof(type) * (count)), source, sizeof(type) * (count))
#define %delete(pointer) free((void *)pointer)
#define %delete_array(pointer) free((void *)pointer)
#endif
#define %as_voidptr(pointer) (void *)(pointer)
#define %as_voidptrptr(pointer) (void **)(pointer)

#define %set_output(value...) nacre_put(NACRE_OUT, value)
#define %append_output(value...) nacre_put(NACRE_OUT, value)
#define %set_varoutput(value...) sv_setsv(nacre_scalar, value)
#define %set_constant(name, value...) sv_setsv(nacre_scalar, value)
#define %raise(value, type, descriptor) do { sv_setsv(ERRSV, value); SWIG_fail; } while (0)

#define %convertptr_flags 0
#define %newpointer_flags 0
#define %newinstance_flags 0

#define %argfail_fmt(TYPE, NAME, NUMBER) "in method '" `NAME` "', argument " `NUMBER` " of type '" `TYPE` "'"
#define %varfail_fmt(TYPE, NAME) "in variable '" `NAME` "' of type '" `TYPE` "'"
#define %argument_fail(code, type, name, number) SWIG_exception_fail(SWIG_ArgError(code), %argfail_fmt(type, name, number))
#define %argument_nullref(type, name, number) SWIG_exception_fail(SWIG_NullReferenceError, "invalid null reference " %argfail_fmt(type, name, number))
#define %variable_fail(code, type, name) SWIG_exception_fail(SWIG_ArgError(code), %varfail_fmt(type, name))
#define %variable_nullref(type, name) SWIG_exception_fail(SWIG_NullReferenceError, "invalid null reference " %varfail_fmt(type, name))
#define %dirout_fail(code, TYPE) SWIG_exception_fail(SWIG_ArgError(code), "in output value of type '" `TYPE` "'")
#define %dirout_nullref(TYPE) SWIG_exception_fail(SWIG_NullReferenceError, "invalid null reference in output value of type '" `TYPE` "'")
#define %type_error(type...) SWIG_Error(SWIG_TypeError, `type`)
#define %error(code, message...) SWIG_Error(code, message)

#define SWIG_TYPECHECK_POINTER 0
#define SWIG_TYPECHECK_ITERATOR 5
#define SWIG_TYPECHECK_VOIDPTR 10
#define SWIG_TYPECHECK_BOOL 15
#define SWIG_TYPECHECK_UINT8 20
#define SWIG_TYPECHECK_INT8 25
#define SWIG_TYPECHECK_UINT16 30
#define SWIG_TYPECHECK_INT16 35
#define SWIG_TYPECHECK_UINT32 40
#define SWIG_TYPECHECK_INT32 45
#define SWIG_TYPECHECK_SIZE 47
#define SWIG_TYPECHECK_PTRDIFF 48
#define SWIG_TYPECHECK_UINT64 50
#define SWIG_TYPECHECK_INT64 55
#define SWIG_TYPECHECK_UINT128 60
#define SWIG_TYPECHECK_INT128 65
#define SWIG_TYPECHECK_INTEGER 70
#define SWIG_TYPECHECK_FLOAT 80
#define SWIG_TYPECHECK_DOUBLE 90
#define SWIG_TYPECHECK_CPLXFLT 95
#define SWIG_TYPECHECK_CPLXDBL 100
#define SWIG_TYPECHECK_COMPLEX 105
#define SWIG_TYPECHECK_UNICHAR 110
#define SWIG_TYPECHECK_STDUNISTRING 115
#define SWIG_TYPECHECK_UNISTRING 120
#define SWIG_TYPECHECK_CHAR 130
#define SWIG_TYPECHECK_STRINGVIEW 134
#define SWIG_TYPECHECK_STDSTRING 135
#define SWIG_TYPECHECK_STRING 140
#define SWIG_TYPECHECK_PAIR 150
#define SWIG_TYPECHECK_STDARRAY 155
#define SWIG_TYPECHECK_VECTOR 160
#define SWIG_TYPECHECK_DEQUE 170
#define SWIG_TYPECHECK_LIST 180
#define SWIG_TYPECHECK_SET 190
#define SWIG_TYPECHECK_MULTISET 200
#define SWIG_TYPECHECK_MAP 210
#define SWIG_TYPECHECK_MULTIMAP 220
#define SWIG_TYPECHECK_STACK 230
#define SWIG_TYPECHECK_QUEUE 240
#define SWIG_TYPECHECK_BOOL_ARRAY 1015
#define SWIG_TYPECHECK_INT8_ARRAY 1025
#define SWIG_TYPECHECK_INT16_ARRAY 1035
#define SWIG_TYPECHECK_INT32_ARRAY 1045
#define SWIG_TYPECHECK_INT64_ARRAY 1055
#define SWIG_TYPECHECK_INT128_ARRAY 1065
#define SWIG_TYPECHECK_FLOAT_ARRAY 1080
#define SWIG_TYPECHECK_DOUBLE_ARRAY 1090
#define SWIG_TYPECHECK_CHAR_ARRAY 1130
#define SWIG_TYPECHECK_STRING_ARRAY 1140
#define SWIG_TYPECHECK_OBJECT_ARRAY 1150
#define SWIG_TYPECHECK_BOOL_PTR 2015
#define SWIG_TYPECHECK_UINT8_PTR 2020
#define SWIG_TYPECHECK_INT8_PTR 2025
#define SWIG_TYPECHECK_UINT16_PTR 2030
#define SWIG_TYPECHECK_INT16_PTR 2035
#define SWIG_TYPECHECK_UINT32_PTR 2040
#define SWIG_TYPECHECK_INT32_PTR 2045
#define SWIG_TYPECHECK_UINT64_PTR 2050
#define SWIG_TYPECHECK_INT64_PTR 2055
#define SWIG_TYPECHECK_FLOAT_PTR 2080
#define SWIG_TYPECHECK_DOUBLE_PTR 2090
#define SWIG_TYPECHECK_CHAR_PTR 2130
#define SWIG_TYPECHECK_SWIGOBJECT 5000
