/* std::array as a reference to an array of just its length, and the class that %template makes of it. */

%include <std_common.i>

%{
#include <array>
%}

%nacre_container(std::array)

%define %nacre_array_members(TYPE)
%nacre_container_typedefs(TYPE)
array();
array(const array &other);
unsigned int size() const;
bool empty() const;
void fill(const value_type &value);
%extend {
  const value_type &get(int i) throw(std::out_of_range) {
    if (i < 0 || (size_t)i >= $self->size()) throw std::out_of_range("array index out of range");
    return (*$self)[i];
  }
  void set(int i, const value_type &x) throw(std::out_of_range) {
    if (i < 0 || (size_t)i >= $self->size()) throw std::out_of_range("array index out of range");
    (*$self)[i] = x;
  }
}
%enddef

namespace std {
template <class T, size_t N> class array {
 public:
  %keepalive(result, self) get;
  %nacre_array_members(T)
};

template <class T, size_t N> class array<T *, N> {
 public:
  %nacre_array_members(T *)
};
}
