/* Raw memory to and from Perl strings. */

%fragment("runtime:extents");

%{
typedef struct SWIGCDATA {
  char *data;
  size_t len;
} SWIGCDATA;

SWIGINTERN SWIGCDATA nacre_cdata(const void *start, size_t size) {
  SWIGCDATA span;
  span.data = (char *)start;
  span.len = size;
  return span;
}
%}

%typemap(out) SWIGCDATA "nacre_put_string(NACRE_OUT, $1.data, $1.len, 0);"

%define %nacre_cdata(TYPE, NAME, SIZE)
%insert("header") {
SWIGINTERN SWIGCDATA cdata_##NAME(TYPE *nacre_start, size_t nacre_count) { return nacre_cdata(nacre_start, nacre_count * SIZE); }
}
%feature("compactdefaultargs") cdata_##NAME;
%typemap(check) (TYPE *ptr, size_t nelements) { nacre_check_span(NACRE_IN, $input, $1, $site, $2, SIZE); }
SWIGCDATA cdata_##NAME(TYPE *ptr, size_t nelements = 1);
%typemap(check) (TYPE *ptr, size_t nelements);
%enddef

%define %cdata(TYPE, NAME...)
#if #NAME == ""
%nacre_cdata(TYPE, TYPE, sizeof(TYPE))
#else
%nacre_cdata(TYPE, NAME, sizeof(TYPE))
#endif
%enddef

%rename(cdata) ::cdata_void;
%nacre_cdata(void, void, 1)

%typemap(in) (const void *indata, size_t inlen) {
  const nacre_text nacre_given = nacre_to_text(NACRE_IN, $input, $site, 0);
  $1 = ($1_ltype)nacre_given.bytes;
  $2 = ($2_ltype)NACRE_FITTING_LENGTH($2_ltype, nacre_given.length, $site);
}
%typemap(check) (void *data, const void *indata, size_t inlen) "nacre_check_span(NACRE_IN, $input, $1, $site, $3 + !$1, 1);"
void memmove(void *data, const void *indata, size_t inlen);
%typemap(check) (void *data, const void *indata, size_t inlen);
