/* wchar_t, char16_t and char32_t, and strings of them, as Perl characters. */

%{
#include <wchar.h>
%}
%fragment("runtime:wide_text");

#define NACRE_TO_WIDE(CHAR, FLAGS) nacre_to_wide_text(NACRE_IN, $input, $site, NACRE_UNITS(CHAR) | FLAGS)
#define NACRE_TO_WIDE_CHARACTER(CHAR) (CHAR)nacre_to_wide_character(NACRE_IN, $input, $site, NACRE_UNITS(CHAR))
#define NACRE_TO_WIDE_ARRAY(CHAR) nacre_to_wide_array(NACRE_IN, $input, $site, NACRE_UNITS(CHAR), $1_dim0)
/* What Perl returns to C++ stays valid until the same method returns again. */
#define NACRE_RETURNED_WIDE(CHAR, TEXT) (CHAR *)(void *)SvPVX(nacre_keep_result(NACRE_IN, 2, newSVpvn(TEXT.bytes, (TEXT.length + 1) * sizeof(CHAR))))

%define %nacre_wide_character(CHAR)
%typemap(in, scalar=1) CHAR { $1 = NACRE_TO_WIDE_CHARACTER(CHAR); }
%typemap(in) const CHAR & (CHAR temp) { temp = NACRE_TO_WIDE_CHARACTER(CHAR); $1 = &temp; }
%typemap(typecheck, precedence=SWIG_TYPECHECK_UNICHAR) CHAR, const CHAR & "$1 = nacre_rank_wide_character(aTHX_ $input);"
%typemap(out, scalar=1) CHAR { nacre_put_wide_string(NACRE_OUT, &$1, 1, NACRE_UNITS(CHAR)); }
%typemap(out) const CHAR & { nacre_put_wide_string(NACRE_OUT, $1, 1, NACRE_UNITS(CHAR)); }
%typemap(varin) CHAR { $1 = NACRE_TO_WIDE_CHARACTER(CHAR); }
%typemap(varout) CHAR { const CHAR nacre_unit = $1; nacre_set_wide_string(aTHX_ $result, &nacre_unit, 1, NACRE_UNITS(CHAR)); }
%typemap(constcode) CHAR { const CHAR nacre_unit = $value; nacre_set_wide_string(aTHX_ $result, &nacre_unit, 1, NACRE_UNITS(CHAR)); }
%enddef

%define %nacre_wide_c_string(CHAR)
%typemap(in) CHAR *, CHAR [] { $1 = ($1_ltype)NACRE_TO_WIDE(CHAR, NACRE_NULLABLE | NACRE_WRITABLE).bytes; }
%typemap(in) CHAR [ANY] { $1 = ($1_ltype)NACRE_TO_WIDE_ARRAY(CHAR); }
%typemap(in) (CHAR *STRING, size_t LENGTH), (CHAR *STRING, int LENGTH), (const CHAR *STRING, size_t LENGTH), (const CHAR *STRING, int LENGTH) {
  const nacre_text nacre_given = NACRE_TO_WIDE(CHAR, NACRE_NULLABLE | NACRE_WRITABLE);
  $1 = ($1_ltype)nacre_given.bytes;
  $2 = ($2_ltype)NACRE_FITTING_LENGTH($2_ltype, nacre_given.length, $site);
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_UNISTRING) CHAR *, CHAR [], CHAR [ANY],
  (CHAR *STRING, size_t LENGTH), (CHAR *STRING, int LENGTH), (const CHAR *STRING, size_t LENGTH), (const CHAR *STRING, int LENGTH)
  "$1 = SvOK($input) ? nacre_rank_string(aTHX_ $input) : 1;"

%typemap(out) CHAR *, CHAR [] "nacre_put_wide_string(NACRE_OUT, NACRE_WIDE_STRING($1, NACRE_UNBOUNDED));"
%typemap(out) CHAR [ANY] "nacre_put_wide_string(NACRE_OUT, NACRE_WIDE_STRING($1, $1_dim0));"
%typemap(newfree) CHAR * { %delete_array($1); }
%typemap(directorout) CHAR * {
  const nacre_text nacre_given = NACRE_TO_WIDE(CHAR, NACRE_NULLABLE);
  $result = nacre_given.bytes ? NACRE_RETURNED_WIDE(CHAR, nacre_given) : NULL;
}

%typemap(varin) CHAR * { $1 = ($1_ltype)nacre_replace_wide_string($1, NACRE_TO_WIDE(CHAR, NACRE_NULLABLE).bytes, sizeof(CHAR)); }
%typemap(varin) const CHAR * { $1 = ($1_ltype)nacre_intern_wide_string(aTHX_ NACRE_TO_WIDE(CHAR, NACRE_NULLABLE).bytes, sizeof(CHAR)); }
%typemap(varin) CHAR [ANY] { memcpy($1, NACRE_TO_WIDE_ARRAY(CHAR), sizeof(CHAR) * $1_dim0); }
%typemap(varout) CHAR *, CHAR [] "nacre_set_wide_string(aTHX_ $result, NACRE_WIDE_STRING($1, NACRE_UNBOUNDED));"
%typemap(varout) CHAR [ANY] "nacre_set_wide_string(aTHX_ $result, NACRE_WIDE_STRING($1, $1_dim0));"

%typemap(memberin) CHAR * { $1 = ($1_ltype)nacre_replace_wide_string($1, $input, sizeof(CHAR)); }
%typemap(memberin) const CHAR * { $1 = ($1_ltype)nacre_intern_wide_string(aTHX_ $input, sizeof(CHAR)); }
%typemap(constcode) CHAR *, CHAR [], CHAR [ANY] {
  const CHAR *nacre_units = $value;
  nacre_set_wide_string(aTHX_ $result, NACRE_WIDE_STRING(nacre_units, NACRE_UNBOUNDED));
}
%enddef

#define %nacre_wide_type(CHAR) %nacre_wide_character(CHAR) %nacre_wide_c_string(CHAR)

%nacre_wide_type(wchar_t)
%nacre_wide_type(char16_t)
%nacre_wide_type(char32_t)
%nacre_wide_type(char8_t)

%apply NACRE_INTEGER { wint_t };
