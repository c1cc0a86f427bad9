// flags: -c++
// cflags: -pthread
// with: ../../support/gauges.i
%module(directors="1") directors
%include <std_string.i>
%include <std_vector.i>
%feature("director") Series;
%{
#include <stdexcept>
#include <thread>
%}
%feature("director") Animal;
%feature("director") Parrot;
%feature("director") Sink;
%feature("director") Lenient;
%feature("nodirector") Animal::fixed;
%feature("director:except") Lenient::attempt { if ($error) failures++; }
%rename(describe_number) Animal::describe(int);
%newobject Animal::offspring;
%apply SWIGTYPE *DISOWN { Animal *adopted };
%apply (const char *STRING, size_t LENGTH) { (const char *bytes, size_t count) };
%typemap(directorin) Celsius { sv_setnv($input, $1.degrees); }
%typemap(directorout) Celsius { $result.degrees = SvNV($input); }
%typemap(directorin, numinputs=0) int &spare ""
%typemap(directorargout) int &spare { $1 = (int)SvIV($result); }
%{
struct Celsius { double degrees; };
%}
%inline %{
int failures, unwound;
struct Size { int width; explicit Size(int width) : width(width) {} };
struct Animal {
  static int alive;
  explicit Animal(int legs = 4) : legs(legs) { alive++; }
  virtual ~Animal() { alive--; }
  int legs;
  virtual std::string sound() const { return "..."; }
  virtual std::string describe(int) { return "number"; }
  virtual std::string describe(const char *) { return "text"; }
  virtual const std::string &name() const { static const std::string none = "nameless"; return none; }
  virtual const char *motto() { return "none"; }
  virtual Size grown(Size size, int by = 1) { return Size(size.width + by); }
  virtual Animal *offspring() { return new Animal; }
  virtual int quiet() noexcept { return 1; }
  virtual int fixed() { return 1; }
  virtual int risky() { throw std::runtime_error("from C++"); }
  int reveal() { return secret(); }
 protected:
  virtual int secret() { return 7; }
};
int Animal::alive;
struct Parrot : Animal { std::string sound() const override { return "squawk"; } };
struct Sink {
  virtual ~Sink() {}
  virtual int write(const char *bytes, size_t count) = 0;
  virtual Celsius warmer(Celsius) = 0;
  virtual int split(int whole, int &spare) = 0;
};
struct Lenient { virtual ~Lenient() {} virtual int attempt() { return 1; } };

struct Zoo {
  ~Zoo() { release(); }
  void adopt(Animal *adopted) { release(); animal = adopted; }
  void release() { delete animal; animal = 0; }
  Animal *resident() { return animal; }
 private:
  Animal *animal = 0;
};

std::string hear(const Animal &animal) { struct Mark { ~Mark() { unwound++; } } mark; return animal.sound(); }
std::string survey(Animal &a) { return a.describe(1) + " " + a.describe("") + " " + a.name() + " " + a.motto(); }
int width_after(Animal &a) { return a.grown(Size(2)).width; }
int legs_of_offspring(Animal &a) { Animal *young = a.offspring(); const int legs = young->legs; delete young; return legs; }
int call_quiet(Animal &a) { const int result = a.quiet(); unwound++; return result; }
int call_fixed(Animal &a) { return a.fixed(); }
int call_risky(Animal &a) { return a.risky(); }
int call_attempt(Lenient &lenient) { return lenient.attempt(); }
long hear_many(Animal &a, int count) { long total = 0; while (count--) total += (long)(a.sound().size() + a.name().size()); return total; }
std::string hear_elsewhere(Animal &a) { std::string sound; std::thread([&] { sound = a.sound(); }).join(); return sound; }
struct Series {
  virtual ~Series() {}
  virtual std::vector<Size> sizes(const std::vector<int> &) { return {}; }
};
int last_width(Series &series) { return series.sizes({ 4, 5 }).back().width; }
int feed(Sink &sink) { return sink.write("a\0b", 3); }
double warm(Sink &sink) { return sink.warmer(Celsius{ 20 }).degrees; }
int divide(Sink &sink) { int spare = 0; const int part = sink.split(7, spare); return 10 * part + spare; }
%}
