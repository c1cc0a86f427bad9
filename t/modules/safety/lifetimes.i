// flags: -c++
%module lifetimes

%keepalive(result, self) Bag::peek;
%keepalive(result, self) Bag::cursor;
%keepalive(self, part) Bag::hold;
%keepalive(self, 1) Viewer::Viewer;
%apply SWIGTYPE *DISOWN { Part *adopted };

/* Real interface files make objects like this. */
%typemap(out) Part *as_array {
  SV *pointer = sv_setref_pv(sv_newmortal(), SWIG_Perl_TypeProxyName($1_descriptor), $1), *array = (SV *)newAV();
  hv_store_ent(get_hv("lifetimes::Part::OWNER", 0), pointer, sv_2mortal(newSViv(1)), 0);
  sv_magic(array, pointer, PERL_MAGIC_tied, NULL, 0);
  $result = sv_bless(sv_2mortal(newRV_noinc(array)), SvSTASH(SvRV(pointer)));
  argvi++;
}

%inline %{
#include <atomic>
#include <string>
#include <vector>

#ifndef SWIG
static std::atomic<int> parts, wholes;
#endif
int live_parts() { return parts; }
int live_wholes() { return wholes; }

struct Named { int id = 1; virtual ~Named() {} };
struct Part : Named {
  int n = 7;
  Part() { parts++; }
  Part(const Part &other) : Named(), n(other.n) { parts++; }
#ifndef SWIG
  Part &operator=(const Part &) = default;
#endif
  ~Part() { parts--; }
  int plus(int more) const { return n + more; }
  Part &set(int value) { n = value; return *this; }
  Named *as_named() { return this; }
};

struct Cursor { Part *at; int read() const { return at->n; } };

class Bag {
  std::vector<Part *> held;
  Part *own = new Part;
 public:
  Bag() {}
  Bag(const Bag &) = delete;
  ~Bag() { total(); delete own; }
  void hold(Part *part) { held.push_back(part); }
  int total() const { int sum = 0; for (Part *part : held) sum += part->n; return sum; }
  Part *peek() { return own; }
  Cursor cursor() { return Cursor{ own }; }
  void operator=(const Bag &) = delete;
};

struct Whole {
  int size = 3;
  Part part;
  Part *link = nullptr;
  Bag bag;
  Whole() { wholes++; }
  ~Whole() { wholes--; }
  Part &first() { return part; }
};

struct Viewer {
  Viewer(const Part &seen) : part(&seen) {}
  int read() const { return part->n; }
 private:
  const Part *part;
};

Part *as_array() { return new Part; }
Bag *shared_bag() { static Bag *bag = new Bag; return bag; }
const Part &larger(const Part &one, const Part &other) { return one.n < other.n ? other : one; }
void consume(Part *adopted, int) { delete adopted; }
void consume_named(Named *DISOWN) { delete DISOWN; }
int take(Part &&part) { return part.n; }
int count(const char *text, int from) { return (int)std::string(text).size() - from; }
%}
