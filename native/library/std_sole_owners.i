/* What unique_ptr and auto_ptr share: ownership moves with the pointer. */

%define %nacre_sole_owner(POINTER, TYPE...)
%typemap(in, fragment="runtime:sole_owners", movable=1, consumes=1, object=1) POINTER< TYPE >
  { $1.reset((TYPE *)nacre::take_from_perl(NACRE_IN, $input, $site, $descriptor(TYPE *))); }
%typemap(in, fragment="runtime:sole_owners") POINTER< TYPE > & (POINTER< TYPE > temp), POINTER< TYPE > && (POINTER< TYPE > temp)
  { temp.reset((TYPE *)nacre::take_from_perl(NACRE_IN, $input, $site, $descriptor(TYPE *))); $1 = &temp; }
%typemap(in, fragment="runtime:sole_owners") const POINTER< TYPE > & (nacre::Loan< POINTER< TYPE > > loan)
  { loan.pointer.reset((TYPE *)NACRE_TO_POINTER($input, $site, $descriptor(TYPE *), 0)); $1 = &loan.pointer; }
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) POINTER< TYPE >, POINTER< TYPE > &, POINTER< TYPE > &&
  { $1 = nacre_rank_pointer(aTHX_ $input, $descriptor(TYPE *), 0); }

%typemap(out, consumes=1, object=1) POINTER< TYPE > { nacre_put_pointer(NACRE_OUT, (void *)$1.release(), $descriptor(TYPE *), SWIG_POINTER_OWN); }
%typemap(out, borrows=1) POINTER< TYPE > &, POINTER< TYPE > && { nacre_put_pointer(NACRE_OUT, (void *)$1->get(), $descriptor(TYPE *), $owner); }

%template() POINTER< TYPE >;
%enddef
