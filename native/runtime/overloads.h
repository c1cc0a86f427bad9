/* Choosing among overloads. */

#include "calls.h"
#include "numbers.h"

/* 0 refuses the value, 1 takes it as it is, and more stands for a conversion. */
typedef int nacre_check(pTHX_ nacre_call *, SV *);

#define NACRE_CHECK(name) static int name(pTHX_ nacre_call *nacre_frame NACRE_UNUSED, SV *nacre_input NACRE_UNUSED)
#define NACRE_CHECK_LOCALS NACRE_XSUB_LOCALS; int _v = 0

/*
 * `rules` has a run for each candidate, in order of precedence: the fewest and the most arguments,
 * the number of checks, then each check's place in `checks`, where the first (NULL) takes anything.
 */
NACRE_SHARED void nacre_dispatch(pTHX_ nacre_call *call, nacre_body *const *bodies, int count, const unsigned *rules, nacre_check *const *checks) {
  const I32 ax = call->ax, items = call->items;
  double best_cost = 0;
  int best = -1, candidate;
  I32 index;
  SV *message;
  for (candidate = 0; candidate < count; candidate++, rules += 3 + rules[2]) {
    double cost = 0, weight = 1;
    if (items < (I32)rules[0] || (items > (I32)rules[1] && rules[1] != NACRE_ANY_COUNT)) continue;
    for (index = 0; index < items && index < (I32)rules[2]; index++, weight *= 2) {
      const int rank = rules[3 + index] ? checks[rules[3 + index]](aTHX_ call, ST(index)) : 1;
      if (!rank) break;
      if (rank > 1) cost += rank < NACRE_LENIENT ? (rank - 1) * weight : rank * 1e9;
    }
    if ((index < items && index < (I32)rules[2]) || (best >= 0 && cost >= best_cost)) continue;
    best = candidate;
    best_cost = cost;
    if (cost <= 0) break;
  }
  if (NACRE_LIKELY(best >= 0)) {
    bodies[best](aTHX_ call);
    return;
  }
  message = sv_2mortal(Perl_newSVpvf(aTHX_ "No matching function for overloaded '%s' called with (", NACRE_NAME_OF(call->function)));
  for (index = 0; index < items; index++) {
    if (index) sv_catpvs(message, ", ");
    nacre_describe(aTHX_ message, ST(index));
  }
  Perl_sv_catpvf(aTHX_ message, "); the candidates are %s", NACRE_USAGE_OF(call->function));
  croak_sv(message);
}
