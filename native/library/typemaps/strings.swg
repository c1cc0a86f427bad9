/*
 * %typemaps_string writes the typemaps for a character type of the user's own, and for terminated strings of it.
 * AS_STRING and FROM_STRING work as SWIG_AsCharPtrAndSize and SWIG_FromCharPtrAndSize do. They, BOUNDED_LENGTH
 * and COPY each name a function and the fragment that defines it.
 */

%define %typemaps_string(STRING_PRECEDENCE, CHAR_PRECEDENCE, LEAK_WARNING, CHAR, NAME, AS_STRING, FROM_STRING, LENGTH, BOUNDED_LENGTH, COPY, UNUSED...)
%typemap(in, fragment=#AS_STRING) CHAR * (CHAR *units = 0, size_t size = 0, int allocation = 0),
  CHAR [] (CHAR *units = 0, size_t size = 0, int allocation = 0) {
  const int nacre_status = AS_STRING($input, &units, &size, &allocation);
  NACRE_REQUIRE_CONVERTED(nacre_status)
  $1 = units;
}
%typemap(freearg, match="in") CHAR *, CHAR [] { if (allocation$argnum == SWIG_NEWOBJ) %delete_array(units$argnum); }
%typemap(typecheck, precedence=STRING_PRECEDENCE, fragment=#AS_STRING) CHAR *, CHAR [] { $1 = SWIG_CheckState(AS_STRING($input, 0, 0, 0)); }
%typemap(newfree) CHAR * { %delete_array($1); }

%typemap(out, fragment=#FROM_STRING) CHAR *, CHAR [] { %set_output($1 ? FROM_STRING($1, LENGTH($1)) : VOID_Object); }
%typemap(out, fragment=#FROM_STRING, fragment=#BOUNDED_LENGTH) CHAR [ANY] { %set_output(FROM_STRING($1, BOUNDED_LENGTH($1, $1_dim0))); }
%typemap(varout, fragment=#FROM_STRING) CHAR * { sv_setsv($result, $1 ? FROM_STRING($1, LENGTH($1)) : VOID_Object); }
%typemap(varout, fragment=#FROM_STRING, fragment=#BOUNDED_LENGTH) CHAR [ANY] { sv_setsv($result, FROM_STRING($1, BOUNDED_LENGTH($1, $1_dim0))); }
%typemap(memberin, fragment=#COPY) CHAR * { %delete_array($1); $1 = $input ? COPY($input, LENGTH($input) + 1) : 0; }
%typemap(memberin, fragment=#COPY, warning=LEAK_WARNING) const CHAR * { $1 = $input ? COPY($input, LENGTH($input) + 1) : 0; }
%typemap(varin, fragment=#AS_STRING) CHAR * {
  CHAR *nacre_units = 0;
  size_t nacre_size = 0;
  int nacre_allocation = SWIG_NEWOBJ;
  const int nacre_status = AS_STRING($input, &nacre_units, &nacre_size, &nacre_allocation);
  NACRE_REQUIRE_CONVERTED(nacre_status)
  $1 = nacre_units;
}

%typemap(in, fragment=#AS_STRING) CHAR {
  CHAR *nacre_units = 0;
  size_t nacre_size = 0;
  int nacre_allocation = 0, nacre_status = AS_STRING($input, &nacre_units, &nacre_size, &nacre_allocation);
  if (SWIG_IsOK(nacre_status) && nacre_units && nacre_size <= 2) $1 = *nacre_units;
  else nacre_status = SWIG_TypeError;
  if (nacre_allocation == SWIG_NEWOBJ) %delete_array(nacre_units);
  NACRE_REQUIRE_CONVERTED(nacre_status)
}
%typemap(typecheck, precedence=CHAR_PRECEDENCE, fragment="runtime:wide_text") CHAR "$1 = SvPOKp($input) && nacre_rank_wide_character(aTHX_ $input);"
%typemap(out, fragment=#FROM_STRING) CHAR { %set_output(FROM_STRING(&$1, 1)); }
%typemap(varout, fragment=#FROM_STRING) CHAR { sv_setsv($result, FROM_STRING(&$1, 1)); }
%enddef
