/*
 * Containers as Perl data. A pattern without template arguments serves every instance, and the
 * generator composes each one's converter: see ts/plan/containers/macros.ts.
 */

/* SWIG_ELEMENT is the element type's name where SWIG has its own words for a failure, and otherwise NULL. */
%define %nacre_container_inputs(PRECEDENCE, SWIG_ELEMENT, TYPE...)
%typemap(in, fragment="runtime:containers", movable=1) TYPE (nacre::Temporary held)
  { $1 = std::move(*$container_reader(given)::own(NACRE_IN, $input, $site, $utf8, held, SWIG_ELEMENT)); }
%typemap(in, fragment="runtime:containers") const TYPE & (nacre::Temporary held)
  { $1 = $container_reader()::lend(NACRE_IN, $input, $site, $utf8, SWIG_POINTER_NO_NULL, held, SWIG_ELEMENT); }
%typemap(in, fragment="runtime:containers") const TYPE * (nacre::Temporary held)
  { $1 = $container_reader()::lend(NACRE_IN, $input, $site, $utf8, $disown, held, SWIG_ELEMENT); }
%typemap(typecheck, fragment="runtime:containers", precedence=PRECEDENCE) TYPE
  "$1 = $container_reader(rank, given)::rank(aTHX_ $input, SWIG_POINTER_NO_NULL);"
%typemap(typecheck, fragment="runtime:containers", precedence=PRECEDENCE) const TYPE &
  "$1 = $container_reader(rank)::rank(aTHX_ $input, SWIG_POINTER_NO_NULL);"
%typemap(typecheck, fragment="runtime:containers", precedence=PRECEDENCE) const TYPE * "$1 = $container_reader(rank)::rank(aTHX_ $input, 0);"
%typemap(in) const TYPE *self = SWIGTYPE *;
%typemap(in) const TYPE *DISOWN = SWIGTYPE *DISOWN;
%enddef

%define %nacre_container_values(PRECEDENCE, NAME)
%nacre_container_inputs(PRECEDENCE, NULL, NAME)
%typemap(in, fragment="runtime:containers") NAME && (nacre::Temporary held)
  "$1 = $container_reader(given)::own(NACRE_IN, $input, $site, $utf8, held);"
%typemap(typecheck, fragment="runtime:containers", precedence=PRECEDENCE) NAME &&
  "$1 = $container_reader(rank, given)::rank(aTHX_ $input, SWIG_POINTER_NO_NULL);"

%typemap(out, fragment="runtime:containers", copies=1) NAME
  "nacre_put(NACRE_OUT, nacre::by_value< $container_writer(moves) >(NACRE_IN, $1, $utf8, $&1_descriptor));"
%typemap(out, fragment="runtime:containers", borrows=1, data=1) const NAME &, NAME &&
  "nacre_put(NACRE_OUT, nacre::by_reference< $container_writer() >(NACRE_IN, $1, $utf8, $1_descriptor, $owner));"

%typemap(varin, fragment="runtime:containers") NAME (nacre::Temporary nacre_held)
  "if (!nacre::move_into($1, *$container_reader(given, stored)::own(NACRE_IN, $input, $site, $utf8, nacre_held), 0)) nacre::refuse_assignment(aTHX);"
%typemap(memberin, fragment="runtime:containers") NAME
  { if (!nacre::store($1, $input, $container_reader(rank)::is_copyable())) nacre::refuse_assignment(aTHX); }
%typemap(constcode, fragment="runtime:containers") NAME {
  $1_ltype nacre_constant = $value;
  SV *nacre_data = nacre::by_value< $container_writer(moves) >(NACRE_IN, nacre_constant, $utf8, $&1_descriptor);
  sv_setsv($result, nacre_data);
}
%typemap(varout, fragment="runtime:containers") NAME
  { SV *nacre_data = nacre::by_reference< $container_writer() >(NACRE_IN, &$1, $utf8, $&1_descriptor, 0); sv_setsv($result, nacre_data); }
%enddef

/* What the callee does to a container that was Perl data is written back to that data. */
%define %nacre_container(NAME)
%nacre_container_values(SWIG_TYPECHECK_POINTER, NAME)
%typemap(in, fragment="runtime:containers") NAME & (nacre::Temporary held)
  "$1 = $container_reader()::lend(NACRE_IN, $input, $site, $utf8, SWIG_POINTER_NO_NULL | $container_writes_back(), held);"
%typemap(in, fragment="runtime:containers") NAME * (nacre::Temporary held)
  "$1 = $container_reader()::lend(NACRE_IN, $input, $site, $utf8, $disown | $container_writes_back(), held);"
%typemap(argout, match="in") NAME &, NAME * "nacre::write_back< $container_writer(data) >(NACRE_IN, argvi, $1, $utf8, held$argnum);"
%typemap(typecheck, fragment="runtime:containers", precedence=SWIG_TYPECHECK_POINTER) NAME &
  "$1 = $container_reader(rank)::rank(aTHX_ $input, SWIG_POINTER_NO_NULL | NACRE_WRITES_BACK);"
%typemap(typecheck, fragment="runtime:containers", precedence=SWIG_TYPECHECK_POINTER) NAME *
  "$1 = $container_reader(rank)::rank(aTHX_ $input, NACRE_WRITES_BACK);"
%typemap(in) NAME *self = SWIGTYPE *;
%typemap(in) NAME *DISOWN = SWIGTYPE *DISOWN;
%typemap(in) NAME &DISOWN = SWIGTYPE &DISOWN;
%enddef

/* For the body of vector and list: from its %template on, SWIG returns one as an array, whatever typemaps came before. */
%define %nacre_swig_sequence(TYPE...)
%nacre_container_inputs(SWIG_TYPECHECK_POINTER, $container_element_name(), TYPE)
%typemap(out, fragment="runtime:containers", copies=1) TYPE
  "nacre_put(NACRE_OUT, nacre::by_value< $container_writer(moves, data) >(NACRE_IN, $1, $utf8, $&1_descriptor));"
%enddef

/* SWIG passes one that has a class to a director method as an object, though it returns it as an array. */
%typemap(directorin, fragment="runtime:containers") std::vector, std::list
  { SV *nacre_data = nacre::by_value< $container_writer(moves) >(NACRE_IN, $1, $utf8, $&1_descriptor); sv_setsv($input, nacre_data); }

%typemap(out, fragment="runtime:containers") nacre::MapHalf {
  SV *half = nacre::Result< $container_half_writer() >::data(NACRE_IN, $1.map, $utf8);
  if (!half) SWIG_exception_fail(SWIG_TypeError, "in method '$symname': the elements cannot be copied");
  nacre_put(NACRE_OUT, half);
}

/* Keeps one container type an object or an opaque pointer everywhere. */
%define %opaque_container(TYPE...)
%apply SWIGTYPE { TYPE };
%apply SWIGTYPE & { TYPE &, const TYPE & };
%apply SWIGTYPE && { TYPE && };
%apply SWIGTYPE * { TYPE *, const TYPE * };
%enddef
