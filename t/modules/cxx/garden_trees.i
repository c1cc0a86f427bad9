// Two modules in one package, with a class that inherits across them.
// flags: -c++
// with: garden_core.i
%module(package="Garden") "Garden::Trees"

%{
#include "garden.h"
%}

%import "garden_core.i"

%inline %{
struct Tree : Named, Plant { int height() const override { return 20; } };
PlantHandle as_plant(Tree *tree) { return tree; }
int months(int years) { return years; }
Season after(Season season) { return Season(season + 1); }
%}
