/* C strings. The const ones have typemaps of their own, as in SWIG, so that a user's for `char *` leaves them alone. $utf8 is 1 under %feature("utf8"). */

%typemap(in) const char *, const char [] "$1 = ($1_ltype)NACRE_TO_STRING($input, $site, $utf8);"
%typemap(in) char *, char [] "$1 = ($1_ltype)NACRE_TO_STRING($input, $site, $utf8 | NACRE_WRITABLE);"
%typemap(in) char *& ($*1_ltype text), const char *& ($*1_ltype text), char *const & ($*1_ltype text), const char *const & ($*1_ltype text)
  "text = ($*1_ltype)NACRE_TO_STRING($input, $site, $utf8 | NACRE_WRITABLE); $1 = &text;"
%typemap(in) char [ANY], const char [ANY] "$1 = ($1_ltype)nacre_to_char_array(NACRE_IN, $input, $site, $utf8, $1_dim0);"
%typemap(in) char (&)[ANY], const char (&)[ANY] "$1 = ($1_ltype)nacre_to_char_array(NACRE_IN, $input, $site, $utf8, $1_dim0);"

%typemap(typecheck, precedence=SWIG_TYPECHECK_STRING) char *, char [], char *&, char [ANY], char (&)[ANY]
  "$1 = nacre_rank_c_string(aTHX_ $input);"

%typemap(out) char *, const char *, char [], const char [] "nacre_put_c_string(NACRE_OUT, (const char *)$1, $utf8);"
%typemap(out) char *&, const char *& "nacre_put_c_string(NACRE_OUT, (const char *)*$1, $utf8);"
%typemap(out) char [ANY] "nacre_put_string(NACRE_OUT, (const char *)$1, nacre_bounded_length((const char *)$1, $1_dim0), $utf8);"
%typemap(newfree) char *, const char * "NACRE_DELETE_STRING($1);"

%typemap(varin) char * "NACRE_REPLACE_STRING($1, $1_ltype, NACRE_TO_STRING($input, $site, $utf8));"
%typemap(varin, warning="451:Setting a const char * variable may leak memory.") const char *
  "$1 = ($1_ltype)nacre_copy_string(NACRE_TO_STRING($input, $site, $utf8));"
%typemap(varin) char [ANY] "memcpy((void *)$1, nacre_to_char_array(NACRE_IN, $input, $site, $utf8, $1_dim0), $1_dim0);"
%typemap(varin, unsupported=1) char [] ""
%typemap(memberin, unsupported=1) char [] ""
%typemap(varout) char *, const char *, char [], const char [] "nacre_set_c_string(aTHX_ $result, (const char *)$1, $utf8);"
%typemap(varout) char [ANY] "nacre_set_string(aTHX_ $result, (const char *)$1, nacre_bounded_length((const char *)$1, $1_dim0), $utf8);"

%typemap(memberin) char * "NACRE_REPLACE_STRING($1, $1_ltype, (const char *)$input);"
%typemap(memberin, warning="451:Setting a const char * member may leak memory.") const char *
  "$1 = ($1_ltype)nacre_copy_string((const char *)$input);"
%typemap(memberin) char [ANY] "if ($input) memcpy((void *)$1, $input, $1_dim0); else memset((void *)$1, 0, $1_dim0);"

%typemap(constcode, table="string") char *, char [], char [ANY] "nacre_set_c_string(aTHX_ $result, (const char *)($value), $utf8);"
%typemap(throws) char *, char [ANY] "sv_setpv(ERRSV, $1); SWIG_fail;"

/* An array whose every byte counts, NULs included. */
%typemap(out) char FIXSIZE[ANY] "nacre_put_string(NACRE_OUT, (const char *)$1, $1_dim0, $utf8);"
%typemap(varout) char FIXSIZE[ANY] "nacre_set_string(aTHX_ $result, (const char *)$1, $1_dim0, $utf8);"

/* One Perl string for a pointer and a length. SIZE counts the final NUL. */
%define %nacre_counted_string(POINTER, COUNT, EXTRA, PATTERNS...)
%typemap(in) PATTERNS {
  nacre_text text = nacre_to_text(NACRE_IN, $input, $site, $utf8 | NACRE_NULLABLE | NACRE_WRITABLE);
  if (text.bytes && !text.length && SvROK($input)) text.length = strlen(text.bytes);
  $##POINTER = ($##POINTER##_ltype)text.bytes;
  $##COUNT = ($##COUNT##_ltype)NACRE_FITTING_LENGTH($##COUNT##_ltype, text.length + (text.bytes ? EXTRA : 0), $site);
}
%typemap(directorin) PATTERNS { nacre_set_string(aTHX_ $input, (const char *)$##POINTER, $##POINTER ? (size_t)$##COUNT - EXTRA : 0, $utf8); }
%enddef

%nacre_counted_string(1, 2, 0, (char *STRING, size_t LENGTH), (char *STRING, int LENGTH), (const char *STRING, size_t LENGTH), (const char *STRING, int LENGTH))
%nacre_counted_string(2, 1, 0, (size_t LENGTH, char *STRING), (int LENGTH, char *STRING), (size_t LENGTH, const char *STRING), (int LENGTH, const char *STRING))
%nacre_counted_string(1, 2, 1, (char *STRING, size_t SIZE), (char *STRING, int SIZE), (const char *STRING, size_t SIZE), (const char *STRING, int SIZE))
%typemap(typecheck, precedence=SWIG_TYPECHECK_STRING)
  (char *STRING, size_t LENGTH), (char *STRING, int LENGTH), (const char *STRING, size_t LENGTH), (const char *STRING, int LENGTH),
  (size_t LENGTH, char *STRING), (int LENGTH, char *STRING), (size_t LENGTH, const char *STRING), (int LENGTH, const char *STRING)
  "$1 = nacre_rank_c_string(aTHX_ $input);"
