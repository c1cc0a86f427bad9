// flags: -c++ -const
%module constant_subs
#define LIMIT 3
%inline %{
enum class Side { Left, Right };
%}
%perlcode %{
our $LIMIT = LIMIT + 1;
%}
