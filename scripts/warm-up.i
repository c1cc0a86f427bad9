/* The build generates this module and saves the bytecode of all that ran. It only has to touch the common paths. */
%module "Warm::Up"
%include <typemaps.i>
%include <std_string.i>
%{
#include "shapes.h"
%}

#define API extern
#define JOIN(a, b) a ## b
#if defined(SWIG) && SWIG_VERSION >= 0x040000
#define LIMIT (1 << 4 | 2)
#else
#define LIMIT 0
#endif
#define TITLE "shapes"

%rename(area_of) area(const Shape &);
%ignore hidden;
%newobject make_shape;
%apply int *OUTPUT { int *count };
%typemap(check) double size { if ($1 < 0) SWIG_croak("negative"); }
%exception make_shape { $action }
%constant double HALF = 0.5;

typedef unsigned long long serial;
typedef struct handle handle;
typedef struct { int x, y; char label[8]; union { int i; float f; } extra; } Point;
enum Colour { RED, GREEN = 3 };

/** Opens a handle. */
API int JOIN(open, _handle)(const char *path, handle **result, void (*done)(void *), ...);
API serial next_serial(handle *, int *count);
API const char *const version;
API int verbose;

namespace geometry {
class Shape {
public:
  Shape();
  explicit Shape(double size, Colour colour = RED);
  virtual ~Shape();
  virtual double area() const;
  bool operator==(const Shape &other) const;
  static int instances;
  std::string name;
private:
  int hidden;
};
struct Square : public Shape { Point corner; };
template <class T> struct Box { T value; T get() const { return value; } };
double area(const Shape &);
Shape *make_shape(double size);
}

%template(IntBox) geometry::Box<int>;
%extend geometry::Shape { double twice() { return 2 * $self->area(); } }
%perlcode %{
sub hello { 1 }
%}
