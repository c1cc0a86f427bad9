/* %unique_ptr(Class): std::unique_ptr<Class> crosses as an object of the class. */

%include <std_sole_owners.i>

namespace std {
template <class T, class... Deleter> class unique_ptr {};
}

#define %unique_ptr(TYPE...) %nacre_sole_owner(std::unique_ptr, TYPE)
