// %template for classes, functions and members.
// flags: -c++
// warnings: 314
%module templates
%include <std_string.i>

%inline %{
template <class T, int N = 2> struct Row {
  typedef T value_type;
  void set(int index, const value_type &value) { cells[index] = value; }
  T get(int index) const { return cells[index]; }
  static int width() { return N; }
  template <class U> U first_as() const { return U(cells[0]); }
private:
  T cells[N] = {};
};

template <class T> struct Traits { static const char *name() { return "value"; } };
template <class T> struct Traits<T *> { static const char *pointee() { return Traits<T>::name(); } };
template <> struct Traits<bool> { static int bits() { return 1; } };

template <class T> T larger(T a, T b) { return a < b ? b : a; }
template <class... Parts> struct Record { static int fields() { return sizeof...(Parts); } int count(Parts...) { return fields(); } };
template <class T> using Pair = Row<T, 2>;
%}

%extend Row {
  T last() const { return $self->get(N - 1); }
}
%extend Row<double, 3> {
  %template(first_as_int) first_as<int>;
}

%template(Words) Row<std::string>;
%template(Triple) Row<double, 3>;
%template(Matrix) Row<Row<double, 3>, 2>;
%template(IntTraits) Traits<int>;
%template(PointerTraits) Traits<int *>;
%template(BoolTraits) Traits<bool>;
%template(larger) larger<int>;
%template(larger) larger<std::string>;
%template(Entry) Record<int, const char *, double>;

%inline %{
struct Colour : Row<double, 3> {};
typedef Row<double, 1 + 2> Vector;
double middle(const Vector &vector) { return vector.get(1); }
std::string both(const Pair<std::string> &pair) { return pair.get(0) + pair.get(1); }
%}
