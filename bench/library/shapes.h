// The library that every binding in the benchmark wraps. Its functions are out of line, in a shared object of their own.
#ifndef SHAPES_H
#define SHAPES_H
#include <string>
#include <vector>

extern "C" int add(int a, int b);
extern "C" const char *echo(const char *text);

struct Vec {
  double x, y, z;
  Vec(double x, double y, double z);
  double norm2() const;
  Vec operator+(const Vec &other) const;
};

int pick(int value);
int pick(double value);
int pick(const char *value);
int pick(const Vec &value);
std::string greet(const std::string &name);
std::vector<double> doubled(const std::vector<double> &values);

struct Visitor {
  virtual ~Visitor();
  virtual int visit(int value);
};
int visit_all(Visitor &visitor, int count);

#endif
