/* std::tuple as a reference to an array of just its length. */

%include <std_common.i>

%{
#include <tuple>
%}

%nacre_container(std::tuple)

namespace std {
template <class... Elements> class tuple {
 public:
  tuple(const tuple &other);
};
}
