/* MOVE, for a parameter passed by value: Perl gives the object up, it is moved from, and it ends with the call. */

%typemap(in, movable=1, address="owner$argnum.pointer = ($&1_ltype)NACRE_TO_POINTER($input, $site, $&1_descriptor, SWIG_POINTER_RELEASE | SWIG_POINTER_NO_NULL)")
  SWIGTYPE MOVE (nacre::Owner< $1_ltype > owner) {
  owner.pointer = ($&1_ltype)NACRE_TO_POINTER($input, $site, $&1_descriptor, SWIG_POINTER_RELEASE | SWIG_POINTER_NO_NULL);
  $1 = std::move(*owner.pointer);
}
