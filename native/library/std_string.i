/* std::string as a Perl string. */

%fragment("runtime:std_string");

namespace std {
%naturalvar string;
class string;
}

%fragment("SWIG_AsPtr_" { std::string }, "header") "";
%fragment("SWIG_AsVal_" { std::string }, "header") "";
%fragment("SWIG_From_" { std::string }, "header") "";
%fragment("SWIG_AsPtr_std_string", "header") "";
%fragment("SWIG_AsVal_std_string", "header") "";
%fragment("SWIG_From_std_string", "header") "";

#define NACRE_ASSIGN_STRING(TARGET) \
  const nacre_text nacre_given = nacre_to_std_text(NACRE_IN, $input, $site, $utf8); TARGET = std::string(nacre_given.bytes, nacre_given.length);

%typemap(in, movable=1) std::string { NACRE_ASSIGN_STRING($1) }
%typemap(in) const std::string & (std::string temp), std::string && (std::string temp),
             std::string *INPUT (std::string temp), std::string &INPUT (std::string temp),
             std::string *INOUT (std::string temp), std::string &INOUT (std::string temp)
  "nacre_to_std_string(NACRE_IN, $input, $site, $utf8 | NACRE_STRING_BY_REFERENCE, temp); $1 = ($1_ltype)&temp;"
%typemap(in, numinputs=0) std::string *OUTPUT (std::string temp), std::string &OUTPUT (std::string temp) "$1 = ($1_ltype)&temp;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_STDSTRING)
  std::string, const std::string &, std::string &&, std::string *INPUT, std::string &INPUT, std::string *INOUT, std::string &INOUT
  "$1 = nacre_rank_std_string(aTHX_ $input);"

%typemap(out, certain=1) std::string { const std::string &nacre_string = $1; nacre_put_string(NACRE_OUT, nacre_string.data(), nacre_string.size(), $utf8); }
%typemap(out) const std::string &, std::string && "nacre_put_string(NACRE_OUT, $1 ? $1->data() : NULL, $1 ? $1->size() : 0, $utf8);"
%typemap(argout) std::string *OUTPUT, std::string &OUTPUT, std::string *INOUT, std::string &INOUT
  "nacre_put_string(NACRE_OUT, $1->data(), $1->size(), $utf8);"

#define NACRE_SET_STRING(SCALAR, VALUE) \
  const std::string &nacre_string = VALUE; nacre_set_string(aTHX_ SCALAR, nacre_string.data(), nacre_string.size(), $utf8);

%typemap(varin) std::string { NACRE_ASSIGN_STRING($1) }
%typemap(varout) std::string, const std::string & { NACRE_SET_STRING($result, $1) }
%typemap(constcode) std::string, const std::string & { NACRE_SET_STRING($result, $value) }
%typemap(throws) std::string, const std::string & { NACRE_SET_STRING(ERRSV, $1) SWIG_fail; }
