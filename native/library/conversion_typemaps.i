/* Macros that write all of a type's typemaps, given its SWIG_AsVal or SWIG_AsPtr fragment and its SWIG_From fragment. */

#define %checkcode(KIND) SWIG_TYPECHECK_##KIND

%define %typemaps_from(FROM, FRAGMENT, TYPE...)
%typemap(out, fragment=FRAGMENT) TYPE { %set_output(FROM(%static_cast($1, TYPE))); }
%typemap(out, fragment=FRAGMENT) TYPE const & { %set_output(FROM(%static_cast(*$1, TYPE))); }
%typemap(argout, fragment=FRAGMENT) TYPE *OUTPUT, TYPE &OUTPUT, TYPE *INOUT, TYPE &INOUT { %append_output(FROM(*$1)); }
%typemap(in, numinputs=0) TYPE *OUTPUT ($*1_ltype temp), TYPE &OUTPUT ($*1_ltype temp) "$1 = &temp;"
%typemap(varout, fragment=FRAGMENT) TYPE, TYPE const & { sv_setsv($result, FROM(%static_cast($1, TYPE))); }
%typemap(constcode, fragment=FRAGMENT) TYPE { sv_setsv($result, FROM(%static_cast($value, TYPE))); }
%typemap(throws, fragment=FRAGMENT) TYPE { sv_setsv(ERRSV, FROM(%static_cast($1, TYPE))); SWIG_fail; }
%enddef

/* READ is a statement that leaves the converted $input in `nacre_value`. */
%define %nacre_reading_typemaps(PRECEDENCE, CHECK, READ, FRAGMENT, TYPE...)
%typemap(in, fragment=FRAGMENT) TYPE (TYPE nacre_value) { READ $1 = %static_cast(nacre_value, $1_ltype); }
%typemap(varin, fragment=FRAGMENT) TYPE (TYPE nacre_value) { READ $1 = %static_cast(nacre_value, $1_ltype); }
%typemap(in, fragment=FRAGMENT) TYPE const & (TYPE nacre_value), TYPE *INPUT (TYPE nacre_value), TYPE &INPUT (TYPE nacre_value),
                                TYPE *INOUT (TYPE nacre_value), TYPE &INOUT (TYPE nacre_value) { READ $1 = &nacre_value; }
%typemap(typecheck, precedence=PRECEDENCE, fragment=FRAGMENT) TYPE, TYPE const &, TYPE *INPUT, TYPE &INPUT, TYPE *INOUT, TYPE &INOUT
  { $1 = SWIG_CheckState(CHECK($input, 0)); }
%enddef

#define NACRE_REQUIRE_CONVERTED(STATUS) if (!SWIG_IsOK(STATUS)) nacre_reject(NACRE_IN, $site, STATUS, "a value of that type", $input);

%define %typemaps_asval(PRECEDENCE, AS_VALUE, FRAGMENT, TYPE...)
%nacre_reading_typemaps(PRECEDENCE, AS_VALUE,
  %arg(const int nacre_status = AS_VALUE($input, &nacre_value); NACRE_REQUIRE_CONVERTED(nacre_status)), %arg(FRAGMENT), TYPE)
%enddef

%define %typemaps_asptr(PRECEDENCE, AS_POINTER, FRAGMENT, TYPE...)
%nacre_reading_typemaps(PRECEDENCE, AS_POINTER, %arg(
  TYPE *nacre_found = 0;
  int nacre_status = AS_POINTER($input, &nacre_found);
  if (SWIG_IsOK(nacre_status) && !nacre_found) nacre_status = SWIG_TypeError;
  NACRE_REQUIRE_CONVERTED(nacre_status)
  nacre_value = *nacre_found;
  if (SWIG_IsNewObj(nacre_status)) %delete(nacre_found);), %arg(FRAGMENT), TYPE)
%enddef

#define %typemaps_fromn(TYPE...) %typemaps_from(SWIG_From(TYPE), %arg(SWIG_From_frag(TYPE)), TYPE)
#define %typemaps_asvaln(PRECEDENCE, TYPE...) %typemaps_asval(PRECEDENCE, SWIG_AsVal(TYPE), %arg(SWIG_AsVal_frag(TYPE)), TYPE)
#define %typemaps_asptrn(PRECEDENCE, TYPE...) %typemaps_asptr(PRECEDENCE, SWIG_AsPtr(TYPE), %arg(SWIG_AsPtr_frag(TYPE)), TYPE)
#define %typemaps_asvalfromn(PRECEDENCE, TYPE...) %typemaps_asvaln(PRECEDENCE, TYPE) %typemaps_fromn(TYPE)
#define %typemaps_asptrfromn(PRECEDENCE, TYPE...) %typemaps_asptrn(PRECEDENCE, TYPE) %typemaps_fromn(TYPE)
#define %typemaps_primitive %typemaps_asvalfromn
#define %typemaps_asvalfrom(PRECEDENCE, AS_VALUE, FROM, AS_FRAGMENT, FROM_FRAGMENT, TYPE...) \
  %typemaps_asval(PRECEDENCE, AS_VALUE, %arg(AS_FRAGMENT), TYPE) %typemaps_from(FROM, %arg(FROM_FRAGMENT), TYPE)
#define %typemaps_asptrfrom(PRECEDENCE, AS_POINTER, FROM, AS_FRAGMENT, FROM_FRAGMENT, TYPE...) \
  %typemaps_asptr(PRECEDENCE, AS_POINTER, %arg(AS_FRAGMENT), TYPE) %typemaps_from(FROM, %arg(FROM_FRAGMENT), TYPE)

/* Calls a macro once for each item, or for each pair of them. */
%define %formacro(MACRO, FIRST, REST...)
MACRO(FIRST)
#if #REST != ""
%formacro(MACRO, REST)
#endif
%enddef
#define %formacro_1 %formacro

%define %formacro_2(MACRO, FIRST, SECOND, REST...)
MACRO(FIRST, SECOND)
#if #REST != ""
%formacro_2(MACRO, REST)
#endif
%enddef
