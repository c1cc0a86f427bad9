// flags: -c++
// warnings: 314
// with: names_c.i
%module names
%{
#include "names.h"
#include <fstream>
%}
%include "names.h"

%inline %{
namespace op { struct any { int n = 1; }; }
struct magic {
  int Move() { return 1; }
  int do_open() { return 2; }
  int isALPHA() { return 3; }
  int last() { return 4; }
};
%}
