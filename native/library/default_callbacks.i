/* Code references where C wants a function pointer or a std::function. */

%typemap(in, callback=1) SWIGTYPE ((*)(ANY)) "$1 = ($1_ltype)$function_pointer($input, $site, $1_descriptor);"
%typemap(varin) SWIGTYPE ((*)(ANY)) "$1 = ($1_ltype)$function_pointer($input, $site, $1_descriptor);"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, fragment="runtime:callbacks") SWIGTYPE ((*)(ANY)) "$1 = nacre_rank_callback(aTHX_ $input, $1_descriptor, 0);"

/* What %callback_data makes of the user data and of its destroy notifier. */
%typemap(in, numinputs=0) void *NACRE_SUPPLIED, SWIGTYPE ((*NACRE_SUPPLIED)(ANY)) ""

#ifdef __cplusplus
%typemap(in, callback=1) SWIGTYPE ((&)(ANY)) {
  $1 = ($1_ltype)$function_pointer($input, $site, $1_descriptor);
  if (!$1) nacre_reject(NACRE_IN, $site, SWIG_NullReferenceError, "a code reference", $input);
}
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, fragment="runtime:callbacks") SWIGTYPE ((&)(ANY))
  "$1 = nacre_rank_callback(aTHX_ $input, $1_descriptor, SWIG_POINTER_NO_NULL);"

namespace std { template <class Signature> class function; }

%typemap(in, callback=1, assigns=1, movable=1) std::function "nacre::to_std_function(NACRE_IN, $input, $site, $&1_descriptor, $signature(), $1);"
%typemap(varin) std::function "nacre::to_std_function(NACRE_IN, $input, $site, $&1_descriptor, $signature(), $1);"
%typemap(in, callback=1) const std::function & ($*1_ltype temp), std::function && ($*1_ltype temp)
  "nacre::to_std_function(NACRE_IN, $input, $site, $1_descriptor, $signature(), temp); $1 = &temp;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, fragment="runtime:callbacks") std::function
  "$1 = nacre_rank_callback(aTHX_ $input, $&1_descriptor, SWIG_POINTER_NO_NULL);"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER, fragment="runtime:callbacks") const std::function &, std::function &&
  "$1 = nacre_rank_callback(aTHX_ $input, $1_descriptor, SWIG_POINTER_NO_NULL);"

/* The class that a director's constructor is called on. */
%typemap(in) NACRE_INVOCANT * "$1 = $input;"
%typemap(typecheck, precedence=SWIG_TYPECHECK_POINTER) NACRE_INVOCANT * "$1 = 1;"
#endif

/* C calls these functions' callbacks only until they return. */
#define %scoped_callback %feature("callback_lifetime", "call")
/* C forgets the callback that the function was last given for the same first argument. */
#define %replaces_callback %feature("callback_lifetime", "replaced")
/* Parameters by name or number: the callback, its `void *` user data, and perhaps the function that C calls to release that. */
#define %callback_data(parameters...) %feature("callback_data", `parameters`)
