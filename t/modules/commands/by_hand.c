#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"

#include "example.h"
#include "runtime.h"

XS(widened) {
  dXSARGS;
  swig_type_info *type = SWIG_TypeQuery("Range *");
  void *given;
  Range *wider;
  if (!type) croak("no module knows Range");
  if (items != 1 || !SWIG_IsOK(SWIG_ConvertPtr(ST(0), &given, type, 0))) croak("not a Range");
  wider = malloc(sizeof *wider);
  *wider = *(Range *)given;
  wider->high++;
  ST(0) = SWIG_NewPointerObj(wider, type, SWIG_OWNER | SWIG_SHADOW);
  XSRETURN(1);
}

XS(boot_by_hand) {
  dXSARGS;
  PERL_UNUSED_VAR(items);
  newXS("by_hand::widened", widened, __FILE__);
  XSRETURN_YES;
}
