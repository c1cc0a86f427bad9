/*
 * An op of our own for `$object->{literal}` where it is read, or assigned to as a statement. It calls
 * the accessor with no magical element between, and leaves every other case to Perl's op.
 */

#ifdef NACRE_HAS_WHOLE_OPS
static int nacre_make_element(pTHX_ SV *object, MAGIC *handle, SV *element, const char *key, I32 length);

/* Perl's macro ends in a semicolon in some versions. */
NACRE_INLINE SV *nacre_item_value(pTHX_ const UNOP_AUX_item *item) { return UNOP_AUX_item_sv(item); }

/* Caches NULL where the class has its own FETCH, STORE or `%{}`, or an accessor that is not plain. */
NACRE_COLD void nacre_cache_direct_accessor(pTHX_ nacre_cached_method *entry, HV *stash, SV *key, int access) {
  CV *tied = nacre_look_up_method(aTHX_ stash, access == NACRE_WRITE ? "STORE" : "FETCH", 5), *accessor = nacre_accessor(aTHX_ stash, key, access);
  const int is_direct = !NACRE_IS_OVERRIDE(tied) && !nacre_look_up_method(aTHX_ stash, "(%{}", 4) && nacre_is_plain_sub(accessor, nacre_xs_call);
  SV *holder = newSVhek(SvSHARED_HEK_FROM_PV(SvPVX(key)));
  nacre_cache_method(aTHX_ entry, stash, SvPVX(key) + access, holder, is_direct ? accessor : NULL, access);
}

NACRE_INLINE CV *nacre_direct_accessor(pTHX_ SV *self, SV *key, int access) {
  SV *object = (SvFLAGS(self) & (SVf_ROK | SVs_GMG)) == SVf_ROK ? SvRV(self) : NULL;
  const MAGIC *handle = object && (SvFLAGS(object) & (SVTYPEMASK | SVs_OBJECT)) == (SVt_PVHV | SVs_OBJECT) ? SvMAGIC(object) : NULL;
  nacre_cached_method *entry;
  if (!handle || !handle->mg_virtual || handle->mg_virtual->svt_copy != nacre_make_element) return NULL;
  entry = nacre_cache_entry(aTHX_ SvSTASH(object), SvPVX(key) + access);
  if (NACRE_UNLIKELY(!nacre_is_cached(aTHX_ entry, SvSTASH(object), SvPVX(key) + access))) nacre_cache_direct_accessor(aTHX_ entry, SvSTASH(object), key, access);
  return entry->method && NACRE_IS_WRAPPER(entry->method) ? entry->method : NULL;
}

static OP *nacre_pp_member(pTHX) {
  OP *const op = PL_op;
  const UNOP_AUX_item *items = cUNOP_AUXx(op)->op_aux;
  const UV source = items[0].uv & MDEREF_ACTION_MASK;
  const int access = op->op_flags & OPf_MOD ? NACRE_WRITE : NACRE_READ, is_on_stack = source == MDEREF_HV_pop_rv2hv_helem;
  SV *self = is_on_stack ? *PL_stack_sp : source == MDEREF_HV_padsv_vivify_rv2hv_helem ? PAD_SVl(items[1].pad_offset) : GvSV((GV *)nacre_item_value(aTHX_ items + 1));
  CV *accessor = self ? nacre_direct_accessor(aTHX_ self, nacre_item_value(aTHX_ items + 2 - is_on_stack), access) : NULL;
  const I32 floor = PL_savestack_ix;
  SV **sp = PL_stack_sp - is_on_stack;
  I32 ax;
  if (NACRE_UNLIKELY(!accessor || PL_stack_max - sp < 2)) return PL_ppaddr[OP_MULTIDEREF](aTHX);
  ax = (I32)(sp - PL_stack_base) + 1;
  sp[1] = self;
  if (access == NACRE_WRITE) sp[2] = sp[0];
  PL_stack_sp = sp + 1 + access;
  nacre_invoke(aTHX_ accessor, ax, 1 + access, NULL);
  if (access == NACRE_READ && NACRE_UNLIKELY(PL_stack_sp < PL_stack_base + ax)) ST(0) = &PL_sv_undef;
  PL_stack_sp = PL_stack_base + ax - access;
  LEAVE_SCOPE(floor);
  return access == NACRE_WRITE ? op->op_next->op_next : op->op_next;
}

NACRE_COLD void nacre_replace_member_op(pTHX_ OP *op) {
  const UNOP_AUX_item *items = cUNOP_AUXx(op)->op_aux;
  const UV source = items[0].uv & MDEREF_ACTION_MASK;
  if (source != MDEREF_HV_padsv_vivify_rv2hv_helem && source != MDEREF_HV_gvsv_vivify_rv2hv_helem && source != MDEREF_HV_pop_rv2hv_helem) return;
  if (op->op_private & (OPpMULTIDEREF_EXISTS | OPpMULTIDEREF_DELETE | OPpLVAL_INTRO | OPpLVAL_DEFER | OPpMAYBE_LVSUB)) return;
  if (((op->op_flags & OPf_MOD) && !nacre_is_assigning_statement(aTHX_ op->op_next)) || PL_perldb || TAINTING_get) return;
  if (SvIsCOW_shared_hash(nacre_item_value(aTHX_ items + (source == MDEREF_HV_pop_rv2hv_helem ? 1 : 2)))) op->op_ppaddr = nacre_pp_member;
}

NACRE_INLINE void nacre_speed_up_member(pTHX) {
  if (nacre_is_usual_op(aTHX_ PL_op, OP_MULTIDEREF)
      && (cUNOP_AUX->op_aux[0].uv & (MDEREF_INDEX_MASK | MDEREF_FLAG_last)) == (MDEREF_INDEX_const | MDEREF_FLAG_last))
    nacre_replace_member_op(aTHX_ PL_op);
}
#else
#define nacre_speed_up_member(interpreter) (void)0
#endif
