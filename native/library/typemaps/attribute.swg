/* The name that SWIG keeps this under, which some interface files use. */

%include <attribute.i>
