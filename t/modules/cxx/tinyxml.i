// needs: tinyxml2.h libtinyxml2-dev
// flags: -c++ -I/usr/include
// libs: -ltinyxml2
// warnings: 362 509
%module tinyxml
%include <typemaps.i>

%{
#include <tinyxml2.h>
%}

%apply int *OUTPUT { int *ival };
%include <tinyxml2.h>
