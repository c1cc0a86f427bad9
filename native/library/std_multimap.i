/* std::multimap as a reference to an array of [key, value] pairs. */

%include <std_common.i>

%{
#include <map>
%}

%nacre_container(std::multimap)

namespace std {
template <class K, class T, class... Policies> class multimap {
 public:
  typedef K key_type;
  typedef T mapped_type;
  %nacre_container_basics(multimap)
  size_t count(const K &key) const;
  size_t erase(const K &key);
};
}
