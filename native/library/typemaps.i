/* INPUT, OUTPUT, INOUT and REFERENCE parameters. */

%include <default_parameters.i>
%include <reference.i>
