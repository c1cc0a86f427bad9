/*
 * Calls from C up to Perl, for callbacks and directors. Converting the arguments, the call and
 * converting its result all happen inside one eval, so that no `die` jumps over the library's frames.
 */

#include "calls.h"
#include "text.h"

#ifndef G_LIST
#define G_LIST G_ARRAY
#endif

#if defined(__cplusplus)
#define NACRE_THREAD_LOCAL thread_local
#elif defined(_MSC_VER)
#define NACRE_THREAD_LOCAL __declspec(thread)
#else
#define NACRE_THREAD_LOCAL __thread
#endif

typedef struct nacre_upcall {
  nacre_call frame; /* first, so that a body finds the rest from its frame */
  nacre_body *body;
  void **values;    /* where the result goes, then where each argument is */
  SV *sub, *invocant;
  HV *kept;         /* what the latest results point into */
  int is_finished;
} nacre_upcall;

#define NACRE_UPCALL ((nacre_upcall *)nacre_frame)
#define NACRE_VALUE(index) (NACRE_UPCALL->values[index])

/* Where calls go. It is never freed, because C may call long after the interpreter has ended. */
typedef struct nacre_home {
  struct nacre_home *next;
  void *interpreter;
  const void *thread;
  int is_alive;
  CV *runner;
  nacre_upcall *starting;
  SV *pending_error;
  HV *callbacks;
} nacre_home;

static nacre_home *nacre_homes;

#ifdef NACRE_MANY_INTERPRETERS
#define NACRE_THIS_INTERPRETER ((void *)aTHX)
#define NACRE_THIS_THREAD ((const void *)PERL_GET_CONTEXT)
#else
static NACRE_THREAD_LOCAL char nacre_thread_marker;
#define NACRE_THIS_INTERPRETER NULL
#define NACRE_THIS_THREAD ((const void *)&nacre_thread_marker)
#endif

#define NACRE_ENTER_HOME(home) dTHXa((home)->interpreter)

NACRE_INLINE int nacre_is_at_home(const nacre_home *home) { return home->thread == NACRE_THIS_THREAD && home->is_alive; }

static void nacre_xs_run_upcall(pTHX_ CV *cv) {
  nacre_upcall *upcall = ((nacre_home *)CvXSUBANY(cv).any_ptr)->starting;
  dXSARGS;
  memset(&upcall->frame, 0, sizeof upcall->frame);
  upcall->frame.ax = ax;
  upcall->frame.items = items;
  NACRE_SET_INTERPRETER(&upcall->frame);
  NACRE_CATCHING(upcall->body(aTHX_ &upcall->frame));
  upcall->is_finished = 1;
  XSRETURN_EMPTY;
}

/* A new thread inherits its parent's exit list, so the interpreter must be checked. */
static void nacre_close_home(pTHX_ void *opaque) {
  nacre_home *home = (nacre_home *)opaque;
  if (home->interpreter == NACRE_THIS_INTERPRETER) home->is_alive = 0;
}

NACRE_COLD nacre_home *nacre_open_home(pTHX) {
  nacre_home *home = (nacre_home *)calloc(1, sizeof *home);
  if (!home) Perl_croak(aTHX_ "MemoryError out of memory");
  home->interpreter = NACRE_THIS_INTERPRETER;
  home->thread = NACRE_THIS_THREAD;
  home->is_alive = 1;
  home->runner = newXS(NULL, nacre_xs_run_upcall, __FILE__);
  CvXSUBANY(home->runner).any_ptr = home;
  CvNODEBUG_on(home->runner);
  home->callbacks = newHV();
  call_atexit(nacre_close_home, home);
  OP_REFCNT_LOCK;
  home->next = nacre_homes;
  nacre_homes = home;
  OP_REFCNT_UNLOCK;
  return home;
}

NACRE_SHARED nacre_home *nacre_home_of(pTHX) {
  static NACRE_THREAD_LOCAL nacre_home *latest;
  nacre_home *home = latest;
  if (home && home->interpreter == NACRE_THIS_INTERPRETER && home->is_alive) return home;
  OP_REFCNT_LOCK;
  for (home = nacre_homes; home && !(home->interpreter == NACRE_THIS_INTERPRETER && home->is_alive);) home = home->next;
  OP_REFCNT_UNLOCK;
  return latest = home ? home : nacre_open_home(aTHX);
}

/* Returns what Perl died with, which the caller then owns, or NULL. $@ is left as it was. */
NACRE_SHARED SV *nacre_try_upcall(nacre_home *home, nacre_upcall *upcall) {
  NACRE_ENTER_HOME(home);
  dSP;
  SV *error = NULL;
  const int saved_errno = errno;
  ENTER;
  SAVETMPS;
  /* On a stack of its own, where `last` and `goto` find nothing outside to jump to. */
  PUSHSTACKi(PERLSI_MAGIC);
  if (!SvPOK(ERRSV) || SvCUR(ERRSV)) save_scalar(PL_errgv);
  PUSHMARK(SP);
  PUTBACK;
  upcall->is_finished = 0;
  home->starting = upcall;
  call_sv((SV *)home->runner, G_VOID | G_EVAL);
  if (NACRE_UNLIKELY(!upcall->is_finished)) {
    error = newSVsv(ERRSV);
    sv_setpvs(ERRSV, "");
  }
  POPSTACK;
  FREETMPS;
  LEAVE;
  errno = saved_errno;
  return error;
}

/* Calls the sub with the `count` values that the body has put, and leaves `wanted` results in their place. */
NACRE_SHARED void nacre_call_up(pTHX_ nacre_call *frame, int count, int wanted) {
  const I32 ax = frame->ax;
  SV *sub = ((nacre_upcall *)frame)->sub, **sp = PL_stack_base + ax - 1;
  I32 returned;
  PUSHMARK(SP);
  PL_stack_sp = SP + count;
  returned = call_sv(sub, wanted == 0 ? G_VOID : wanted == 1 ? G_SCALAR : G_LIST);
  if (wanted > 1 && returned != wanted) Perl_croak(aTHX_ "TypeError expected %d values from Perl, got %d", wanted, (int)returned);
}

/* A pointer result stays valid until the same function is called again. */
NACRE_SHARED SV *nacre_keep_result(pTHX_ nacre_call *frame, int kind, SV *value) {
  nacre_upcall *upcall = (nacre_upcall *)frame;
  char key[sizeof upcall->body + 1];
  memcpy(key, &upcall->body, sizeof upcall->body);
  key[sizeof upcall->body] = (char)kind;
  (void)hv_store(upcall->kept, key, sizeof key, value, 0);
  return value;
}

/* A string of its own, which no conversion needs to copy again. */
NACRE_SHARED SV *nacre_keep_scalar(pTHX_ nacre_call *frame, SV *value) { return nacre_keep_result(aTHX_ frame, 0, newSVsv(value)); }

NACRE_SHARED char *nacre_keep_string(pTHX_ nacre_call *frame, const char *bytes) {
  return bytes ? SvPVX(nacre_keep_result(aTHX_ frame, 1, newSVpv(bytes, 0))) : NULL;
}

static SV **nacre_pending_error(pTHX) { return &nacre_home_of(aTHX)->pending_error; }

/* If the wrapper has died too, a Perl before 5.24 has left the `eval` by now, and a second `die` would miss it. */
static void nacre_throw_pending_error(pTHX_ void *depth) {
  SV *error = nacre_has_deferred_error(aTHX) ? nacre_take_deferred_error(aTHX) : NULL;
  if (!error) return;
  if (PERL_VERSION >= 24 || cxstack_ix >= PTR2IV(depth)) croak_sv(error);
  Perl_warn(aTHX_ "\t(in cleanup) %" SVf, SVfARG(error));
}

/* For a caller that an exception must not pass through: the error is thrown once the running XSUB has returned. */
NACRE_COLD void nacre_defer_error(nacre_home *home, SV *error) {
  NACRE_ENTER_HOME(home);
  if (home->pending_error || PL_phase == PERL_PHASE_DESTRUCT) {
    Perl_warn(aTHX_ "\t(in cleanup) %" SVf, SVfARG(sv_2mortal(error)));
    return;
  }
  home->pending_error = error;
  nacre_deferred_error = nacre_pending_error;
  SAVEDESTRUCTOR_X(nacre_throw_pending_error, INT2PTR(void *, (IV)cxstack_ix));
}

/* Not through Perl, of which this thread has none. */
NACRE_COLD void nacre_report_stranger(const nacre_home *home, const char *what) {
  if (home->is_alive) fprintf(stderr, "%s was called from a thread other than its Perl interpreter's, and was not run\n", what);
}

#ifdef NACRE_CXX
namespace nacre {
template <class T> int free_kept(pTHX_ SV *, MAGIC *magic) {
  delete (T *)magic->mg_ptr;
  return 0;
}

NACRE_SHARED int forget_kept(pTHX_ MAGIC *magic, CLONE_PARAMS *) {
  magic->mg_ptr = NULL;
  return 0;
}

/* For a reference result, which the typemap has pointed at a local. */
template <class T> T *keep_value(pTHX_ nacre_call *frame, T *local) {
  static const MGVTBL vtable = { 0, 0, 0, 0, free_kept<T>, 0, forget_kept, 0 };
  T *copy = new T(std::move(*local));
  sv_magicext(nacre_keep_result(aTHX_ frame, 1, newSV(0)), NULL, PERL_MAGIC_ext, &vtable, (const char *)copy, 0)->mg_flags |= MGf_DUP;
  return copy;
}

template <class T> inline T &&pass_last(T &value) { return std::move(value); }
template <class T> inline T &&pass_last(SwigValueWrapper<T> &value) { return std::move(*&value); }

template <class T> T &referent_of(T *pointer) {
#ifdef NACRE_EXCEPTIONS
  if (!pointer) throw "a call to Perl failed, and left no object to refer to";
#endif
  return *pointer;
}

/* What a call that failed returns. With no default value to give, all that is left is to throw. */
template <class T> T result_of(Slot<T> &slot) {
  if (!slot.ensure()) {
#ifdef NACRE_EXCEPTIONS
    throw "a call to Perl failed, and its result type has no default value";
#else
    abort();
#endif
  }
  return std::move(slot.value());
}
}
#endif
