// flags: -c++
// with: ../../support/gauges.i
%module unwinding

%{
#include <stdexcept>
#include <string>
struct Tracer { static int alive; std::string text = std::string(99, 'x'); Tracer() { alive++; } ~Tracer() { alive--; } };
int Tracer::alive;
static int buffers;
static void give_up(const char *why) { croak("%s", why); }
%}

%typemap(in) int traced (Tracer tracer) "$1 = (int)SvIV($input);"
%typemap(in) char *buffer "$1 = new char[64]; buffers++; SvIV($input);"
%typemap(freearg) char *buffer "if ($1) { delete[] $1; buffers--; }"
%typemap(check) int mode {
  if ($1 == 1) { Tracer inner; croak("croak in check"); }
  if ($1 == 2) give_up("croak in a helper");
  if ($1 == 3) SWIG_exception_fail(SWIG_ValueError, "fail in check");
  if ($1 == 4) XSRETURN_UNDEF;
  if ($1 == 5) throw std::logic_error("throw in check");
}
%typemap(argout) int mode "if ($1 == 6) give_up(\"croak in argout\");"
%exception caught {
  try { $action } catch (const std::range_error &error) { croak("%s", error.what()); } catch (const std::exception &error) { give_up(error.what()); }
}
%typemap(in, numinputs=0) int *many (int count) "$1 = &count;"
%typemap(argout) int *many { for (int i = 0; i < *$1; i++) { $result = sv_2mortal(newSViv(i)); argvi++; } }

%inline %{
struct Failure { int code; Failure(int given) : code(given) {} virtual ~Failure() {} };
struct Sized { int size = 4; };
struct Moody { ~Moody() noexcept(false) { throw std::runtime_error("from a destructor"); } };
struct Picky { Sized sized; Picky(int n) { if (n < 0) throw Failure(n); } };

int leftovers() { return Tracer::alive + buffers + (std::current_exception() ? 100 : 0); }
Sized attempt(int traced, char *buffer, int mode) { (void)traced; (void)buffer; if (mode == 7) throw Failure(7); return Sized(); }
void caught(int traced) { if (traced) throw std::range_error("croak in catch"); throw std::logic_error("helper in catch"); }
void up_to(int limit, int *many) { *many = limit; }
void raise_kind(int kind) {
  struct Padding { long filler = 0; virtual ~Padding() {} };
  struct Hidden : Padding, virtual Failure { Hidden() : Failure(11) {} };
  if (kind == 0) throw std::out_of_range("no such row");
  if (kind == 1) throw "a C string";
  if (kind == 2) throw std::string("a string");
  if (kind == 3) throw 4.5;
  if (kind == 4) throw std::bad_alloc();
  throw Hidden();
}
%}
