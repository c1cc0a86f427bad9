/* std::string as a Perl string. */

%{
#include <string>
%}

namespace std {
%naturalvar string;
class string;
}

%fragment("<string>", "header") %{
#include <string>
%}

#define NACRE_ASSIGN_STRING(TARGET) nacre_text text = nacre_to_text(NACRE_IN, $input, $site, $utf8); TARGET = std::string(text.bytes, text.length);

%typemap(in, movable=1) std::string { NACRE_ASSIGN_STRING($1) }
%typemap(in) const std::string & (std::string temp), std::string && (std::string temp),
             std::string *INPUT (std::string temp), std::string &INPUT (std::string temp),
             std::string *INOUT (std::string temp), std::string &INOUT (std::string temp) {
  nacre_text text = nacre_to_text(NACRE_IN, $input, $site, $utf8);
  temp.assign(text.bytes, text.length);
  $1 = ($1_ltype)&temp;
}
%typemap(in, numinputs=0) std::string *OUTPUT (std::string temp), std::string &OUTPUT (std::string temp) "$1 = ($1_ltype)&temp;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_STDSTRING)
  std::string, const std::string &, std::string &&, std::string *INPUT, std::string &INPUT, std::string *INOUT, std::string &INOUT
  "$1 = nacre_rank_string(aTHX_ $input);"

%typemap(out) std::string { const std::string &text = $1; nacre_put_string(NACRE_OUT, text.data(), text.size(), $utf8); }
%typemap(out) const std::string &, std::string && "nacre_put_string(NACRE_OUT, $1 ? $1->data() : NULL, $1 ? $1->size() : 0, $utf8);"
%typemap(argout) std::string *OUTPUT, std::string &OUTPUT, std::string *INOUT, std::string &INOUT
  "nacre_put_string(NACRE_OUT, $1->data(), $1->size(), $utf8);"

%typemap(varin) std::string { NACRE_ASSIGN_STRING($1) }
%typemap(varout) std::string, const std::string & { const std::string &text = $1; nacre_set_string(aTHX_ $result, text.data(), text.size(), $utf8); }
%typemap(constcode) std::string, const std::string & { const std::string text = $value; nacre_set_string(aTHX_ $result, text.data(), text.size(), $utf8); }
%typemap(throws) std::string, const std::string & "sv_setpvn(ERRSV, $1.data(), $1.size()); SWIG_fail;"
