/* What std_except.i gives under SWIG_STD_EXCEPTIONS_AS_CLASSES. */

%include <std_string.i>

#define %nacre_exception_class(NAME, BASE) struct NAME : BASE { NAME(const string &msg); };

namespace std {
struct exception {
  virtual ~exception();
  virtual const char *what() const;
};
struct bad_cast : exception {};
struct bad_exception : exception {};

%nacre_exception_class(logic_error, exception)
%nacre_exception_class(domain_error, logic_error)
%nacre_exception_class(invalid_argument, logic_error)
%nacre_exception_class(length_error, logic_error)
%nacre_exception_class(out_of_range, logic_error)
%nacre_exception_class(runtime_error, exception)
%nacre_exception_class(range_error, runtime_error)
%nacre_exception_class(overflow_error, runtime_error)
%nacre_exception_class(underflow_error, runtime_error)
}
