/* %shared_ptr(Class), for std::shared_ptr. */

%{
#include <memory>
%}

#define SWIG_SHARED_PTR_NAMESPACE std
%include <shared_ptr.i>
