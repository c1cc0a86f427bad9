/* A reference to an array of strings, for a count and a NULL-terminated vector. */

%typemap(in, fragment="runtime:buffers") (int ARGC, char **ARGV) {
  const nacre_text nacre_given = nacre_to_strings(NACRE_IN, $input, $site, $utf8);
  $1 = ($1_ltype)NACRE_FITTING_LENGTH($1_ltype, nacre_given.length, $site);
  $2 = ($2_ltype)(void *)nacre_given.bytes;
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_STRING_ARRAY, fragment="runtime:buffers") (int ARGC, char **ARGV) "$1 = nacre_is_array($input);"
