// flags: -c++
%module pupils
%{
#include "pupils.h"
%}
%include "pupils.h"
