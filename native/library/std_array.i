/* std::array as a reference to an array of just its length, and the class that %template makes of it. */

%include <std_common.i>

%{
#include <array>
%}

%nacre_container(std::array)

namespace std {
template <class T, size_t N> class array {
 public:
  %feature("returnspart") get;
  %nacre_container_typedefs(T)
  array();
  array(const array &other);
  unsigned int size() const;
  bool empty() const;
  void fill(const value_type &value);
  %extend {
    const value_type &get(int i) throw(nacre::IndexError) {
      if (i < 0 || (size_t)i >= $self->size()) throw std::out_of_range("array index out of range");
      return (*$self)[i];
    }
    void set(int i, const value_type &x) throw(nacre::IndexError) {
      if (i < 0 || (size_t)i >= $self->size()) throw std::out_of_range("array index out of range");
      (*$self)[i] = x;
    }
  }
};
}
