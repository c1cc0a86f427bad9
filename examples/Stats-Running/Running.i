%module "Stats::Running"

%{
#include "running.h"
%}

%include <typemaps.i>
%apply double *OUTPUT { double *low, double *high };

%include "running.h"
