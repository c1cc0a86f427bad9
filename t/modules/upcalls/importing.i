// A director whose base is in a module that knows nothing of directors.
// flags: -c++
// with: pupils.i
%module(directors="1") importing
%{
#include "pupils.h"
%}
%import "pupils.i"
%feature("director") Boarder;
%inline %{
struct Boarder : Pupil {};
%}
