/* Holding, copying and assigning C++ values, whatever constructors their types lack. */

#include "errors.h"

#if defined(__cpp_exceptions) || defined(__EXCEPTIONS) || defined(_CPPUNWIND)
#define NACRE_EXCEPTIONS
#endif

/* The name and the conversions are what typemaps expect of a by-value argument with no default constructor. */
template <class T> class SwigValueWrapper {
  T *pointer = nullptr;
  SwigValueWrapper &adopt(T *fresh) { delete pointer; pointer = fresh; return *this; }

 public:
  SwigValueWrapper() {}
  SwigValueWrapper(const SwigValueWrapper &) = delete;
  ~SwigValueWrapper() { delete pointer; }
  SwigValueWrapper &operator=(const T &value) { return adopt(new T(value)); }
  SwigValueWrapper &operator=(T &&value) { return adopt(new T(std::move(value))); }
  operator T &&() const { return std::move(*pointer); }
  T *operator&() const { return pointer; }
  static void reset(SwigValueWrapper &wrapper, T *fresh) { wrapper.adopt(fresh); }
};

template <class T> T SwigValueInit() { return T(); }

namespace nacre {

template <class T> using Bare = typename std::remove_cv<typename std::remove_reference<T>::type>::type;

template <class T> inline void *address_of(T &&value) { return const_cast<char *>(&reinterpret_cast<const volatile char &>(value)); }

/* Room for a result, which the call constructs in place. */
template <class T> class Slot {
  alignas(T) unsigned char bytes[sizeof(T)];
  bool is_filled = false;
  void fill_default(std::true_type) { ::new (room()) T(); filled(); }
  void fill_default(std::false_type) {}

 public:
  Slot() {}
  Slot(const Slot &) = delete;
  ~Slot() { room(); }
  T &value() { void *storage = bytes; return *static_cast<T *>(storage); }
  void *room() {
    if (is_filled) { is_filled = false; value().~T(); }
    return bytes;
  }
  void filled() { is_filled = true; }
  /* For an %exception block that uses the result without the call having made one. */
  bool ensure() {
    if (!is_filled) fill_default(std::is_default_constructible<T>());
    return is_filled;
  }
};

template <class T> struct Owner {
  T *pointer = nullptr;
  ~Owner() { delete pointer; }
};
template <class Result, class... Parameters> struct Owner<Result(Parameters...)> { Result (*pointer)(Parameters...); };

/* A by-value argument that a typemap assigns to. */
template <class T> using Local =
    typename std::conditional<std::is_default_constructible<T>::value && std::is_move_assignable<T>::value, T, SwigValueWrapper<T> >::type;

/* Copies where it can, since argout and freearg typemaps may still read the argument. */
template <class T> using Passed = typename std::conditional<std::is_constructible<T, T &>::value, T &, T &&>::type;
template <class T> inline Passed<T> pass(T &value) { return static_cast<Passed<T> >(value); }
template <class T> inline T &&pass(SwigValueWrapper<T> &value) { return std::move(*&value); }

/* For what only the compiler can tell is impossible. One such function should not stop the whole module from building. */
NACRE_COLD NACRE_NORETURN void refuse(const char *reason) {
#ifdef NACRE_EXCEPTIONS
  throw reason;
#else
  Perl_croak_nocontext("RuntimeError %s", reason);
#endif
}

template <class T> inline auto copy_to_heap(T &value, int) -> decltype(new T(value)) { return new T(value); }
template <class T> inline T *copy_to_heap(T &, long) { refuse("the result can be neither copied nor moved"); }
template <class T> inline T *move_to_heap(T &value, std::true_type) { return new T(std::move(value)); }
template <class T> inline T *move_to_heap(T &value, std::false_type) { return copy_to_heap(value, 0); }
template <class T> inline void *move_to_heap(T &value) { return (void *)move_to_heap(value, std::is_move_constructible<T>()); }

template <class T, class... A> inline auto construct(int, A &&...a) -> decltype(new T(std::forward<A>(a)...)) { return new T(std::forward<A>(a)...); }
template <class T, class... A> inline T *construct(long, A &&...) { refuse("the class has no such constructor"); }

template <class T, class U> inline auto assign(T &place, U &value, int) -> decltype((void)(place = value), true) {
  place = value;
  return true;
}
template <class T, class U> inline bool assign(T &, U &, long) { return false; }

template <class T, class U> bool assign_array(T *place, U *source, size_t count);
template <class T, class U, size_t N> inline bool assign(T (&place)[N], U (&source)[N], int) { return assign_array(place, source, N); }
template <class T, class U> bool assign_array(T *place, U *source, size_t count) {
  for (size_t index = 0; index < count; index++)
    if (!assign(place[index], source[index], 0)) return false;
  return true;
}

/* An interface may claim a base that the real class does not have, or has twice. */
template <class Base, class Derived> inline auto upcast(Derived *object, int) -> decltype((void *)static_cast<Base>(object)) {
  return (void *)static_cast<Base>(object);
}
template <class Base, class Derived> inline void *upcast(Derived *object, long) { return (void *)object; }

/* A variable of an enum type that has no name to cast to. */
template <class Enum> struct AsInteger {
  Enum &place;
  void operator=(long long value) const { place = static_cast<Enum>(value); }
};
template <class Enum> inline AsInteger<Enum> as_integer(Enum &place) { return AsInteger<Enum>{ place }; }

NACRE_COLD NACRE_NORETURN void refuse_assignment(pTHX) { Perl_croak(aTHX_ "Value is read-only: its C++ type cannot be assigned to"); }

}

#define NACRE_ADDRESS(...) nacre::address_of(__VA_ARGS__)
#define NACRE_MOVE_TO_HEAP(value) nacre::move_to_heap(value)
#define NACRE_ASSIGN(place, value) (nacre::assign(place, value, 0) ? (void)0 : nacre::refuse_assignment(aTHX))
#define NACRE_ASSIGN_ARRAY(place, source, count) (nacre::assign_array(place, source, (size_t)(count)) ? (void)0 : nacre::refuse_assignment(aTHX))
#define NACRE_ZERO {}
#define NACRE_TYPE_OF_VALUE(value) nacre::Bare<decltype(value)>
