/* For unique_ptr and auto_ptr. */

namespace nacre {
/* A pointer that the callee may look through, while Perl keeps the object. */
template <class Pointer> struct Loan {
  Pointer pointer;
  ~Loan() { (void)pointer.release(); }
};
}
