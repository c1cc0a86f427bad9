/* For %exception blocks. */

%insert("runtime") %{
#define SWIG_exception(code, message) SWIG_exception_fail(code, message)
%}

#ifdef __cplusplus
%{
#include <stdexcept>
#include <typeinfo>
%}

%define SWIG_CATCH_STDEXCEPT
  catch (const std::invalid_argument &e) { SWIG_exception(SWIG_ValueError, e.what()); }
  catch (const std::domain_error &e) { SWIG_exception(SWIG_ValueError, e.what()); }
  catch (const std::overflow_error &e) { SWIG_exception(SWIG_OverflowError, e.what()); }
  catch (const std::out_of_range &e) { SWIG_exception(SWIG_IndexError, e.what()); }
  catch (const std::length_error &e) { SWIG_exception(SWIG_IndexError, e.what()); }
  catch (const std::runtime_error &e) { SWIG_exception(SWIG_RuntimeError, e.what()); }
  catch (const std::bad_cast &e) { SWIG_exception(SWIG_TypeError, e.what()); }
  catch (const std::exception &e) { SWIG_exception(SWIG_SystemError, e.what()); }
%enddef

%define SWIG_CATCH_UNKNOWN
  catch (const std::exception &e) { SWIG_exception(SWIG_SystemError, e.what()); }
  catch (...) { SWIG_exception(SWIG_UnknownError, "unknown exception"); }
%enddef
#endif
