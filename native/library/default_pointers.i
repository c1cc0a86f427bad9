/* Pointers, references, arrays and objects by value. */

%typemap(in) SWIGTYPE *, SWIGTYPE *const, SWIGTYPE [], SWIGTYPE [ANY] "$1 = ($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, $disown);"
%typemap(in) SWIGTYPE & "$1 = ($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, SWIG_POINTER_NO_NULL);"
%typemap(in) SWIGTYPE *const & ($*1_ltype temp) "temp = ($*1_ltype)NACRE_TO_POINTER($input, $site, $*1_descriptor, $disown); $1 = ($1_ltype)&temp;"
%typemap(in) void * "$1 = ($1_ltype)NACRE_TO_POINTER($input, $site, 0, $disown);"
%typemap(in) void *const & (void *temp) "temp = NACRE_TO_POINTER($input, $site, 0, $disown); $1 = ($1_ltype)&temp;"
%typemap(in) SWIGTYPE *DISOWN "$1 = ($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, SWIG_POINTER_DISOWN | $disown);"
%typemap(in) SWIGTYPE &DISOWN "$1 = ($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, SWIG_POINTER_DISOWN | SWIG_POINTER_NO_NULL);"

/* With `address`, a wrapper passes the caller's object itself, and makes no copy of its own. */
%typemap(in, address="($&1_ltype)NACRE_TO_POINTER($input, $site, $&1_descriptor, SWIG_POINTER_NO_NULL)") SWIGTYPE
  "$1 = *($&1_ltype)NACRE_TO_POINTER($input, $site, $&1_descriptor, SWIG_POINTER_NO_NULL);"

%typemap(in) SWIGTYPE (CLASS::*) "nacre_unpack(NACRE_IN, $input, $site, $1_descriptor, (void *)&$1, sizeof $1);"
%typemap(in) SWIGTYPE (CLASS::*const &) ($*1_ltype temp)
  "nacre_unpack(NACRE_IN, $input, $site, $*1_descriptor, (void *)&temp, sizeof temp); $1 = ($1_ltype)&temp;"

%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) SWIGTYPE *, SWIGTYPE [] "$1 = nacre_rank_pointer(aTHX_ $input, $1_descriptor, 0);"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) SWIGTYPE *const & "$1 = nacre_rank_pointer(aTHX_ $input, $*1_descriptor, 0);"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) SWIGTYPE &, SWIGTYPE && "$1 = nacre_rank_pointer(aTHX_ $input, $1_descriptor, SWIG_POINTER_NO_NULL);"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) SWIGTYPE "$1 = nacre_rank_pointer(aTHX_ $input, $&1_descriptor, SWIG_POINTER_NO_NULL);"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) SWIGTYPE (CLASS::*) "$1 = nacre_rank_packed(aTHX_ $input, $1_descriptor);"
%typemap(typecheck, precedence=SWIG_TYPECHECK_VOIDPTR) void * "$1 = nacre_rank_pointer(aTHX_ $input, 0, 0);"

%typemap(out, borrows=1) SWIGTYPE *, SWIGTYPE *const, SWIGTYPE &, SWIGTYPE &&, SWIGTYPE [] "nacre_put_pointer(NACRE_OUT, (void *)$1, $1_descriptor, $owner);"
%typemap(out) SWIGTYPE *const & "nacre_put_pointer(NACRE_OUT, (void *)*$1, $*1_descriptor, $owner);"
%typemap(out, copies=1, certain=1) SWIGTYPE "nacre_put_pointer(NACRE_OUT, NACRE_MOVE_TO_HEAP($1), $&1_descriptor, NACRE_POINTER_COPY);"
%typemap(out) SWIGTYPE (CLASS::*) "nacre_put(NACRE_OUT, nacre_pack(aTHX_ (const void *)&$1, sizeof $1, $1_descriptor));"
%typemap(out) SWIGTYPE (CLASS::*const &) "nacre_put(NACRE_OUT, nacre_pack(aTHX_ (const void *)$1, sizeof *$1, $*1_descriptor));"
%typemap(out, borrows=1) SWIGTYPE *DYNAMIC, SWIGTYPE &DYNAMIC {
  void *address = (void *)$1;
  swig_type_info *actual = SWIG_TypeDynamicCast($1_descriptor, &address);
  nacre_put_pointer(NACRE_OUT, address, actual, $owner);
}

%typemap(varin) SWIGTYPE * "$1 = ($1_type)NACRE_TO_POINTER($input, $site, $1_descriptor, SWIG_POINTER_DISOWN);"
%typemap(varin) void * "$1 = ($1_ltype)NACRE_TO_POINTER($input, $site, 0, SWIG_POINTER_DISOWN);"
%typemap(varin) SWIGTYPE &, SWIGTYPE && "NACRE_ASSIGN($1, *($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, SWIG_POINTER_NO_NULL));"
%typemap(varin) SWIGTYPE "NACRE_ASSIGN($1, *($&1_ltype)NACRE_TO_POINTER($input, $site, $&1_descriptor, SWIG_POINTER_NO_NULL));"
%typemap(varin) SWIGTYPE [ANY] "NACRE_ASSIGN_ARRAY($1, ($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, SWIG_POINTER_NO_NULL), $1_dim0);"
%typemap(varin, unsupported=1) SWIGTYPE [] ""
%typemap(varin) SWIGTYPE (CLASS::*) "nacre_unpack(NACRE_IN, $input, $site, $1_descriptor, (void *)&$1, sizeof $1);"

%typemap(varout, fragment="runtime:pointer_variables") SWIGTYPE *, SWIGTYPE [] "nacre_set_pointer_variable(aTHX_ $result, (void *)$1, $1_descriptor);"
%typemap(varout) void * "SWIG_MakePtr($result, $1, $1_descriptor, 0);"
%typemap(varout) SWIGTYPE &, SWIGTYPE && "SWIG_MakePtr($result, NACRE_ADDRESS($1), $1_descriptor, 0);"
%typemap(varout) SWIGTYPE "SWIG_MakePtr($result, NACRE_ADDRESS($1), $&1_descriptor, 0);"
%typemap(varout) SWIGTYPE (CLASS::*) {
  auto member = ($1_ltype)$1;
  sv_setsv($result, nacre_pack(aTHX_ (const void *)&member, sizeof member, $1_descriptor));
}

%typemap(memberin) SWIGTYPE [ANY] "NACRE_ASSIGN_ARRAY($1, $input, $1_dim0);"
%typemap(memberin, unsupported=1) SWIGTYPE [] ""

%typemap(constcode) SWIGTYPE *, SWIGTYPE [] "SWIG_MakePtr($result, ($1_ltype)($value), $1_descriptor, 0);"
%typemap(constcode) SWIGTYPE &, SWIGTYPE && "SWIG_MakePtr($result, NACRE_ADDRESS($value), $1_descriptor, 0);"
%typemap(constcode) SWIGTYPE {
  $1_ltype constant = $value;
  SWIG_MakePtr($result, NACRE_MOVE_TO_HEAP(constant), $&1_descriptor, 0);
}
%typemap(constcode) SWIGTYPE (CLASS::*) {
  auto member = ($1_ltype)($value);
  sv_setsv($result, nacre_pack(aTHX_ (const void *)&member, sizeof member, $1_descriptor));
}

#ifdef __cplusplus
/* The callee may move from the object, so Perl gives it up and it ends with the call. */
%typemap(in) SWIGTYPE && (nacre::Owner< $*1_ltype > owner)
  "owner.pointer = $1 = ($1_ltype)NACRE_TO_POINTER($input, $site, $1_descriptor, SWIG_POINTER_RELEASE | SWIG_POINTER_NO_NULL);"

%typemap(throws) SWIGTYPE "sv_setsv(ERRSV, nacre_caught_object(aTHX_ NACRE_ADDRESS($1), $&1_descriptor)); SWIG_fail;"
%typemap(throws) SWIGTYPE &, SWIGTYPE && "sv_setsv(ERRSV, nacre_caught_object(aTHX_ NACRE_ADDRESS($1), $1_descriptor)); SWIG_fail;"
%typemap(throws) SWIGTYPE *, SWIGTYPE [] "SWIG_MakePtr(ERRSV, $1, $1_descriptor, 0); SWIG_fail;"
%typemap(throws) (...) "SWIG_exception_fail(SWIG_RuntimeError, \"unknown exception\");"

%typemap(in, warning="476:Initialization using std::initializer_list.") std::initializer_list ""
#endif
