/* What the containers' files share. */

%include <std_container_typemaps.i>

%{
#include <algorithm>
#include <stdexcept>
#include <string>
#include <typeinfo>

namespace nacre { typedef std::out_of_range IndexError; }

/* Users' typemaps and specialize_std_vector name these. */
SWIGINTERN std::string SwigSvToString(SV *scalar) {
  STRLEN length;
  const char *bytes = SvPV(scalar, length);
  return std::string(bytes, length);
}
SWIGINTERN void SwigSvFromString(SV *scalar, const std::string &text) { sv_setpvn(scalar, text.data(), text.size()); }
SWIGINTERN double SwigSvToNumber(SV *scalar) { return (double)SvNV(scalar); }
%}

/* It has a name of its own, so that the user's functions that throw std::out_of_range keep their typemap. */
%typemap(throws) nacre::IndexError { $container_index_error() }

%define %nacre_container_typedefs(TYPE...)
typedef size_t size_type;
typedef ptrdiff_t difference_type;
typedef TYPE value_type;
typedef value_type *pointer;
typedef const value_type *const_pointer;
typedef value_type &reference;
typedef const value_type &const_reference;
%enddef

%define %nacre_container_basics(NAME)
NAME();
NAME(const NAME &other);
unsigned int size() const;
bool empty() const;
void clear();
%enddef

/* Converts the elements of one type by three functions: int CHECK(SV *), TYPE READ(SV *) and void WRITE(SV *, TYPE). */
%define %nacre_element_functions(TYPE, CHECK, READ, WRITE)
%typemap(in) TYPE ELEMENT {
  if (!CHECK($input)) SWIG_exception_fail(SWIG_TypeError, "expected a value of type '$1_type'");
  $1 = ($1_ltype)READ($input);
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) TYPE ELEMENT { $1 = CHECK($input) ? 1 : 0; }
%typemap(out) TYPE ELEMENT { WRITE(nacre_put_scalar(NACRE_OUT), $1); }
%enddef
