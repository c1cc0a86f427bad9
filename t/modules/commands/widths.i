// Knows Range only as a name.
%module widths

%{
#include "example.h"
%}

%inline %{
int width(const Range *range) { return range->high - range->low; }
%}
