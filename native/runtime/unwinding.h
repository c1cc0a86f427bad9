/*
 * Cleaning up after `die`, which is a longjmp. Perl unwinds its save stack first, while the C stack
 * is intact, so an entry there can still reach a wrapper's locals.
 */

#include "frame.h"

typedef struct nacre_guard {
  void (*action)(pTHX_ struct nacre_guard *);
  void *subject;
  int stage; /* how many freearg typemaps are due */
  I32 floor, top;
#ifdef NACRE_MANY_INTERPRETERS
  PerlInterpreter *interpreter;
#endif
} nacre_guard;

NACRE_SHARED void nacre_fire_guard(pTHX_ void *opaque) {
  nacre_guard *guard = (nacre_guard *)opaque;
  void (*action)(pTHX_ nacre_guard *) = guard ? guard->action : NULL;
  if (!action) return;
  guard->action = NULL;
  action(aTHX_ guard);
}

NACRE_SHARED void nacre_arm(pTHX_ nacre_guard *guard, void (*action)(pTHX_ nacre_guard *), void *subject) {
  guard->action = action;
  guard->subject = subject;
  guard->stage = 0;
#ifdef NACRE_MANY_INTERPRETERS
  guard->interpreter = aTHX;
#endif
  guard->floor = PL_savestack_ix;
  SAVEDESTRUCTOR_X(nacre_fire_guard, guard);
  guard->top = PL_savestack_ix;
}

/* What was saved after the guard must wait for the call's end, so then the guard's entry is only blanked. */
NACRE_SHARED void nacre_disarm(nacre_guard *guard) {
  I32 index;
  dTHXa(guard->interpreter);
  guard->action = NULL;
  if (NACRE_LIKELY(PL_savestack_ix == guard->top)) PL_savestack_ix = guard->floor;
  for (index = guard->floor; index < guard->top && index < PL_savestack_ix; index++)
    if (PL_savestack[index].any_ptr == guard) PL_savestack[index].any_ptr = NULL;
}

/* However the wrapper ends, the freearg typemaps that are still due run once. */
NACRE_SHARED void nacre_finish_guard(nacre_guard *guard) {
  dTHXa(guard->interpreter);
  if (guard->stage) nacre_fire_guard(aTHX_ guard);
  nacre_disarm(guard);
}

#define NACRE_RELEASER(name) static void name(pTHX_ nacre_guard *nacre_release)
#define NACRE_CAPTURED(index) (((void **)nacre_release->subject)[index])

#if defined(NACRE_CXX)
namespace nacre {
struct Release : nacre_guard {
  ~Release() { nacre_finish_guard(this); }
};

template <class T> inline void destroy_local(T &local) { local.~T(); }
template <class T, size_t N> inline void destroy_local(T (&local)[N]) { for (size_t index = N; index--;) destroy_local(local[index]); }

template <class T> struct NeedsDestructor : std::integral_constant<bool, !std::is_trivially_destructible<T>::value> {};
template <class T> struct NeedsDestructor<Slot<T> > : NeedsDestructor<T> {};

/* Runs a local's destructor if Perl jumps over it. Costs nothing for a type that has none. */
template <class T, bool = NeedsDestructor<T>::value> struct Protect {
  Protect(pTHX_ const volatile void *) {}
};
template <class T> struct Protect<T, true> : nacre_guard {
  static void destroy(pTHX_ nacre_guard *guard) { destroy_local(*static_cast<T *>(guard->subject)); }
  Protect(pTHX_ void *local) { nacre_arm(aTHX_ this, destroy, local); }
  ~Protect() { nacre_disarm(this); }
};
}

#define NACRE_PROTECT(local) nacre::Protect<decltype(local)> nacre_protect_##local(aTHX_ NACRE_ADDRESS(local))
#define NACRE_GUARD(releaser, captured) nacre::Release nacre_release; nacre_arm(aTHX_ &nacre_release, releaser, captured)
#elif defined(__GNUC__)
#define NACRE_GUARD(releaser, captured) \
  nacre_guard nacre_release __attribute__((cleanup(nacre_finish_guard))); nacre_arm(aTHX_ &nacre_release, releaser, captured)
#else
/* Without a way to see an early return, the guard could outlive its frame. */
#define NACRE_GUARD(releaser, captured) nacre_guard nacre_release; (void)releaser; (void)captured
#endif
