/* std::wstring, u8string, u16string and u32string, and their views, as Perl characters. */

%include <wchar.i>

%{
#include <string>
%}

#define NACRE_ASSIGN_WIDE(TARGET, STRING, CHAR) \
  const nacre_text nacre_given = NACRE_TO_WIDE(CHAR, 0); TARGET = std::STRING((const CHAR *)(void *)nacre_given.bytes, nacre_given.length);
/* An empty view may have no data, and is still not undef. */
#define NACRE_WIDE_UNITS(TEXT, CHAR) (TEXT).data() ? (const void *)(TEXT).data() : "", (TEXT).size(), NACRE_UNITS(CHAR)

%define %nacre_wide_class(STRING, CHAR)
namespace std {
%naturalvar STRING;
class STRING;
}

%typemap(in, movable=1) std::STRING { NACRE_ASSIGN_WIDE($1, STRING, CHAR) }
%typemap(in) const std::STRING & (std::STRING temp), std::STRING && (std::STRING temp),
             std::STRING *INPUT (std::STRING temp), std::STRING &INPUT (std::STRING temp),
             std::STRING *INOUT (std::STRING temp), std::STRING &INOUT (std::STRING temp) { NACRE_ASSIGN_WIDE(temp, STRING, CHAR) $1 = &temp; }
%typemap(in, numinputs=0) std::STRING *OUTPUT (std::STRING temp), std::STRING &OUTPUT (std::STRING temp) "$1 = &temp;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_STDUNISTRING)
  std::STRING, const std::STRING &, std::STRING &&, std::STRING *INPUT, std::STRING &INPUT, std::STRING *INOUT, std::STRING &INOUT
  "$1 = nacre_rank_string(aTHX_ $input);"

%typemap(out) std::STRING { nacre_put_wide_string(NACRE_OUT, NACRE_WIDE_UNITS($1, CHAR)); }
%typemap(out) const std::STRING &, std::STRING && { nacre_put_wide_string(NACRE_OUT, NACRE_WIDE_UNITS(*$1, CHAR)); }
%typemap(argout) std::STRING *OUTPUT, std::STRING &OUTPUT, std::STRING *INOUT, std::STRING &INOUT
  { nacre_put_wide_string(NACRE_OUT, NACRE_WIDE_UNITS(*$1, CHAR)); }

%typemap(varin) std::STRING { NACRE_ASSIGN_WIDE($1, STRING, CHAR) }
%typemap(varout) std::STRING, const std::STRING & { nacre_set_wide_string(aTHX_ $result, NACRE_WIDE_UNITS($1, CHAR)); }
%typemap(constcode) std::STRING, const std::STRING & {
  const std::STRING nacre_string = $value;
  nacre_set_wide_string(aTHX_ $result, NACRE_WIDE_UNITS(nacre_string, CHAR));
}
%typemap(throws) std::STRING, const std::STRING & { nacre_set_wide_string(aTHX_ ERRSV, NACRE_WIDE_UNITS($1, CHAR)); SWIG_fail; }
%enddef

/* A variable that is a view outlives the scalar, so it gets a lasting copy. */
#define NACRE_KEEP_WIDE(VIEW, CHAR, UNITS, LENGTH) $1 = std::VIEW((const CHAR *)nacre_intern(aTHX_ UNITS, LENGTH * sizeof(CHAR)), LENGTH);

%define %nacre_wide_classes(STRING, VIEW, CHAR)
%nacre_wide_class(STRING, CHAR)
%nacre_wide_class(VIEW, CHAR)
%typemap(varin) std::VIEW { const nacre_text nacre_given = NACRE_TO_WIDE(CHAR, 0); NACRE_KEEP_WIDE(VIEW, CHAR, nacre_given.bytes, nacre_given.length) }
%typemap(memberin) std::VIEW { NACRE_KEEP_WIDE(VIEW, CHAR, $input->data(), $input->size()) }
%typemap(directorout) std::VIEW {
  const nacre_text nacre_given = NACRE_TO_WIDE(CHAR, 0);
  $result = std::VIEW(NACRE_RETURNED_WIDE(CHAR, nacre_given), nacre_given.length);
}
%typemap(directorout) const std::VIEW & (std::VIEW temp) { $typemap(directorout, std::VIEW, result=temp) $result = &temp; }
%enddef

%nacre_wide_classes(wstring, wstring_view, wchar_t)
%nacre_wide_classes(u8string, u8string_view, char8_t)
%nacre_wide_classes(u16string, u16string_view, char16_t)
%nacre_wide_classes(u32string, u32string_view, char32_t)
