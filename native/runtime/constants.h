/* Constants as read-only scalars. Tables hold the common kinds, since data compiles faster than code. */

#include "text.h"
#include "calls.h"
#include "symbols.h"

typedef struct { nacre_symbol symbol; nacre_bits bits; int is_negative; } nacre_integer_constant;
typedef struct { nacre_symbol symbol; NV number; } nacre_number_constant;
typedef struct { nacre_symbol symbol; const char *bytes; size_t length; int flags; } nacre_string_constant;
typedef struct { nacre_symbol symbol; nacre_variable_access *compute; } nacre_computed_constant;

#define NACRE_INTEGER_CONSTANT(...) (nacre_bits)(__VA_ARGS__), NACRE_IS_NEGATIVE((__VA_ARGS__))
#define NACRE_NUMBER_CONSTANT(...) (NV)(__VA_ARGS__)
#define NACRE_STRING_CONSTANT(flags, literal) literal, sizeof(literal) - 1, flags

NACRE_COLD void nacre_define_integer_constants(pTHX_ const nacre_stashes *stashes, const nacre_integer_constant *rows, size_t count) {
  for (; count--; rows++) {
    SV *constant = nacre_define_scalar(aTHX_ stashes, &rows->symbol);
    nacre_set_integer(aTHX_ constant, rows->bits, rows->is_negative);
    SvREADONLY_on(constant);
  }
}

NACRE_COLD void nacre_define_number_constants(pTHX_ const nacre_stashes *stashes, const nacre_number_constant *rows, size_t count) {
  for (; count--; rows++) {
    SV *constant = nacre_define_scalar(aTHX_ stashes, &rows->symbol);
    sv_setnv(constant, rows->number);
    SvREADONLY_on(constant);
  }
}

NACRE_COLD void nacre_define_string_constants(pTHX_ const nacre_stashes *stashes, const nacre_string_constant *rows, size_t count) {
  for (; count--; rows++) {
    SV *constant = nacre_define_scalar(aTHX_ stashes, &rows->symbol);
    nacre_set_string(aTHX_ constant, rows->bytes, rows->length, rows->flags);
    SvREADONLY_on(constant);
  }
}

NACRE_COLD void nacre_define_computed_constants(pTHX_ const nacre_stashes *stashes, const nacre_computed_constant *rows, size_t count) {
  for (; count--; rows++) {
    SV *constant = nacre_define_scalar(aTHX_ stashes, &rows->symbol);
    NACRE_CATCHING(rows->compute(aTHX_ constant));
    SvREADONLY_on(constant);
  }
}
