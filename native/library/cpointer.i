/* Pointers to single values, through functions or a class. */

%include <raw_memory.i>

#define NACRE_CHECK_POINTEE nacre_check_index(NACRE_IN, $input, $1, $site, 0, sizeof *$1);

%define %pointer_functions(TYPE, NAME)
%insert("header") {
SWIGINTERN TYPE *new_##NAME(void) { return %new_instance(TYPE); }
SWIGINTERN TYPE *copy_##NAME(TYPE nacre_value) {
  TYPE *nacre_place = new_##NAME();
  if (nacre_place) *nacre_place = nacre_value;
  return nacre_place;
}
SWIGINTERN void delete_##NAME(TYPE *nacre_place) { %delete(nacre_place); }
SWIGINTERN void NAME##_assign(TYPE *nacre_place, TYPE nacre_value) { *nacre_place = nacre_value; }
SWIGINTERN TYPE NAME##_value(TYPE *nacre_place) { return *nacre_place; }
}

%delobject delete_##NAME;
%nacre_allocating(new_##NAME, sizeof *$1, TYPE)
%nacre_allocating(copy_##NAME, sizeof *$1, TYPE)
%typemap(check) TYPE copied_value { $typemap(nacre_store, TYPE) }
%typemap(check) TYPE *pointee { NACRE_CHECK_POINTEE }
%typemap(check) (TYPE *pointee, TYPE value) { NACRE_CHECK_POINTEE $typemap(nacre_store, TYPE, 1=$2) }
TYPE *new_##NAME(void);
TYPE *copy_##NAME(TYPE copied_value);
%nacre_releasing(obj, %arg(void delete_##NAME(TYPE *obj)), TYPE)
void NAME##_assign(TYPE *pointee, TYPE value);
TYPE NAME##_value(TYPE *pointee);
%typemap(check) TYPE copied_value, TYPE *pointee, (TYPE *pointee, TYPE value);
%enddef

%define %pointer_class(TYPE, NAME)
%insert("header") {
typedef TYPE NAME;
}

%nacre_allocating(NAME, sizeof *$1, NAME)
%typemap(check) (NAME *self, TYPE value) { $typemap(nacre_store, TYPE, 1=$2) }
%keepalive(result, self) NAME::cast;
%keepalive(result, t) NAME::frompointer;
typedef struct {} NAME;
%extend NAME {
  NAME() { return %new_instance(TYPE); }
  ~NAME() { %delete($self); }
  void assign(TYPE value) { *$self = value; }
  TYPE value() { return *$self; }
  TYPE *cast() { return $self; }
  static NAME *frompointer(TYPE *t) { return (NAME *)t; }
}
%types(NAME = TYPE);
%enddef

%define %pointer_cast(FROM, TO, NAME)
%insert("header") {
SWIGINTERN TO NAME(FROM nacre_value) { return (TO)nacre_value; }
}
TO NAME(FROM x);
%enddef
