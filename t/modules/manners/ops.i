// flags: -c++
// Each place in ops.t runs several times, because a call gets its own op only after its first.
%module ops
%feature("utf8") spelled;
%inline %{
const char *echo(const char *text) { return text; }
const char *spelled(const char *text) { return text; }
int add(int a, int b) { return a + b; }
double half(double x) { return x / 2; }
void nothing() {}
struct Cell { int n; double x; Cell(int n) : n(n), x(0.5) {} int get() const { return n; } };
%}
