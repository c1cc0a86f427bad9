/* std::unordered_map as a hash reference, and the class that %template makes of it. */

%include <std_map_members.i>

%{
#include <unordered_map>
%}

%nacre_container(std::unordered_map)

namespace std {
template <class K, class T, class... Policies> class unordered_map {
 public:
  %nacre_map_members(unordered_map, K, T)
};
}
