/* Pointers to single values, through functions or a class. */

%fragment("runtime:extents");

#define NACRE_NOTE_ONE "nacre_set_extent(aTHX_ ST(0), $1, sizeof *$1);"

%define %pointer_functions(TYPE, NAME)
%insert("header") {
SWIGINTERN TYPE *new_##NAME(void) { return %new_instance(TYPE); }
SWIGINTERN TYPE *copy_##NAME(TYPE nacre_value) { return %new_copy(nacre_value, TYPE); }
SWIGINTERN void delete_##NAME(TYPE *nacre_place) { %delete(nacre_place); }
SWIGINTERN void NAME##_assign(TYPE *nacre_place, TYPE nacre_value) { *nacre_place = nacre_value; }
SWIGINTERN TYPE NAME##_value(TYPE *nacre_place) { return *nacre_place; }
}

%delobject delete_##NAME;
%typemap(ret) TYPE *new_##NAME, TYPE *copy_##NAME NACRE_NOTE_ONE
TYPE *new_##NAME(void);
TYPE *copy_##NAME(TYPE value);
void delete_##NAME(TYPE *obj);
%typemap(check) TYPE *pointee "nacre_check_index(NACRE_IN, $input, $1, $site, 0, sizeof *$1);"
void NAME##_assign(TYPE *pointee, TYPE value);
TYPE NAME##_value(TYPE *pointee);
%typemap(check) TYPE *pointee;
%enddef

%define %pointer_class(TYPE, NAME)
%insert("header") {
typedef TYPE NAME;
}

%typemap(ret) NAME *NAME NACRE_NOTE_ONE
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
