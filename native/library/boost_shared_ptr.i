/* %shared_ptr(Class), for boost::shared_ptr or the one in SWIG_SHARED_PTR_NAMESPACE. The interface includes its header. */

%include <shared_ptr.i>
