/* std::vector as an array reference, and the class that %template makes of it. */

%include <std_common.i>

%{
#include <vector>
%}

%nacre_container(std::vector)

%define %nacre_vector_members(GOT, TYPE...)
%nacre_container_typedefs(TYPE)
%nacre_swig_sequence(vector)
vector(unsigned int size = 0);
vector(unsigned int size, const value_type &value);
vector(const vector &other);
unsigned int size() const;
bool empty() const;
void clear();
%rename(push) push_back;
void push_back(const value_type &x);
%extend {
  value_type pop() throw(nacre::IndexError) {
    if ($self->empty()) throw std::out_of_range("pop from empty vector");
    nacre::Bare<decltype(*$self)>::value_type last(std::move($self->back()));
    $self->pop_back();
    return last;
  }
  GOT get(int i) throw(nacre::IndexError) {
    if (i < 0 || (size_t)i >= $self->size()) throw std::out_of_range("vector index out of range");
    return (*$self)[i];
  }
  void set(int i, const value_type &x) throw(nacre::IndexError) {
    if (i < 0 || (size_t)i >= $self->size()) throw std::out_of_range("vector index out of range");
    (*$self)[i] = x;
  }
}
%enddef

/* The allocator is a pack so that, as with SWIG, it is no part of a type's name unless it is written. */
namespace std {
template <class T, class... Allocator> class vector {
 public:
  %feature("returnspart") get;
  %nacre_vector_members(const value_type &, T)
};

template <class... Allocator> class vector<bool, Allocator...> {
 public:
  %nacre_vector_members(bool, bool)
};
}

#define specialize_std_vector(TYPE, CHECK, READ, WRITE) %nacre_element_functions(%arg(TYPE), CHECK, READ, WRITE)
