/* Perl subs as C function pointers. */

#include "thunks.h"

typedef struct nacre_callback_key {
  const void *sub;
  const nacre_signature *signature;
  size_t has_thunk;
} nacre_callback_key;

NACRE_SHARED int nacre_is_code(pTHX_ SV *value) {
  return SvROK(value) && (SvTYPE(SvRV(value)) == SVt_PVCV || (SvAMAGIC(value) && gv_fetchmeth(SvSTASH(SvRV(value)), "(&{}", 4, -1)));
}

/* The sub behind a value on which get-magic has run, or NULL. */
NACRE_SHARED SV *nacre_sub_behind(pTHX_ SV *value) {
  if (!nacre_is_code(aTHX_ value)) return NULL;
  if (SvTYPE(SvRV(value)) != SVt_PVCV) value = amagic_deref_call(value, to_cv_amg);
  return SvROK(value) && SvTYPE(SvRV(value)) == SVt_PVCV ? SvRV(value) : NULL;
}

NACRE_SHARED int nacre_rank_callback(pTHX_ SV *value, swig_type_info *type, int flags) {
  return nacre_is_code(aTHX_ value) || nacre_rank_pointer(aTHX_ value, type, flags);
}

/* Comes before a wrapper's conversions, because the module's first callback may be among its arguments. */
NACRE_SHARED void nacre_expect_callbacks(pTHX_ const nacre_call *call) {
  const I32 ax = call ? call->ax : 0, items = call ? call->items : 0;
  I32 index;
  for (index = 0; index < items && !nacre_expects_upcalls; index++) {
    if (!nacre_is_code(aTHX_ ST(index))) continue;
    nacre_expects_upcalls = 1;
    nacre_pin_objects(aTHX_ ax, items);
  }
}

NACRE_COLD nacre_callback *nacre_new_callback(pTHX_ const nacre_call *call, const char *site, const nacre_callback_key *key) {
  nacre_callback *callback;
  OP_REFCNT_LOCK;
  callback = key->has_thunk ? nacre_claim_thunk(key->signature) : (nacre_callback *)calloc(1, sizeof *callback);
  if (callback) callback->uses = 1;
  OP_REFCNT_UNLOCK;
  if (!callback) {
    SV *message = nacre_error_at(aTHX_ call, site, SWIG_RuntimeError, "too many different subs are held as callbacks ");
    Perl_sv_catpvf(aTHX_ message, ": mark the function with %%scoped_callback or %%replaces_callback if C lets go of them, or %s", NACRE_THUNK_ADVICE);
    croak_sv(message);
  }
  nacre_expects_upcalls = 1;
  callback->signature = key->signature;
  callback->home = nacre_home_of(aTHX);
  callback->sub = SvREFCNT_inc((SV *)key->sub);
  callback->kept = newHV();
  return callback;
}

/* Adds a use to the sub's callback of this signature, making it if need be. */
NACRE_SHARED nacre_callback *nacre_use_callback(pTHX_ const nacre_call *call, const char *site, SV *sub, const nacre_signature *signature, int has_thunk) {
  HV *callbacks = nacre_home_of(aTHX)->callbacks;
  nacre_callback_key key;
  nacre_callback *callback;
  SV **known;
  key.sub = sub;
  key.signature = signature;
  key.has_thunk = (size_t)has_thunk;
  if ((known = hv_fetch(callbacks, (const char *)&key, sizeof key, 0))) {
    callback = INT2PTR(nacre_callback *, SvIVX(*known));
    callback->uses++;
    return callback;
  }
  callback = nacre_new_callback(aTHX_ call, site, &key);
  (void)hv_store(callbacks, (const char *)&key, sizeof key, newSViv(PTR2IV(callback)), 0);
  return callback;
}

/* Has the type of a C library's destroy notifier, and serves as one. Another thread can only leak the sub. */
NACRE_SHARED void nacre_drop_callback(void *opaque) {
  nacre_callback *callback = (nacre_callback *)opaque;
  if (callback && nacre_is_at_home(callback->home)) {
    NACRE_ENTER_HOME(callback->home);
    SV *sub = callback->sub;
    HV *kept = callback->kept;
    nacre_callback_key key;
    if (callback->uses > 1) {
      callback->uses--;
      return;
    }
    key.sub = sub;
    key.signature = callback->signature;
    key.has_thunk = callback->thunk != NULL;
    (void)hv_delete(callback->home->callbacks, (const char *)&key, sizeof key, G_DISCARD);
    callback->sub = NULL;
    OP_REFCNT_LOCK;
    callback->uses = 0;
    if (key.has_thunk) nacre_return_thunk(callback);
    OP_REFCNT_UNLOCK;
    if (!key.has_thunk) free(callback);
    SvREFCNT_dec((SV *)kept);
    SvREFCNT_dec(sub);
  }
}

static void nacre_end_callback_scope(pTHX_ void *callback) { nacre_drop_callback(callback); }

/* C calls it only until the wrapped function returns. */
NACRE_INLINE void nacre_limit_callback(pTHX_ nacre_callback *callback) {
  if (callback) SAVEDESTRUCTOR_X(nacre_end_callback_scope, callback);
}

/* C holds one callback for each `place` and `subject`, and has just been given this one instead of the last. */
NACRE_SHARED void nacre_replace_callback(pTHX_ const void *place, const void *subject, nacre_callback *callback) {
  const void *key[2];
  SV *held;
  nacre_callback *previous;
  key[0] = place;
  key[1] = subject;
  held = *hv_fetch(nacre_home_of(aTHX)->callbacks, (const char *)key, sizeof key, 1);
  previous = SvIOK(held) ? INT2PTR(nacre_callback *, SvIVX(held)) : NULL;
  if (callback) sv_setiv(held, PTR2IV(callback));
  else (void)hv_delete(nacre_home_of(aTHX)->callbacks, (const char *)key, sizeof key, G_DISCARD);
  nacre_drop_callback(previous);
}

/* `entry` is the function that finds its callback in the user data, if the two are paired. */
NACRE_SHARED nacre_code nacre_to_function(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *type,
                                          const nacre_signature *signature, nacre_code entry, nacre_callback **made) {
  nacre_callback *callback;
  nacre_code code = NULL;
  void *address = NULL;
  SV *sub;
  int status;
  SvGETMAGIC(value);
  if (signature && (sub = nacre_sub_behind(aTHX_ value))) {
    callback = nacre_use_callback(aTHX_ call, site, sub, signature, !entry);
    if (made) *made = callback;
    return entry ? entry : callback->thunk;
  }
  status = nacre_read_pointer(aTHX_ value, &address, type, 0);
  if (!SWIG_IsOK(status))
    nacre_reject(aTHX_ call, site, status, signature ? "a code reference or a function pointer" : "a function pointer (no sub can have this signature)", value);
  memcpy(&code, &address, sizeof address < sizeof code ? sizeof address : sizeof code);
  return code;
}

/* After a `die`, later calls do nothing until the error has reached Perl. */
NACRE_SHARED void nacre_run_callback(nacre_callback *callback, void **values) {
  nacre_home *home = callback->home;
  nacre_upcall upcall;
  SV *error;
  if (NACRE_UNLIKELY(!nacre_is_at_home(home))) {
    nacre_report_stranger(home, "A Perl callback");
    return;
  }
  if (NACRE_UNLIKELY(home->pending_error || !callback->sub)) return;
  upcall.body = callback->signature->body;
  upcall.values = values;
  upcall.sub = callback->sub;
  upcall.invocant = NULL;
  upcall.kept = callback->kept;
  callback->uses++;
  error = nacre_try_upcall(home, &upcall);
  nacre_drop_callback(callback);
  if (error) nacre_defer_error(home, error);
}

#ifdef NACRE_CXX
namespace nacre {
template <class T> int copy_if_kept(pTHX_ SV *, MAGIC *loan) {
  MAGIC *handle = SvREFCNT(loan->mg_obj) > 1 ? nacre_handle_of(loan->mg_obj) : NULL;
  if (!handle || !handle->mg_ptr || !NACRE_TYPE_OF(handle)->destroy) return 0;
  const T *lent = (const T *)(void *)handle->mg_ptr;
  nacre_forget_address(aTHX_ loan->mg_obj, handle, NACRE_DESTROYED);
#ifdef NACRE_EXCEPTIONS
  try { handle->mg_ptr = (char *)new T(*lent); } catch (...) { return 0; }
#else
  handle->mg_ptr = (char *)new T(*lent);
#endif
  handle->mg_private ^= NACRE_DESTROYED | NACRE_OWNED;
  return 0;
}

/* A const reference is often to a temporary. `loan` is a mortal older than `reference`, so it goes when only the sub's own copies remain. */
template <class T, size_t = sizeof(T)> auto lend(pTHX_ SV *loan, SV *reference, const T *value, int)
    -> typename std::enable_if<!std::is_polymorphic<T>::value && std::is_destructible<T>::value, decltype((void)new T(*value))>::type {
  static const MGVTBL vtable = { 0, 0, 0, 0, copy_if_kept<T>, 0, 0, 0 };
  if (nacre_handle_behind(reference)) sv_magicext(loan, SvRV(reference), PERL_MAGIC_ext, &vtable, NULL, 0);
}
template <class T> void lend(pTHX_ SV *, SV *, const T *, long) {}

/* The target of a std::function, which holds the sub for as long as any copy of it lasts. */
template <class Signature> class Sub;
template <class Result, class... Parameters> class Sub<Result(Parameters...)> {
  nacre_callback *callback;

 public:
  explicit Sub(nacre_callback *used) : callback(used) {}
  Sub(const Sub &other) : callback(other.callback), is_counted(nacre_is_at_home(callback->home)) {
    if (is_counted) callback->uses++;
  }
  Sub &operator=(const Sub &) = delete;
  ~Sub() { if (is_counted) nacre_drop_callback(callback); }
  Result operator()(Parameters... arguments) const {
    nacre_entered_callback = callback;
    return ((Result(*)(Parameters...))callback->signature->handler)(std::forward<Parameters>(arguments)...);
  }

 private:
  bool is_counted = true;
};

template <class Function> struct SignatureOf;
template <template <class> class Function, class Signature> struct SignatureOf<Function<Signature> > { typedef Signature Type; };

template <class Function> void to_std_function(pTHX_ const nacre_call *call, SV *value, const char *site, swig_type_info *type,
                                               const nacre_signature *signature, Function &function) {
  if (SvGMAGICAL(value)) value = sv_mortalcopy(value);
  if (SV *sub = signature ? nacre_sub_behind(aTHX_ value) : NULL) {
    function = Sub<typename SignatureOf<Function>::Type>(nacre_use_callback(aTHX_ call, site, sub, signature, 0));
    return;
  }
  void *address = NULL;
  const int status = nacre_read_pointer(aTHX_ value, &address, type, 0);
  if (!SWIG_IsOK(status)) nacre_reject(aTHX_ call, site, status, signature ? "a code reference" : "a std::function (no sub can have this signature)", value);
  function = address ? *static_cast<Function *>(address) : Function();
}
}
#endif
