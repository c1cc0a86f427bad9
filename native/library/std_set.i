/* std::set as an array reference. */

%include <std_set_members.i>

%{
#include <set>
%}

%nacre_set(set)
