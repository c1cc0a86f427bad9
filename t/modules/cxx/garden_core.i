// The module that garden_trees.i imports.
// flags: -c++
%module(package="Garden") "Garden::Core"

%{
#include "garden.h"
%}

%typemap(in) int years "$1 = 12 * (int)SvIV($input);"
%include "garden.h"
