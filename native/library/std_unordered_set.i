/* std::unordered_set as an array reference. */

%include <std_set_members.i>

%{
#include <unordered_set>
%}

%nacre_set(unordered_set)
