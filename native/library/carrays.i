/* Raw C arrays, through functions or a class. An array made here knows its length, and checks indices against it. */

%include <raw_memory.i>

%define %nacre_check_indices(TYPE, ARRAY)
%typemap(check) (ARRAY, size_t index) "nacre_check_index(NACRE_IN, $input, $1, $site, $2, sizeof *$1);"
%typemap(check) (ARRAY, size_t index, TYPE value) {
  nacre_check_index(NACRE_IN, $input, $1, $site, $2, sizeof *$1);
  $typemap(nacre_store, TYPE, 1=$3)
}
%enddef

%define %array_functions(TYPE, NAME)
%insert("header") {
SWIGINTERN TYPE *new_##NAME(size_t nacre_length) { return %new_array(nacre_length, TYPE); }
SWIGINTERN void delete_##NAME(TYPE *nacre_array) { %delete_array(nacre_array); }
SWIGINTERN TYPE NAME##_getitem(TYPE *nacre_array, size_t nacre_index) { return nacre_array[nacre_index]; }
SWIGINTERN void NAME##_setitem(TYPE *nacre_array, size_t nacre_index, TYPE nacre_value) { nacre_array[nacre_index] = nacre_value; }
}

%delobject delete_##NAME;
%nacre_allocating(new_##NAME, arg1 * sizeof *$1, TYPE)
%nacre_check_indices(%arg(TYPE), %arg(TYPE *ary))
TYPE *new_##NAME(size_t nelements);
%nacre_releasing(ary, %arg(void delete_##NAME(TYPE *ary)), TYPE)
TYPE NAME##_getitem(TYPE *ary, size_t index);
void NAME##_setitem(TYPE *ary, size_t index, TYPE value);
%typemap(check) (TYPE *ary, size_t index), (TYPE *ary, size_t index, TYPE value);
%enddef

%define %array_class(TYPE, NAME)
%insert("header") {
typedef TYPE NAME;
}

%nacre_allocating(NAME, arg1 * sizeof *$1, NAME)
%nacre_check_indices(%arg(TYPE), NAME *self)
%keepalive(result, self) NAME::cast;
%keepalive(result, t) NAME::frompointer;
typedef struct {} NAME;
%extend NAME {
  NAME(size_t nelements) { return %new_array(nelements, TYPE); }
  ~NAME() { %delete_array($self); }
  TYPE getitem(size_t index) { return $self[index]; }
  void setitem(size_t index, TYPE value) { $self[index] = value; }
  TYPE *cast() { return $self; }
  static NAME *frompointer(TYPE *t) { return (NAME *)t; }
}
%types(NAME = TYPE);
%enddef
