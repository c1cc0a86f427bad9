/* std::list as an array reference, and the class that %template makes of it. */

%include <std_common.i>

%{
#include <list>
%}

%nacre_container(std::list)

namespace std {
template <class T, class... Allocator> class list {
 public:
  %nacre_container_typedefs(T)
  %nacre_swig_sequence(list)
  %nacre_container_basics(list)
  %rename(push) push_back;
  void push_back(const T &x);
};
}

#define specialize_std_list(TYPE, CHECK, READ, WRITE) %nacre_element_functions(%arg(TYPE), CHECK, READ, WRITE)
