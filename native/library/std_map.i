/* std::map as a hash reference, and the class that %template makes of it. */

%include <std_map_members.i>

%{
#include <map>
%}

%nacre_container(std::map)

namespace std {
template <class K, class T, class C = std::less<K>, class... Allocator> class map {
 public:
  %nacre_map_members(map, K, T)
};
}

/* Once needed for maps of numbers and strings, which now convert by themselves. */
#define specialize_std_map_on_key(arguments...)
#define specialize_std_map_on_value(arguments...)
#define specialize_std_map_on_both(arguments...)
