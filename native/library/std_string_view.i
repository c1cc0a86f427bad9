/* std::string_view as a Perl string. An argument views the scalar's own bytes, for the length of the call. */

%{
#include <string_view>
%}
%fragment("runtime:std_string");

namespace std {
%naturalvar string_view;
class string_view;
}

#define NACRE_ASSIGN_VIEW(TARGET, FLAGS) \
  const nacre_text nacre_given = nacre_to_std_text(NACRE_IN, $input, $site, FLAGS); TARGET = std::string_view(nacre_given.bytes, nacre_given.length);
/* A variable outlives the scalar. */
#define NACRE_KEEP_VIEW(TARGET, VIEW) TARGET = std::string_view((const char *)nacre_intern(aTHX_ (VIEW).data(), (VIEW).size()), (VIEW).size());
/* An empty view may have no data, and is still not undef. */
#define NACRE_VIEWED(VIEW) (VIEW).data() ? (VIEW).data() : "", (VIEW).size(), $utf8

%typemap(in) std::string_view { NACRE_ASSIGN_VIEW($1, $utf8) }
%typemap(in) const std::string_view & (std::string_view temp), std::string_view && (std::string_view temp),
             std::string_view *INPUT (std::string_view temp), std::string_view &INPUT (std::string_view temp),
             std::string_view *INOUT (std::string_view temp), std::string_view &INOUT (std::string_view temp) {
  NACRE_ASSIGN_VIEW(temp, $utf8 | NACRE_STRING_BY_REFERENCE)
  $1 = &temp;
}
%typemap(in, numinputs=0) std::string_view *OUTPUT (std::string_view temp), std::string_view &OUTPUT (std::string_view temp) "$1 = &temp;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_STRINGVIEW) std::string_view, const std::string_view &, std::string_view &&,
  std::string_view *INPUT, std::string_view &INPUT, std::string_view *INOUT, std::string_view &INOUT
  "$1 = nacre_rank_std_string(aTHX_ $input);"

%typemap(out) std::string_view { nacre_put_string(NACRE_OUT, NACRE_VIEWED($1)); }
%typemap(out) const std::string_view &, std::string_view && { nacre_put_string(NACRE_OUT, NACRE_VIEWED(*$1)); }
%typemap(argout) std::string_view *OUTPUT, std::string_view &OUTPUT, std::string_view *INOUT, std::string_view &INOUT
  { nacre_put_string(NACRE_OUT, NACRE_VIEWED(*$1)); }

%typemap(varin, fragment="runtime:scratch") std::string_view {
  std::string_view nacre_view;
  NACRE_ASSIGN_VIEW(nacre_view, $utf8)
  NACRE_KEEP_VIEW($1, nacre_view)
}
%typemap(memberin, fragment="runtime:scratch") std::string_view { NACRE_KEEP_VIEW($1, *$input) }
%typemap(varout) std::string_view, const std::string_view & { nacre_set_string(aTHX_ $result, NACRE_VIEWED($1)); }
%typemap(constcode) std::string_view, const std::string_view & { nacre_set_string(aTHX_ $result, NACRE_VIEWED(std::string_view($value))); }
%typemap(throws) std::string_view, const std::string_view & { nacre_set_string(aTHX_ ERRSV, NACRE_VIEWED($1)); SWIG_fail; }

/* What Perl returns to C++ stays valid until the same method returns again. */
#define NACRE_RETURN_VIEW(TARGET) \
  NACRE_ASSIGN_VIEW(TARGET, $utf8) \
  TARGET = std::string_view(SvPVX(nacre_keep_result(NACRE_IN, 2, newSVpvn(nacre_given.bytes, nacre_given.length))), nacre_given.length);

%typemap(directorout) std::string_view { NACRE_RETURN_VIEW($result) }
%typemap(directorout) const std::string_view & (std::string_view temp) { NACRE_RETURN_VIEW(temp) $result = &temp; }
