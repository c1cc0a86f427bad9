#include "shapes.h"

int add(int a, int b) { return a + b; }
const char *echo(const char *text) { return text; }

Vec::Vec(double x, double y, double z) : x(x), y(y), z(z) {}
double Vec::norm2() const { return x * x + y * y + z * z; }
Vec Vec::operator+(const Vec &other) const { return Vec(x + other.x, y + other.y, z + other.z); }

int pick(int) { return 1; }
int pick(double) { return 2; }
int pick(const char *) { return 3; }
int pick(const Vec &) { return 4; }
std::string greet(const std::string &name) { return name + "!"; }

std::vector<double> doubled(const std::vector<double> &values) {
  std::vector<double> result(values);
  for (double &value : result) value *= 2;
  return result;
}

Visitor::~Visitor() {}
int Visitor::visit(int) { return 0; }

int visit_all(Visitor &visitor, int count) {
  int sum = 0;
  for (int index = 0; index < count; index++) sum += visitor.visit(1);
  return sum;
}

// FFI::Platypus calls C only.
extern "C" Vec *vec_new(double x, double y, double z) { return new Vec(x, y, z); }
extern "C" void vec_free(Vec *vec) { delete vec; }
extern "C" double vec_norm2(const Vec *vec) { return vec->norm2(); }
