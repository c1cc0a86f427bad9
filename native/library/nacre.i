/* Read before every interface file. */

%include <warning_names.i>
%include <predicates.i>
%include <directives.i>
%include <typemap_macros.i>
%include <default_numbers.i>
%include <default_strings.i>
%include <default_pointers.i>
%include <default_perl_values.i>
%include <default_callbacks.i>
%include <default_parameters.i>
%include <conversion_fragments.i>
