/* std::unordered_multiset as an array reference. */

%include <std_set_members.i>

%{
#include <unordered_set>
%}

%nacre_set(unordered_multiset)
