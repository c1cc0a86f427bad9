/* A std::function takes a code reference even without this file. */

%{
#include <functional>
%}
