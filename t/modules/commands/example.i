%module example

%{
#include "example.h"
%}

%include "example.h"
