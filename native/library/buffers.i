/*
 * Patterns to %apply to C's ways of passing data in bulk. The types in a pattern are only its name:
 * the conversion follows the types of the parameters that it is applied to.
 */

%fragment("runtime:buffers");

#define NACRE_TAKE(POINTER, LENGTH, READING) \
  const nacre_text nacre_given = READING; \
  $##POINTER = ($##POINTER##_ltype)(void *)nacre_given.bytes; \
  $##LENGTH = ($##LENGTH##_ltype)NACRE_FITTING_LENGTH($##LENGTH##_ltype, nacre_given.length, $site);
#define NACRE_OFFER(WIDTH) \
  $2 = ($2_ltype)NACRE_TO_CAPACITY($2_ltype, $input, $site); \
  $1 = ($1_ltype)nacre_scratch(NACRE_IN, $site, (size_t)$2, WIDTH);
#define NACRE_CAPACITY_LOCALS (size_t nacre_capacity, $*2_ltype nacre_size)
#define NACRE_OFFER_AND_ASK(WIDTH) \
  nacre_capacity = NACRE_TO_CAPACITY($*2_ltype, $input, $site); \
  nacre_size = ($*2_ltype)nacre_capacity; \
  $1 = ($1_ltype)nacre_scratch(NACRE_IN, $site, nacre_capacity, WIDTH); \
  $2 = &nacre_size;
#define NACRE_ANSWERED NACRE_WRITTEN(*$2, nacre_capacity$argnum)
#define NACRE_PUT_BYTES(LENGTH) nacre_put_string(NACRE_OUT, (const char *)$1, LENGTH, $utf8);

/* Bytes in: one string. */
%typemap(in) (const void *BYTES, size_t LENGTH) { NACRE_TAKE(1, 2, nacre_to_bytes(NACRE_IN, $input, $site, $utf8 | NACRE_NULLABLE)) }
%typemap(in) (void *BYTES, size_t LENGTH) { NACRE_TAKE(1, 2, nacre_to_bytes(NACRE_IN, sv_mortalcopy($input), $site, $utf8 | NACRE_NULLABLE | NACRE_WRITABLE)) }
%typemap(in) (size_t LENGTH, const void *BYTES) { NACRE_TAKE(2, 1, nacre_to_bytes(NACRE_IN, $input, $site, $utf8 | NACRE_NULLABLE)) }
%typemap(typecheck, precedence=SWIG_TYPECHECK_STRING) (const void *BYTES, size_t LENGTH), (void *BYTES, size_t LENGTH), (size_t LENGTH, const void *BYTES)
  "$1 = SvOK($input) ? nacre_rank_string(aTHX_ $input) : 1;"

/* Bytes out: the caller passes a capacity, and gets a string. They differ in how C says where the data ends. */
%typemap(in) (void *BUFFER, size_t SIZE), (char *TEXT_BUFFER, size_t SIZE), (void *READ_BUFFER, size_t SIZE) { NACRE_OFFER(1) }
%typemap(in) (void *BUFFER, size_t *SIZE) NACRE_CAPACITY_LOCALS { NACRE_OFFER_AND_ASK(1) }
%typemap(argout) (void *BUFFER, size_t SIZE) { NACRE_PUT_BYTES((size_t)$2) }
%typemap(argout) (char *TEXT_BUFFER, size_t SIZE) { NACRE_PUT_BYTES(nacre_bounded_length((const char *)$1, (size_t)$2)) }
%typemap(argout) (void *READ_BUFFER, size_t SIZE) { NACRE_PUT_BYTES(NACRE_WRITTEN(result, (size_t)$2)) }

/* Bytes out and in, as compressors take them: the caller passes a capacity and a string. */
%typemap(in, numinputs=2) (void *BUFFER, size_t *SIZE, const void *BYTES, size_t LENGTH) NACRE_CAPACITY_LOCALS {
  NACRE_OFFER_AND_ASK(1)
  { NACRE_TAKE(3, 4, nacre_to_bytes(NACRE_IN, (&$input)[1], $site, $utf8)) }
}
%typemap(argout) (void *BUFFER, size_t *SIZE) { NACRE_PUT_BYTES(NACRE_ANSWERED) }
%typemap(argout) (void *BUFFER, size_t *SIZE, const void *BYTES, size_t LENGTH) { nacre_put_string(NACRE_OUT, (const char *)$1, NACRE_ANSWERED, 0); }
%typemap(typecheck, precedence=SWIG_TYPECHECK_SIZE)
  (void *BUFFER, size_t SIZE), (char *TEXT_BUFFER, size_t SIZE), (void *READ_BUFFER, size_t SIZE), (void *BUFFER, size_t *SIZE),
  (void *BUFFER, size_t *SIZE, const void *BYTES, size_t LENGTH) "$1 = NACRE_RANK_INTEGER(size_t, $input);"

/* Handles and strings that come back through a parameter. */
%typemap(in, numinputs=0) SWIGTYPE **OUTPUT ($*1_ltype nacre_made = 0), SWIGTYPE **OWNED_OUTPUT ($*1_ltype nacre_made = 0),
  SWIGTYPE *&OUTPUT ($*1_ltype nacre_made = 0), char **OUTPUT ($*1_ltype nacre_made = 0), const char **OUTPUT ($*1_ltype nacre_made = 0) "$1 = &nacre_made;"
%typemap(argout) SWIGTYPE **OUTPUT, SWIGTYPE *&OUTPUT
  "nacre_put_pointer(NACRE_OUT, (void *)*$1, $*1_descriptor, ($*1_descriptor->flags & NACRE_HAS_DESTRUCTOR) ? SWIG_POINTER_OWN : 0);"
%typemap(argout) SWIGTYPE **OWNED_OUTPUT "nacre_put_pointer(NACRE_OUT, (void *)*$1, $*1_descriptor, SWIG_POINTER_OWN);"
%typemap(argout) char **OUTPUT, const char **OUTPUT "nacre_put_c_string(NACRE_OUT, (const char *)*$1, $utf8);"

/* Arrays of numbers, as references to Perl arrays. */
#define NACRE_NUMBERS(POINTER, REQUIRED) nacre_to_numbers(NACRE_IN, $input, $site, REQUIRED, NACRE_ITEMS_OF($*##POINTER##_ltype))
#define NACRE_PUT_NUMBERS(LENGTH) nacre_put(NACRE_OUT, nacre_from_numbers(aTHX_ $1, LENGTH, NACRE_ITEMS_OF($*1_ltype)));

%define %nacre_array_typemaps(TYPE, PRECEDENCE)
%typemap(in) (const TYPE *IN_ARRAY, size_t LENGTH), (TYPE *INOUT_ARRAY, size_t LENGTH) { NACRE_TAKE(1, 2, NACRE_NUMBERS(1, NACRE_UNBOUNDED)) }
%typemap(in) (size_t LENGTH, const TYPE *IN_ARRAY) { NACRE_TAKE(2, 1, NACRE_NUMBERS(2, NACRE_UNBOUNDED)) }
%typemap(in) const TYPE IN_ARRAY[ANY], TYPE INOUT_ARRAY[ANY] { $1 = ($1_ltype)(void *)NACRE_NUMBERS(1, $1_dim0).bytes; }
%typemap(in) (TYPE *OUT_ARRAY, size_t LENGTH) { NACRE_OFFER(sizeof *$1) }
%typemap(in) (TYPE *OUT_ARRAY, size_t *LENGTH) NACRE_CAPACITY_LOCALS { NACRE_OFFER_AND_ASK(sizeof *$1) }
%typemap(in, numinputs=0) TYPE OUT_ARRAY[ANY] { $1 = ($1_ltype)nacre_scratch(NACRE_IN, $site, $1_dim0, sizeof *$1); }

%typemap(argout) (TYPE *OUT_ARRAY, size_t LENGTH), (TYPE *INOUT_ARRAY, size_t LENGTH) { NACRE_PUT_NUMBERS((size_t)$2) }
%typemap(argout) (TYPE *OUT_ARRAY, size_t *LENGTH) { NACRE_PUT_NUMBERS(NACRE_ANSWERED) }
%typemap(argout) TYPE OUT_ARRAY[ANY], TYPE INOUT_ARRAY[ANY] { NACRE_PUT_NUMBERS($1_dim0) }

%typemap(typecheck, precedence=PRECEDENCE) (const TYPE *IN_ARRAY, size_t LENGTH), (TYPE *INOUT_ARRAY, size_t LENGTH), const TYPE IN_ARRAY[ANY], TYPE INOUT_ARRAY[ANY]
  "$1 = nacre_rank_numbers(aTHX_ $input, NACRE_ITEMS_OF($*1_ltype));"
%typemap(typecheck, precedence=PRECEDENCE) (size_t LENGTH, const TYPE *IN_ARRAY) "$1 = nacre_rank_numbers(aTHX_ $input, NACRE_ITEMS_OF($*2_ltype));"
%typemap(typecheck, precedence=SWIG_TYPECHECK_SIZE) (TYPE *OUT_ARRAY, size_t LENGTH), (TYPE *OUT_ARRAY, size_t *LENGTH)
  "$1 = NACRE_RANK_INTEGER(size_t, $input);"
%enddef

%nacre_array_typemaps(bool, SWIG_TYPECHECK_BOOL_ARRAY)
%nacre_array_typemaps(signed char, SWIG_TYPECHECK_INT8_ARRAY)
%nacre_array_typemaps(unsigned char, SWIG_TYPECHECK_INT8_ARRAY)
%nacre_array_typemaps(short, SWIG_TYPECHECK_INT16_ARRAY)
%nacre_array_typemaps(unsigned short, SWIG_TYPECHECK_INT16_ARRAY)
%nacre_array_typemaps(int, SWIG_TYPECHECK_INT32_ARRAY)
%nacre_array_typemaps(unsigned int, SWIG_TYPECHECK_INT32_ARRAY)
%nacre_array_typemaps(long, SWIG_TYPECHECK_INT64_ARRAY)
%nacre_array_typemaps(unsigned long, SWIG_TYPECHECK_INT64_ARRAY)
%nacre_array_typemaps(size_t, SWIG_TYPECHECK_INT64_ARRAY)
%nacre_array_typemaps(long long, SWIG_TYPECHECK_INT128_ARRAY)
%nacre_array_typemaps(unsigned long long, SWIG_TYPECHECK_INT128_ARRAY)
%nacre_array_typemaps(float, SWIG_TYPECHECK_FLOAT_ARRAY)
%nacre_array_typemaps(double, SWIG_TYPECHECK_DOUBLE_ARRAY)
