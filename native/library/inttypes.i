/* The functions of <inttypes.h>. */

%include <stdint.i>

%{
#include <inttypes.h>
%}

typedef struct {
  intmax_t quot;
  intmax_t rem;
} imaxdiv_t;

/* The processor traps on both of these. */
%typemap(check) (intmax_t numer, intmax_t denom) {
  if ($2 == 0) SWIG_exception_fail(SWIG_DivisionByZero, "in method 'imaxdiv'");
  if ($2 == -1 && $1 == INTMAX_MIN) SWIG_exception_fail(SWIG_OverflowError, "in method 'imaxdiv'");
}
%typemap(check) const char *nptr "if (!$1) nacre_reject(NACRE_IN, $site, SWIG_TypeError, \"a string\", $input);"

intmax_t imaxabs(intmax_t n);
imaxdiv_t imaxdiv(intmax_t numer, intmax_t denom);
intmax_t strtoimax(const char *nptr, char **endptr, int base);
uintmax_t strtoumax(const char *nptr, char **endptr, int base);

%typemap(check) (intmax_t numer, intmax_t denom);
%typemap(check) const char *nptr;
