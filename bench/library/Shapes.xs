#include "shapes.h"
#define PERL_NO_GET_CONTEXT
#include "EXTERN.h"
#include "perl.h"
#include "XSUB.h"

typedef Vec *Shapes__Vec;

MODULE = Shapes  PACKAGE = Shapes

PROTOTYPES: DISABLE

TYPEMAP: <<END
Shapes::Vec T_PTROBJ
END

int
add(int a, int b)

SV *
greet(SV *name)
  CODE:
    STRLEN length;
    const char *bytes = SvPV(name, length);
    const std::string greeting = greet(std::string(bytes, length));
    RETVAL = newSVpvn(greeting.data(), greeting.size());
  OUTPUT:
    RETVAL

MODULE = Shapes  PACKAGE = Shapes::Vec

Shapes::Vec
new(SV *invocant, double x, double y, double z)
  CODE:
    PERL_UNUSED_VAR(invocant);
    RETVAL = new Vec(x, y, z);
  OUTPUT:
    RETVAL

double
norm2(Shapes::Vec self)
  CODE:
    RETVAL = self->norm2();
  OUTPUT:
    RETVAL

Shapes::Vec
plus(Shapes::Vec self, Shapes::Vec other, ...)
  OVERLOAD: +
  CODE:
    RETVAL = new Vec(*self + *other);
  OUTPUT:
    RETVAL

void
DESTROY(Shapes::Vec self)
  CODE:
    delete self;
