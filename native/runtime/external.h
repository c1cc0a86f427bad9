/* For hand-written code that exchanges pointers with generated modules. */

#include "pointers.h"
#include "packed.h"

static nacre_known_type nacre_know_type(pTHX_ swig_type_info *type) { return nacre_look_up_type(aTHX_ type); }

#ifndef PERL_NO_GET_CONTEXT
#undef NACRE_INTERPRETER
#define NACRE_INTERPRETER PERL_GET_THX
#endif
