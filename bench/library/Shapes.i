%module(directors="1") Shapes
%{
#include "shapes.h"
%}
%include <std_string.i>
%include <std_vector.i>
%template(Doubles) std::vector<double>;
%feature("director") Visitor;
%include "shapes.h"
