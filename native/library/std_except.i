/* The standard exceptions, where %catches or an exception specification names them: as messages, or else as objects. */

%include <exception.i>

#ifdef SWIG_STD_EXCEPTIONS_AS_CLASSES
%include <std_exception_classes.i>
#else
namespace std {
%ignore exception;
struct exception {};
}

#define %nacre_standard_exception(TYPE, CODE) %typemap(throws) std::TYPE, const std::TYPE & { SWIG_exception(CODE, $1.what()); }

%nacre_standard_exception(bad_cast, SWIG_TypeError)
%nacre_standard_exception(bad_exception, SWIG_SystemError)
%nacre_standard_exception(domain_error, SWIG_ValueError)
%nacre_standard_exception(exception, SWIG_SystemError)
%nacre_standard_exception(invalid_argument, SWIG_ValueError)
%nacre_standard_exception(length_error, SWIG_IndexError)
%nacre_standard_exception(logic_error, SWIG_RuntimeError)
%nacre_standard_exception(out_of_range, SWIG_IndexError)
%nacre_standard_exception(overflow_error, SWIG_OverflowError)
%nacre_standard_exception(range_error, SWIG_OverflowError)
%nacre_standard_exception(runtime_error, SWIG_RuntimeError)
%nacre_standard_exception(underflow_error, SWIG_OverflowError)
#endif
