/* std::multiset as an array reference. */

%include <std_set_members.i>

%{
#include <set>
%}

%nacre_set(multiset)
