// Overloaded functions and operators.
// flags: -c++
%module overloads
%include <std_string.i>

%rename(scale_real) scale(double);
%ignore scale(const char *);
%rename(peek_const) Shelf::peek() const;

%typemap(in) Span { AV *ends = (AV *)SvRV($input); $1.length = (int)(SvIV(*av_fetch(ends, 1, 1)) - SvIV(*av_fetch(ends, 0, 1))); }
%typecheck(SWIG_TYPECHECK_INT32_ARRAY) Span "$1 = SvROK($input) && SvTYPE(SvRV($input)) == SVt_PVAV;"
%{
struct Span { int length; };
%}

%inline %{
struct Animal { virtual ~Animal() {} };
struct Dog : Animal {};
std::string kind() { return "nothing"; }
std::string kind(const char *) { return "string"; }
std::string kind(double) { return "double"; }
std::string kind(int) { return "int"; }
std::string kind(Animal *) { return "animal"; }
std::string kind(Dog *) { return "dog"; }
std::string kind(Span span) { return "span " + std::to_string(span.length); }
std::string kind(int, const std::string &) { return "int and string"; }

int scale(int value) { return 2 * value; }
double scale(double value) { return 10 * value; }
int scale(const char *) { return -1; }
std::string join(const std::string &a, const std::string &b = "b", char separator = ',') { return a + separator + b; }

struct Shelf {
  Shelf() : items(0) {}
  Shelf(int items) : items(items) {}
  Shelf(const char *names) : items((int)strlen(names)) {}
  int add(int count = 1) { return items += count; }
  int add(const Shelf &other) { return items += other.items; }
  int peek() { return items; }
  int peek() const { return -items; }
  static int size(int) { return 1; }
  static int size(int, int) { return 2; }
  int items;
};

struct Money {
  Money(int cents) : cents(cents) {}
  Money operator+(const Money &other) const { return cents + other.cents; }
  Money operator+(int more) const { return cents + more; }
  Money operator-(const Money &other) const { return cents - other.cents; }
  Money operator-(int less) const { return cents - less; }
  Money operator-() const { return -cents; }
  Money operator*(int times) const { return cents * times; }
  Money operator/(int parts) const { return cents / parts; }
  Money operator%(int parts) const { return cents % parts; }
  Money &operator++() { ++cents; return *this; }
  Money &operator--() { --cents; return *this; }
  bool operator!() const { return !cents; }
  bool operator==(const Money &other) const { return cents == other.cents; }
  bool operator!=(const Money &other) const { return cents != other.cents; }
  bool operator<(const Money &other) const { return cents < other.cents; }
  bool operator>(const Money &other) const { return cents > other.cents; }
  bool operator<=(int other) const { return cents <= other; }
  bool operator>=(int other) const { return cents >= other; }
  bool operator and(const Money &other) const { return cents && other.cents; }
  bool operator or(const Money &other) const { return cents || other.cents; }
  int cents;
};

struct Angle { int degrees; };
Angle angle(int degrees) { return Angle{ degrees }; }
Angle operator+(const Angle &a, const Angle &b) { return angle(a.degrees + b.degrees); }
Angle operator-(const Angle &a, int b) { return angle(a.degrees - b); }
Angle operator-(int a, const Angle &b) { return angle(a - b.degrees); }
bool operator==(const Angle &a, const Angle &b) { return (a.degrees - b.degrees) % 360 == 0; }
%}

%extend Money {
  std::string __str__() const { return std::to_string($self->cents) + "c"; }
}
