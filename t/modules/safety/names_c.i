// warnings: 314
%module names_c
%{
#include "names.h"
%}
%include "names.h"
