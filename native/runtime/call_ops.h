/*
 * Ops of our own for the places that call plain functions. A place gets them when it has made its
 * first call. Only the ops' function pointers change, never the tree, and the sub is looked up on every
 * call, so redefinition, B::Deparse and flattening know no difference. Threads share ops, but either
 * value of a pointer is right for all of them.
 */

#if !defined(PERL_DEBUG_READONLY_OPS) && !defined(PERL_RC_STACK) && !defined(NACRE_NO_FAST_CALLS)

/* What the callee of an entersub op stands for, if that takes no work. */
NACRE_INLINE CV *nacre_evident_sub(SV *callee) {
  if (SvTYPE(callee) == SVt_PVGV) return isGV_with_GP(callee) ? GvCVu((GV *)callee) : NULL;
  if (SvTYPE(callee) == SVt_PVCV) return (CV *)callee;
  return (SvFLAGS(callee) & (SVf_ROK | SVs_GMG)) == SVf_ROK && SvTYPE(SvRV(callee)) == SVt_PVCV && !SvOBJECT(SvRV(callee)) ? (CV *)SvRV(callee) : NULL;
}

/* A sub written in Perl has its root op where an XSUB has its function, so the comparison is safe for both. */
NACRE_INLINE int nacre_is_plain_sub(CV *cv, XSUBADDR_t kind) { return cv && CvXSUB(cv) == kind && (NACRE_FUNCTION_OF(cv)->flags & NACRE_PLAIN); }

NACRE_SHARED void nacre_settle_results(pTHX_ I32 ax, I32 floor) {
  if (PL_stack_sp != PL_stack_base + ax && GIMME_V == G_SCALAR) {
    ST(0) = PL_stack_sp < PL_stack_base + ax ? &PL_sv_undef : *PL_stack_sp;
    PL_stack_sp = PL_stack_base + ax;
  }
  LEAVE_SCOPE(floor);
}

/* In place of pp_entersub, which spends most of its time on what a plain function does not need. */
static OP *nacre_pp_call(pTHX) {
  CV *cv = *PL_stack_sp ? nacre_evident_sub(*PL_stack_sp) : NULL;
  const I32 floor = PL_savestack_ix;
  I32 ax, items;
  if (NACRE_UNLIKELY(!nacre_is_plain_sub(cv, nacre_xs_call) && !nacre_is_plain_sub(cv, nacre_xs_construct))) return PL_ppaddr[OP_ENTERSUB](aTHX);
  ax = POPMARK + 1;
  items = (I32)(--PL_stack_sp - PL_stack_base) - ax + 1;
  if (NACRE_LIKELY(CvXSUB(cv) == nacre_xs_call)) nacre_invoke(aTHX_ cv, ax, items, NACRE_OP_TARGET);
  else nacre_construct(aTHX_ cv, ax, items);
  if (NACRE_UNLIKELY(PL_stack_sp != PL_stack_base + ax || PL_savestack_ix > floor)) nacre_settle_results(aTHX_ ax, floor);
  return NORMAL;
}

#if NACRE_PERL_AT_LEAST(22) && !defined(DEBUGGING)
#define NACRE_HAS_WHOLE_OPS
#define NACRE_MOST_SIMPLE_ARGUMENTS 8

/* The value under one of Perl's shared strings, which is found by its address. */
NACRE_INLINE SV *nacre_shared_key_value(HV *table, SV *key) {
  const HE *entry = table && HvARRAY(table) ? HvARRAY(table)[SvSHARED_HASH(key) & HvMAX(table)] : NULL;
  while (entry && HeKEY(entry) != SvPVX(key)) entry = HeNEXT(entry);
  return entry ? HeVAL(entry) : NULL;
}

/* The method if Perl has it in the class's own table or cache, and otherwise NULL. */
NACRE_INLINE CV *nacre_evident_method(pTHX_ SV *invocant, SV *name) {
  HV *stash = NULL;
  SV *found;
  if ((SvFLAGS(invocant) & (SVf_ROK | SVs_GMG)) == SVf_ROK) {
    if (SvOBJECT(SvRV(invocant))) stash = SvSTASH(SvRV(invocant));
  } else if (!SvGMAGICAL(invocant) && SvPOK(invocant) && SvIsCOW_shared_hash(invocant) && (found = nacre_shared_key_value(PL_stashcache, invocant))) {
    if (SvIOK(found)) stash = INT2PTR(HV *, SvIVX(found));
  }
  found = nacre_shared_key_value(stash, name);
  if (!found || SvTYPE(found) != SVt_PVGV) return NULL;
  if (NACRE_LIKELY(!GvCVGEN(found))) return GvCV(found);
  return HvAUX(stash)->xhv_mro_meta && GvCVGEN(found) == HvAUX(stash)->xhv_mro_meta->cache_gen + PL_sub_generation ? GvCV(found) : NULL;
}

/* In place of the op that starts a call whose arguments are all `my` scalars and constants: it does the whole call. */
static OP *nacre_pp_whole_call(pTHX) {
  OP *op = PL_op;
  SV **const first = PL_stack_sp + 1, **next = first, **const pad = PL_curpad;
  const I32 ax = (I32)(first - PL_stack_base), floor = PL_savestack_ix;
  U32 flags = 0;
  CV *cv;
  if (NACRE_UNLIKELY(PL_stack_max - first < NACRE_MOST_SIMPLE_ARGUMENTS)) return PL_ppaddr[op->op_type](aTHX);
  if (op->op_type == OP_PADRANGE) {
    SV **variable = pad + op->op_targ, **const end = variable + (op->op_private & OPpPADRANGE_COUNTMASK);
    for (; variable < end; variable++) flags |= SvFLAGS(*next++ = *variable);
  }
  /* With threads a constant too is in the pad. */
  for (op = op->op_next; op->op_type == OP_PADSV || op->op_type == OP_CONST; op = op->op_next)
    flags |= SvFLAGS(*next++ = op->op_targ ? pad[op->op_targ] : cSVOPx(op)->op_sv);
  cv = op->op_type == OP_GV ? nacre_evident_sub((SV *)cGVOPx_gv(op)) : nacre_evident_method(aTHX_ *first, cMETHOPx_meth(op));
  if (NACRE_LIKELY(nacre_is_plain_sub(cv, nacre_xs_call))) {
    PL_op = op = op->op_next;
    PL_stack_sp = next - 1;
    nacre_run(aTHX_ cv, ax, (I32)(next - first), flags, op->op_private & OPpENTERSUB_HASTARG ? pad[op->op_targ] : NULL);
  } else if (nacre_is_plain_sub(cv, nacre_xs_construct)) {
    PL_op = op = op->op_next;
    PL_stack_sp = next - 1;
    nacre_construct(aTHX_ cv, ax, (I32)(next - first));
  } else {
    return PL_ppaddr[PL_op->op_type](aTHX);
  }
  if (NACRE_UNLIKELY(PL_stack_sp != PL_stack_base + ax || PL_savestack_ix > floor)) nacre_settle_results(aTHX_ ax, floor);
  return op->op_next;
}

NACRE_INLINE int nacre_is_usual_op(pTHX_ const OP *op, int type) { return op && op->op_type == (unsigned)type && op->op_ppaddr == PL_ppaddr[type]; }

#define NACRE_LONGEST_COPIED_RESULT 1024

/* Perl would share a short string's buffer with the variable, and the next call would then have to allocate another. */
NACRE_SHARED OP *nacre_store_text(pTHX_ SV *variable, SV *value) {
  const OP *op = PL_op;
  if (SvTYPE(variable) >= SVt_PVMG || SvTYPE(value) >= SVt_PVMG || SvROK(variable) || SvREADONLY(variable) || value == variable
      || SvCUR(value) > NACRE_LONGEST_COPIED_RESULT)
    return PL_ppaddr[OP_PADSV](aTHX);
  sv_setpvn(variable, SvPVX(value), SvCUR(value));
  SvFLAGS(variable) = (SvFLAGS(variable) & ~(U32)SVf_UTF8) | SvUTF8(value);
  if (op->op_private & OPpLVAL_INTRO) SAVECLEARSV(PAD_SVl(op->op_targ));
  return op->op_next->op_next;
}

/* In place of `$variable =` after a call. Perl folds that into its own functions too. A reference goes the usual way. */
static OP *nacre_pp_store_result(pTHX) {
  const OP *op = PL_op;
  SV *value = *PL_stack_sp, *variable = PAD_SVl(op->op_targ);
  const U32 given = SvFLAGS(value) & (SVf_OK | SVf_IVisUV | SVs_GMG), held = SvFLAGS(variable) & (SVTYPEMASK | SVf_THINKFIRST | SVf_OOK);
  if (given == (SVf_IOK | SVp_IOK) && (held == SVt_IV || held == SVt_PVIV || held == SVt_PVNV)) SvIV_set(variable, SvIVX(value));
  else if (given == (SVf_NOK | SVp_NOK) && (held == SVt_NV || held == SVt_PVNV)) SvNV_set(variable, SvNVX(value));
  else return given == (SVf_POK | SVp_POK) ? nacre_store_text(aTHX_ variable, value) : PL_ppaddr[OP_PADSV](aTHX);
  SvFLAGS(variable) = (SvFLAGS(variable) & ~(U32)(SVf_OK | SVf_IVisUV | SVf_UTF8)) | given;
  if (op->op_private & OPpLVAL_INTRO) SAVECLEARSV(PAD_SVl(op->op_targ));
  return op->op_next->op_next;
}

NACRE_INLINE int nacre_is_assigning_statement(pTHX_ const OP *op) {
  return nacre_is_usual_op(aTHX_ op, OP_SASSIGN) && (op->op_flags & OPf_WANT) == OPf_WANT_VOID && !TAINTING_get
         && !(op->op_private & (OPpASSIGN_BACKWARDS | OPpASSIGN_CV_TO_GV));
}

NACRE_COLD void nacre_join_call_ops(pTHX_ OP *call) {
  OP *start = cUNOPx(call)->op_first, *op;
  int count = 0;
  op = call->op_next;
  if (nacre_is_usual_op(aTHX_ op, OP_PADSV) && !(op->op_private & ~OPpLVAL_INTRO) && nacre_is_assigning_statement(aTHX_ op->op_next))
    op->op_ppaddr = nacre_pp_store_result;
  if (start && !OpHAS_SIBLING(start) && (start->op_flags & OPf_KIDS)) start = cUNOPx(start)->op_first;
  if (nacre_is_usual_op(aTHX_ start, OP_PADRANGE) && !(start->op_private & OPpLVAL_INTRO) && !(start->op_flags & OPf_SPECIAL)
      && (start->op_flags & OPf_WANT) != OPf_WANT_VOID)
    count = start->op_private & OPpPADRANGE_COUNTMASK;
  else if (!nacre_is_usual_op(aTHX_ start, OP_PUSHMARK)) return;
  for (op = start->op_next; op; op = op->op_next, count++) {
    const int is_variable = nacre_is_usual_op(aTHX_ op, OP_PADSV) && !(op->op_private & (OPpLVAL_INTRO | OPpDEREF));
    if (!is_variable && !(nacre_is_usual_op(aTHX_ op, OP_CONST) && !op->op_targ != !cSVOPx(op)->op_sv)) break;
  }
  if (!op || op->op_next != call || count > NACRE_MOST_SIMPLE_ARGUMENTS) return;
  if (nacre_is_usual_op(aTHX_ op, OP_GV) || (count && nacre_is_usual_op(aTHX_ op, OP_METHOD_NAMED) && SvIsCOW_shared_hash(cMETHOPx_meth(op))))
    start->op_ppaddr = nacre_pp_whole_call;
}
#endif

/* call_sv makes an op of its own, without children, for one call. */
NACRE_INLINE void nacre_speed_up_caller(pTHX) {
  OP *call = PL_op;
  const U8 wanted = OPf_STACKED | OPf_KIDS;
  if (call->op_ppaddr != PL_ppaddr[OP_ENTERSUB] || (call->op_flags & wanted) != wanted || PL_perldb || (call->op_private & OPpENTERSUB_DB)) return;
  call->op_ppaddr = nacre_pp_call;
#ifdef NACRE_HAS_WHOLE_OPS
  nacre_join_call_ops(aTHX_ call);
#endif
}
#else
#define nacre_speed_up_caller(interpreter) (void)0
#endif
