/* What this module keeps for each interpreter. The file that includes this defines NACRE_TYPE_COUNT. */

#include "types.h"

/* Filled when the module loads, which spares the loader their many relocations. */
static swig_type_info nacre_types[NACRE_TYPE_COUNT + 1];

#define NACRE_CACHED_METHODS 128

typedef struct nacre_cached_method {
  HV *stash;
  const char *key;
  SV *key_holder;
  CV *method;
  U32 generation;
  int detail;
} nacre_cached_method;

typedef struct nacre_state {
#ifdef NACRE_MANY_INTERPRETERS
  PerlInterpreter *interpreter;
#endif
  HV *type_table;
  nacre_known_type *types;
  nacre_cached_method methods[NACRE_CACHED_METHODS];
} nacre_state;

/* Renamed so that the user's own code is free to use MY_CXT. */
#define my_cxt_t nacre_state
#define my_cxt nacre_state_storage
#define my_cxt_index nacre_state_index
START_MY_CXT

NACRE_INLINE nacre_state *nacre_stored_state(pTHX) {
  dMY_CXT;
  return &MY_CXT;
}

NACRE_COLD nacre_state *nacre_start_state(pTHX_ int is_clone) {
  nacre_state *state;
  if (is_clone) {
    MY_CXT_CLONE;
  } else {
    MY_CXT_INIT;
  }
  state = nacre_stored_state(aTHX);
  memset(state, 0, sizeof *state);
#ifdef NACRE_MANY_INTERPRETERS
  state->interpreter = aTHX;
#endif
  state->type_table = nacre_type_table(aTHX);
  /* In a scalar's buffer, which Perl frees with the interpreter. */
  state->types = (nacre_known_type *)SvPVX(newSV(sizeof(nacre_known_type) * NACRE_TYPE_COUNT + 1));
  memset(state->types, 0, sizeof(nacre_known_type) * NACRE_TYPE_COUNT);
  return state;
}

/* A new thread sees its parent's state until our CLONE runs, and another package's CLONE may call us first. */
NACRE_INLINE nacre_state *nacre_state_of(pTHX) {
  nacre_state *state = nacre_stored_state(aTHX);
#ifdef NACRE_MANY_INTERPRETERS
  if (NACRE_UNLIKELY(state->interpreter != aTHX)) return nacre_start_state(aTHX_ 1);
#endif
  return state;
}
#undef my_cxt_t
#undef my_cxt
#undef my_cxt_index

NACRE_COLD void nacre_refresh_known_type(pTHX_ nacre_state *state, nacre_known_type *known, swig_type_info *type) {
  HV *previous = known->stash;
  *known = nacre_look_up_type(aTHX_ type);
  known->table_size = HvTOTALKEYS(state->type_table);
  SvREFCNT_inc_simple_void_NN((SV *)known->stash);
  SvREFCNT_dec((SV *)previous);
}

/* Every module that loads adds a key to the table, so its size tells whether an answer is stale. */
static nacre_known_type nacre_know_type(pTHX_ swig_type_info *type) {
  const size_t index = (PTR2UV(type) - PTR2UV(nacre_types)) / sizeof *type;
  nacre_state *state = nacre_state_of(aTHX);
  if (NACRE_UNLIKELY(index + 1 > NACRE_TYPE_COUNT)) return nacre_look_up_type(aTHX_ type);
  if (NACRE_UNLIKELY(state->types[index].table_size != HvTOTALKEYS(state->type_table))) nacre_refresh_known_type(aTHX_ state, state->types + index, type);
  return state->types[index];
}
