/* From Perl's call to a wrapper's body. All that wrappers have in common happens here, once. */

#include "errors.h"

/* Runs `statement`, turning a C++ exception into a Perl one after its catch block has ended. */
#ifdef NACRE_EXCEPTIONS
#define NACRE_CATCHING(statement) do { \
    SV *nacre_error; \
    try { statement; break; } catch (...) { nacre_error = nacre_translate_exception(aTHX); } \
    croak_sv(nacre_has_deferred_error(aTHX) ? nacre_take_deferred_error(aTHX) : nacre_error); \
  } while (0)
#else
#define NACRE_CATCHING(statement) statement
#endif

#define NACRE_FUNCTION_OF(cv) ((const nacre_function *)CvXSUBANY(cv).any_ptr)
#define NACRE_USAGE_OF(function) (NACRE_NAME_OF(function) + strlen(NACRE_NAME_OF(function)) + 1)

NACRE_COLD NACRE_NORETURN void nacre_reject_count(pTHX_ const nacre_function *function) {
  Perl_croak(aTHX_ "RuntimeError Usage: %s(%s);", NACRE_NAME_OF(function), NACRE_USAGE_OF(function));
}

static int nacre_store_through(pTHX_ SV *copy, MAGIC *magic) {
  sv_setsv_flags(magic->mg_obj, copy, SV_NOSTEAL);
  SvSETMAGIC(magic->mg_obj);
  return 0;
}

/*
 * Fetching first means that no tied argument runs code between two conversions, or is fetched twice.
 * Its copy passes on what a typemap assigns to it.
 */
NACRE_COLD void nacre_fetch_arguments(pTHX_ I32 ax, I32 items, int may_assign) {
  static const MGVTBL vtable = { 0, nacre_store_through, 0, 0, 0, 0, 0, 0 };
  I32 index;
  for (index = 0; index < items; index++) nacre_pin(aTHX_ ST(index));
  for (index = 0; index < items; index++) {
    SV *original = ST(index), *copy;
    if (!nacre_has_computed_value(original)) {
      SvGETMAGIC(original);
      continue;
    }
    copy = sv_newmortal();
    sv_setsv_flags(copy, original, SV_GMAGIC | SV_NOSTEAL);
    if (may_assign) sv_magicext(copy, original, PERL_MAGIC_ext, &vtable, NULL, 0);
    ST(index) = copy;
  }
}

#ifdef NACRE_UPCALLS
/* Where C can call back into Perl, that code may drop the last reference to an object in use. */
NACRE_SHARED void nacre_pin_objects(pTHX_ I32 ax, I32 items) {
  while (items--)
    if (SvROK(ST(items))) nacre_pin(aTHX_ SvRV(ST(items)));
}
#else
#define nacre_pin_objects(...) (void)0
#endif

/* The arguments are the `items` at the top of the stack, and `flags` are all their flags; the results take their place. */
NACRE_ALWAYS_INLINE void nacre_run(pTHX_ CV *cv, I32 ax, I32 items, U32 flags, SV *target) {
  const nacre_function *function = NACRE_FUNCTION_OF(cv);
  nacre_call call;
  if (NACRE_UNLIKELY(items < function->fewest || (items > function->most && function->most != NACRE_ANY_COUNT))) nacre_reject_count(aTHX_ function);
  if (NACRE_UNLIKELY(flags & SVs_GMG)) nacre_fetch_arguments(aTHX_ ax, items, (function->flags & (NACRE_PLAIN | NACRE_WRITES_ARGUMENTS)) != NACRE_PLAIN);
  if (NACRE_UNLIKELY(nacre_expects_upcalls) && (flags & (SVf_ROK | SVs_GMG))) nacre_pin_objects(aTHX_ ax, items);
  call.ax = ax;
  call.items = items;
  call.returned = -1;
  call.disowned = 0;
  call.target = target;
  call.cv = cv;
  call.function = function;
  call.arguments = &ST(0);
  NACRE_SET_INTERPRETER(&call);
  NACRE_CATCHING(function->body(aTHX_ &call));
  if (NACRE_LIKELY(call.returned >= 0)) PL_stack_sp = PL_stack_base + ax + call.returned - 1;
}

NACRE_SHARED void nacre_invoke(pTHX_ CV *cv, I32 ax, I32 items, SV *target) {
  U32 flags = 0;
  I32 index;
  for (index = 0; index < items; index++) flags |= SvFLAGS(ST(index));
  nacre_run(aTHX_ cv, ax, items, flags, target);
}

static void nacre_xs_call(pTHX_ CV *cv);
static void nacre_xs_construct(pTHX_ CV *cv);

#define NACRE_IS_WRAPPER(cv) (CvISXSUB(cv) && CvXSUB(cv) == nacre_xs_call)
#define NACRE_OP_TARGET (PL_op->op_private & OPpENTERSUB_HASTARG ? PAD_SV(PL_op->op_targ) : NULL)

NACRE_COLD void nacre_rebless(pTHX_ SV *object, SV *invocant) {
  if (SvROK(invocant) ? !SvOBJECT(SvRV(invocant)) : !SvOK(invocant)) Perl_croak(aTHX_ "TypeError a constructor's first argument must be a class");
  sv_bless(object, SvROK(invocant) ? SvSTASH(SvRV(invocant)) : gv_stashsv(invocant, GV_ADD));
}

/* `new`: the low-level constructor, with the class before its arguments. */
NACRE_SHARED void nacre_construct(pTHX_ CV *cv, I32 ax, I32 items) {
  const I32 skipped = NACRE_FUNCTION_OF(cv)->flags & NACRE_TAKES_CLASS ? 0 : 1;
  SV *invocant, *object;
  if (NACRE_UNLIKELY(items < 1)) Perl_croak(aTHX_ "RuntimeError Usage: %s is a class method", GvNAME(CvGV(cv)));
  invocant = ST(0) = SvGMAGICAL(ST(0)) ? sv_mortalcopy(ST(0)) : ST(0);
  nacre_invoke(aTHX_ cv, ax + skipped, items - skipped, NULL);
  object = PL_stack_sp >= PL_stack_base + ax + skipped ? ST(skipped) : &PL_sv_undef;
  ST(0) = object;
  PL_stack_sp = PL_stack_base + ax;
  if (NACRE_LIKELY(SvROK(object))) {
    const char *made = SvOBJECT(SvRV(object)) ? HvNAME(SvSTASH(SvRV(object))) : NULL;
    if (!made || !SvPOK(invocant) || (SvPVX(invocant) != made && strNE(SvPVX(invocant), made))) nacre_rebless(aTHX_ object, invocant);
  }
}

#include "call_ops.h"

NACRE_INLINE int nacre_is_plain_call(pTHX_ CV *cv) { return (NACRE_FUNCTION_OF(cv)->flags & NACRE_PLAIN) && PL_op && PL_op->op_type == OP_ENTERSUB; }

static void nacre_xs_call(pTHX_ CV *cv) {
  dXSARGS;
  const int is_plain = nacre_is_plain_call(aTHX_ cv);
  if (is_plain) nacre_speed_up_caller(aTHX);
  nacre_invoke(aTHX_ cv, ax, items, is_plain ? NACRE_OP_TARGET : NULL);
}

static void nacre_xs_construct(pTHX_ CV *cv) {
  dXSARGS;
  if (nacre_is_plain_call(aTHX_ cv)) nacre_speed_up_caller(aTHX);
  nacre_construct(aTHX_ cv, ax, items);
}
