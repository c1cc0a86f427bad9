/*
 * What cstring.i and cwstring.i have in common. KIND is NARROW or WIDE, and each of those files
 * defines NACRE_KIND_WIDTH, NACRE_KIND_IN(flags), NACRE_KIND_OUT(units, length) and NACRE_KIND_LENGTH(units, most) for its own.
 */

#define NACRE_STRING_ROOM(KIND, COUNT) ($1_ltype)nacre_scratch(NACRE_IN, $site, (size_t)(COUNT), NACRE_##KIND##_WIDTH)
#define NACRE_TERMINATED_OUT(KIND, UNITS, MOST) NACRE_##KIND##_OUT(UNITS, NACRE_##KIND##_LENGTH(UNITS, MOST))

/* A real pointer comes with no length, and is measured as a C string. */
%define %nacre_input_binary(KIND, POINTER, SIZE)
%typemap(in) (POINTER, SIZE) {
  nacre_text nacre_given = NACRE_##KIND##_IN(NACRE_NULLABLE | NACRE_WRITABLE);
  if (nacre_given.bytes && !nacre_given.length) nacre_given.length = NACRE_##KIND##_LENGTH(($1_ltype)nacre_given.bytes, NACRE_UNBOUNDED);
  $1 = ($1_ltype)nacre_given.bytes;
  $2 = ($2_ltype)NACRE_FITTING_LENGTH($2_ltype, nacre_given.length, $site);
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_STRING) (POINTER, SIZE) "$1 = nacre_rank_c_string(aTHX_ $input);"
%enddef

%define %nacre_bounded_output(KIND, POINTER, MOST)
%typemap(in, numinputs=0) POINTER { $1 = NACRE_STRING_ROOM(KIND, MOST); }
%typemap(argout) POINTER { NACRE_TERMINATED_OUT(KIND, $1, MOST); }
%enddef

%define %nacre_chunk_output(KIND, POINTER, SIZE)
%typemap(in, numinputs=0) POINTER { $1 = NACRE_STRING_ROOM(KIND, SIZE); }
%typemap(argout) POINTER { NACRE_##KIND##_OUT($1, SIZE); }
%enddef

/* ROOM may depend on the length of `nacre_given`. */
%define %nacre_mutable(KIND, POINTER, ROOM)
%typemap(in) POINTER (size_t nacre_capacity) {
  const nacre_text nacre_given = NACRE_##KIND##_IN(0);
  nacre_capacity = ROOM;
  if (nacre_given.length > nacre_capacity)
    nacre_reject(NACRE_IN, $site, SWIG_TypeError, Perl_form(aTHX_ "a string no longer than %" UVuf, (UV)nacre_capacity), $input);
  $1 = NACRE_STRING_ROOM(KIND, nacre_capacity);
  memcpy($1, nacre_given.bytes, nacre_given.length * NACRE_##KIND##_WIDTH);
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_STRING) POINTER "$1 = nacre_rank_string(aTHX_ $input);"
%typemap(argout) POINTER { NACRE_TERMINATED_OUT(KIND, $1, nacre_capacity$argnum); }
%enddef

%define %nacre_output_maxsize(KIND, POINTER, SIZE)
%typemap(in) (POINTER, SIZE) {
  $2 = ($2_ltype)NACRE_TO_CAPACITY($2_ltype, $input, $site);
  $1 = NACRE_STRING_ROOM(KIND, $2);
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_SIZE) (POINTER, SIZE) "$1 = NACRE_RANK_INTEGER(size_t, $input);"
%typemap(argout) (POINTER, SIZE) { NACRE_TERMINATED_OUT(KIND, $1, (size_t)$2); }
%enddef

%define %nacre_output_withsize(KIND, POINTER, SIZE)
%typemap(in) (POINTER, SIZE) (size_t nacre_capacity, $*2_ltype nacre_size) {
  nacre_capacity = NACRE_TO_CAPACITY($*2_ltype, $input, $site);
  nacre_size = ($*2_ltype)nacre_capacity;
  $1 = NACRE_STRING_ROOM(KIND, nacre_capacity);
  $2 = &nacre_size;
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_SIZE) (POINTER, SIZE) "$1 = NACRE_RANK_INTEGER(size_t, $input);"
%typemap(argout) (POINTER, SIZE) { NACRE_##KIND##_OUT($1, NACRE_WRITTEN(*$2, nacre_capacity$argnum)); }
%enddef

/* As in SWIG, a NULL adds no result. Releasing is left to freearg, which also runs when the call fails. */
%define %nacre_output_allocate(KIND, POINTER, RELEASE)
%typemap(in, numinputs=0) POINTER ($*1_ltype nacre_made = 0) "$1 = &nacre_made;"
%typemap(argout) POINTER { if (*$1) NACRE_TERMINATED_OUT(KIND, *$1, NACRE_UNBOUNDED); }
%typemap(freearg) POINTER { if (*$1) { RELEASE; } }
%enddef

%define %nacre_output_allocate_size(KIND, POINTER, SIZE, RELEASE)
%typemap(in, numinputs=0) (POINTER, SIZE) ($*1_ltype nacre_made = 0, $*2_ltype nacre_size = 0) "$1 = &nacre_made; $2 = &nacre_size;"
%typemap(argout) (POINTER, SIZE) { if (*$1) NACRE_##KIND##_OUT(*$1, NACRE_WRITTEN(*$2, NACRE_UNBOUNDED)); }
%typemap(freearg) (POINTER, SIZE) { if (*$1) { RELEASE; } }
%enddef
