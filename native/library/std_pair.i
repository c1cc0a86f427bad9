/* std::pair as a reference to an array of two, and the class that %template makes of it. */

%include <std_common.i>

%{
#include <utility>
%}

%nacre_container(std::pair)

namespace std {
template <class T, class U> struct pair {
  typedef T first_type;
  typedef U second_type;
  pair();
  pair(T first, U second);
  pair(const pair &other);
  template <class U1, class U2> pair(const pair<U1, U2> &other);
  T first;
  U second;
};
}
