/* %factory(Base *function, Derived...) gives a result the first of those classes that it really has. */

#define NACRE_TRY_DERIVED(TYPE) \
  if (!nacre_found && (nacre_found = (void *)dynamic_cast< const TYPE * >($1))) nacre_found_type = $descriptor(TYPE *);

%define %factory(FUNCTION, TYPES...)
%typemap(out, borrows=1) FUNCTION {
  void *nacre_found = NULL;
  swig_type_info *nacre_found_type = $1_descriptor;
  %formacro(NACRE_TRY_DERIVED, TYPES)
  nacre_put_pointer(NACRE_OUT, nacre_found ? nacre_found : (void *)$1, nacre_found_type, $owner);
}
%enddef
