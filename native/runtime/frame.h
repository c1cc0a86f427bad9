/* One call from Perl, as a wrapper sees it. */

#include "base.h"

typedef struct nacre_call nacre_call;
typedef void nacre_body(pTHX_ nacre_call *);

enum { NACRE_LOW_LEVEL, NACRE_ALIASED, NACRE_ACCESSOR, NACRE_CONSTRUCTOR, NACRE_NAMED_CONSTRUCTOR };

/* Only Nacre's own typemaps touch the arguments and results, so both can skip Perl's defensive copies. */
#define NACRE_PLAIN 1
/* A typemap assigns to an argument. */
#define NACRE_WRITES_ARGUMENTS 2
/* The constructor takes the name of the class being constructed. */
#define NACRE_TAKES_CLASS 4
#define NACRE_ANY_COUNT 255

typedef struct nacre_function {
  nacre_body *body;
  U32 text; /* where in the module's texts the low-level name is, then a NUL, then the parameter names or the overloads */
  unsigned package : 20;
  unsigned alias : 12; /* where in `text` the name that the package knows it by starts */
  U8 fewest, most, role, flags;
} nacre_function;

/* The tables hold offsets into one string, since each pointer would cost the loader a relocation. */
#ifndef NACRE_TEXT
#define NACRE_TEXT(offset) ""
#endif
#define NACRE_NAME_OF(function) NACRE_TEXT((function)->text)

struct nacre_call {
  I32 ax, items;
  I32 returned; /* negative if a typemap returned early through XSRETURN */
  U32 disowned; /* a bit for each argument that Perl has given up, and takes back if a later one is refused */
  SV *target;   /* the calling op's scratch scalar, until a result has used it */
  CV *cv;
  const nacre_function *function;
  SV **arguments; /* valid until code other than the default typemaps has run */
#ifdef NACRE_MANY_INTERPRETERS
  PerlInterpreter *interpreter;
#endif
};

/* The commonest conversions are given only the frame, which makes every wrapper smaller. */
#ifdef NACRE_MANY_INTERPRETERS
#define NACRE_SET_INTERPRETER(call) ((call)->interpreter = aTHX)
#else
#define NACRE_SET_INTERPRETER(call) (void)0
#endif
#define NACRE_FIND_INTERPRETER(call) dTHXa((call) ? (call)->interpreter : PERL_GET_THX)
#define NACRE_ARGUMENT(position) (nacre_frame->arguments[position])

/* Wrappers hide this with their parameter; it serves typemap code that is expanded elsewhere. */
static nacre_call *const nacre_frame NACRE_UNUSED = NULL;

#define NACRE_WRAPPER(name) static void name(pTHX_ nacre_call *nacre_frame)
#define NACRE_PLAIN_LOCALS const I32 ax NACRE_UNUSED = nacre_frame->ax; int argvi = 0
#define NACRE_XSUB_LOCALS \
  I32 ax NACRE_UNUSED = nacre_frame->ax, items NACRE_UNUSED = nacre_frame->items; \
  SV **sp NACRE_UNUSED = PL_stack_sp, **mark NACRE_UNUSED = PL_stack_base + ax - 1; \
  CV *cv NACRE_UNUSED = nacre_frame->cv; \
  int argvi = 0
#define NACRE_FINISH nacre_frame->returned = argvi

#define NACRE_IN aTHX_ nacre_frame
#define NACRE_OUT aTHX_ nacre_frame, argvi++

/* NULL for a package that has been deleted. */
NACRE_INLINE const char *nacre_package_name(HV *stash) { return HvNAME(stash); }

/* Keeps a value until the calling statement ends. Unlike sv_2mortal, it does not offer the value's buffer for stealing. */
NACRE_INLINE void nacre_pin(pTHX_ SV *value) {
  const U32 was_temporary = SvTEMP(value);
  sv_2mortal(SvREFCNT_inc_simple_NN(value));
  if (!was_temporary) SvTEMP_off(value);
}

/* Perl's stack holds no references, so Perl code that runs during a call could free the arguments. */
NACRE_SHARED void nacre_pin_arguments(pTHX_ I32 ax, I32 items) {
  while (items--) {
    nacre_pin(aTHX_ ST(items));
    if (SvROK(ST(items))) nacre_pin(aTHX_ SvRV(ST(items)));
  }
}

/* Taint is get-magic too, but it runs no code and leaves the value alone. */
NACRE_INLINE int nacre_has_computed_value(SV *value) {
  const MAGIC *magic = SvGMAGICAL(value) ? SvMAGIC(value) : NULL;
  while (magic && (magic->mg_type == PERL_MAGIC_taint || !magic->mg_virtual || !magic->mg_virtual->svt_get)) magic = magic->mg_moremagic;
  return magic != NULL;
}

#ifdef NACRE_UPCALLS
/* Set once C has been given a way into Perl. From then on arguments are guarded against the Perl code that C may call. */
static int nacre_expects_upcalls NACRE_UNUSED;
#else
#define nacre_expects_upcalls 0
#endif

NACRE_COLD void nacre_extend_stack(pTHX_ SSize_t index) {
  dSP;
  const SSize_t missing = index - (SP - PL_stack_base);
  EXTEND(SP, missing);
  while (SP < PL_stack_base + index) *++SP = &PL_sv_undef;
  PUTBACK;
}

/* The stack's top covers every result, so that Perl code called meanwhile cannot overwrite one. */
NACRE_INLINE SV **nacre_stack_place(pTHX_ SSize_t index) {
  if (PL_stack_base + index > PL_stack_sp) {
#ifdef DEBUGGING
    /* Such a perl checks that EXTEND was asked, however much room there is. */
    nacre_extend_stack(aTHX_ index);
#else
    if (NACRE_LIKELY(PL_stack_base + index == PL_stack_sp + 1 && PL_stack_sp < PL_stack_max)) *++PL_stack_sp = &PL_sv_undef;
    else nacre_extend_stack(aTHX_ index);
#endif
  }
  return PL_stack_base + index;
}

/* Leaves spare room too, for typemaps that write to ST(argvi) on their own. */
NACRE_SHARED SV **nacre_result_place(pTHX_ SV ***local_sp, SSize_t index) {
  SV **sp;
  nacre_stack_place(aTHX_ index);
  SPAGAIN;
  EXTEND(SP, 16);
  *local_sp = SP;
  return PL_stack_base + index;
}

#define NACRE_RESULT (*nacre_result_place(aTHX_ &sp, ax + argvi))
#define NACRE_MAKE_ROOM (void)nacre_result_place(aTHX_ &sp, ax + argvi)

NACRE_INLINE void nacre_put(pTHX_ nacre_call *call, int position, SV *value) {
  *nacre_stack_place(aTHX_ call->ax + position) = value;
}

/* Places a scalar among the results, for the caller to fill. */
NACRE_INLINE SV *nacre_put_scalar(pTHX_ nacre_call *call, int position) {
  SV *scalar = call->target ? call->target : sv_newmortal();
  call->target = NULL;
  nacre_put(aTHX_ call, position, scalar);
  return scalar;
}
