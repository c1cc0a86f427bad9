/* For attribute.i. */

#include "frame.h"

namespace nacre {
template <class T> int free_temporary(pTHX_ SV *, MAGIC *magic) {
  delete (T *)magic->mg_ptr;
  return 0;
}

/* A getter may return an object by value where the wrapper takes its address, so it is made to last the statement. */
template <class T> inline typename std::enable_if<std::is_class<T>::value, T &>::type lasting(pTHX_ T &&value) {
  static const MGVTBL vtable = { 0, 0, 0, 0, free_temporary<T>, 0, 0, 0 };
  T *copy = new T(std::move(value));
  sv_magicext(sv_newmortal(), NULL, PERL_MAGIC_ext, &vtable, (const char *)copy, 0);
  return *copy;
}
template <class T> inline typename std::enable_if<!std::is_class<T>::value, T>::type lasting(pTHX_ T &&value) { return value; }
}
