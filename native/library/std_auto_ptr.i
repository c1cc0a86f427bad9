/* %auto_ptr(Class): std::auto_ptr<Class> crosses as an object of the class. */

%include <std_sole_owners.i>

namespace std {
template <class T> class auto_ptr {};
}

#define %auto_ptr(TYPE...) %nacre_sole_owner(std::auto_ptr, TYPE)
