/* %shared_ptr(Class), for the pointer template in SWIG_SHARED_PTR_NAMESPACE. Include std_shared_ptr.i or boost_shared_ptr.i. */

#ifndef SWIG_SHARED_PTR_NAMESPACE
#define SWIG_SHARED_PTR_NAMESPACE boost
#endif

#ifdef SWIG_SHARED_PTR_SUBNAMESPACE
#define SWIG_SHARED_PTR_QNAMESPACE SWIG_SHARED_PTR_NAMESPACE::SWIG_SHARED_PTR_SUBNAMESPACE
namespace SWIG_SHARED_PTR_NAMESPACE {
namespace SWIG_SHARED_PTR_SUBNAMESPACE {
template <class T> class shared_ptr {};
}
}
#else
#define SWIG_SHARED_PTR_QNAMESPACE SWIG_SHARED_PTR_NAMESPACE
namespace SWIG_SHARED_PTR_NAMESPACE {
template <class T> class shared_ptr {};
}
#endif

#define NACRE_SHARED_PTR SWIG_SHARED_PTR_QNAMESPACE::shared_ptr
#define NACRE_WEAK_PTR SWIG_SHARED_PTR_QNAMESPACE::weak_ptr
#define NACRE_SHARING nacre::SharedPointers< NACRE_SHARED_PTR >
#define NACRE_SHARED_TYPE(TYPE...) $descriptor(TYPE *), %str(NACRE_SHARED_PTR)

/* TYPE is the class, const or not. */
%define %nacre_shared_ptr(TYPE...)
%naturalvar NACRE_SHARED_PTR< TYPE >;

%typemap(in, fragment="runtime:shared_pointers", movable=1, object=1) NACRE_SHARED_PTR< TYPE >
  { NACRE_SHARING::from_perl(NACRE_IN, $input, $site, NACRE_SHARED_TYPE(TYPE), $1); }
%typemap(in, fragment="runtime:shared_pointers") NACRE_SHARED_PTR< TYPE > & (NACRE_SHARED_PTR< TYPE > temp),
    NACRE_SHARED_PTR< TYPE > && (NACRE_SHARED_PTR< TYPE > temp), NACRE_SHARED_PTR< TYPE > * (NACRE_SHARED_PTR< TYPE > temp)
  { NACRE_SHARING::from_perl(NACRE_IN, $input, $site, NACRE_SHARED_TYPE(TYPE), temp); $1 = &temp; }
%typemap(in, fragment="runtime:shared_pointers") NACRE_SHARED_PTR< TYPE > *& (NACRE_SHARED_PTR< TYPE > temp, $*1_ltype address)
  { NACRE_SHARING::from_perl(NACRE_IN, $input, $site, NACRE_SHARED_TYPE(TYPE), temp); address = &temp; $1 = &address; }
%typemap(varin, fragment="runtime:shared_pointers") NACRE_SHARED_PTR< TYPE >
  { NACRE_SHARING::from_perl(NACRE_IN, $input, $site, NACRE_SHARED_TYPE(TYPE), $1); }
%typemap(in, fragment="runtime:shared_pointers", object=1) NACRE_WEAK_PTR< TYPE > (NACRE_SHARED_PTR< TYPE > temp)
  { NACRE_SHARING::from_perl(NACRE_IN, $input, $site, NACRE_SHARED_TYPE(TYPE), temp, true); $1 = temp; }
%typemap(in, fragment="runtime:shared_pointers") const NACRE_WEAK_PTR< TYPE > & (NACRE_SHARED_PTR< TYPE > temp, $*1_ltype weak)
  { NACRE_SHARING::from_perl(NACRE_IN, $input, $site, NACRE_SHARED_TYPE(TYPE), temp, true); weak = temp; $1 = &weak; }
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) NACRE_SHARED_PTR< TYPE >, NACRE_SHARED_PTR< TYPE > &, NACRE_SHARED_PTR< TYPE > &&,
    NACRE_SHARED_PTR< TYPE > *, NACRE_SHARED_PTR< TYPE > *&, NACRE_WEAK_PTR< TYPE >, const NACRE_WEAK_PTR< TYPE > &
  { $1 = nacre_rank_pointer(aTHX_ $input, $descriptor(TYPE *), 0); }

%typemap(out, fragment="runtime:shared_pointers", object=1) NACRE_SHARED_PTR< TYPE >
  { nacre_put(NACRE_OUT, NACRE_SHARING::to_perl(aTHX_ &$1, NACRE_SHARED_TYPE(TYPE))); }
%typemap(out, fragment="runtime:shared_pointers") NACRE_SHARED_PTR< TYPE > &, NACRE_SHARED_PTR< TYPE > &&, NACRE_SHARED_PTR< TYPE > *
  { nacre_put(NACRE_OUT, NACRE_SHARING::to_perl(aTHX_ $1, NACRE_SHARED_TYPE(TYPE))); if ($owner) delete $1; }
%typemap(out, fragment="runtime:shared_pointers") NACRE_SHARED_PTR< TYPE > *&
  { nacre_put(NACRE_OUT, NACRE_SHARING::to_perl(aTHX_ *$1, NACRE_SHARED_TYPE(TYPE))); if ($owner) delete *$1; }
%typemap(varout, fragment="runtime:shared_pointers") NACRE_SHARED_PTR< TYPE >
  { sv_setsv($result, NACRE_SHARING::to_perl(aTHX_ &$1, NACRE_SHARED_TYPE(TYPE))); }
%typemap(out, fragment="runtime:shared_pointers", object=1) NACRE_WEAK_PTR< TYPE >
  { const NACRE_SHARED_PTR< TYPE > locked = $1.lock(); nacre_put(NACRE_OUT, NACRE_SHARING::to_perl(aTHX_ &locked, NACRE_SHARED_TYPE(TYPE))); }
%typemap(out, fragment="runtime:shared_pointers") const NACRE_WEAK_PTR< TYPE > &
  { const NACRE_SHARED_PTR< TYPE > locked = $1->lock(); nacre_put(NACRE_OUT, NACRE_SHARING::to_perl(aTHX_ &locked, NACRE_SHARED_TYPE(TYPE))); }

%typemap(out, fragment="runtime:shared_pointers", borrows=1, pointer=1) TYPE *, TYPE &
  { nacre_put(NACRE_OUT, NACRE_SHARING::from_address(aTHX_ $1, NACRE_SHARED_TYPE(TYPE), $owner)); }
%typemap(out, fragment="runtime:shared_pointers", pointer=1) TYPE *const &
  { nacre_put(NACRE_OUT, NACRE_SHARING::from_address(aTHX_ *$1, NACRE_SHARED_TYPE(TYPE), $owner)); }
%typemap(out, fragment="runtime:shared_pointers", copies=1, object=1) TYPE
  { nacre_put(NACRE_OUT, NACRE_SHARING::from_address(aTHX_ ($&1_ltype)NACRE_MOVE_TO_HEAP($1), NACRE_SHARED_TYPE(TYPE), SWIG_POINTER_OWN)); }
%typemap(out, fragment="runtime:shared_pointers", consumes=1, object=1) std::unique_ptr< TYPE >
  { nacre_put(NACRE_OUT, NACRE_SHARING::from_address(aTHX_ $1.release(), NACRE_SHARED_TYPE(TYPE), SWIG_POINTER_OWN)); }
%enddef

%define %shared_ptr(TYPE...)
%nacre_shared_ptr(TYPE)
%nacre_shared_ptr(TYPE const)
%enddef

/* The spellings from before %shared_ptr. */
#define SWIG_SHARED_PTR(NAME, TYPE...) %shared_ptr(TYPE)
#define SWIG_SHARED_PTR_DERIVED(NAME, BASE, TYPE...) %shared_ptr(TYPE)
