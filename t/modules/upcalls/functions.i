// flags: -c++
// cflags: -DNACRE_PORTABLE_THUNKS
// with: ../../support/gauges.i
%module functions
%include <std_string.i>
%include <std_function.i>
%feature("utf8") spell;
%inline %{
struct Token { int id; explicit Token(int id) : id(id) {} };
struct Button {
  std::function<int(int)> on_click;
  int click() { return on_click ? on_click(3) : -1; }
};
struct Parting {
  std::function<void()> on_destroy;
  ~Parting() { if (on_destroy) on_destroy(); }
};
std::function<int()> counter;

int through_reference(int (&f)(int)) { return f(2); }
int count() { return counter(); }
std::string transform(const std::function<std::string(const std::string &, int)> &f) { return f("ab", 2); }
int bump(std::function<void(Token &)> f) { Token token(1); f(token); return token.id; }
int make(std::function<Token()> f) { return f().id; }
int spell(std::function<std::string(std::string)> f) { return (int)f("\xC3\xA9").size(); }
std::function<int(int)> native() { return [](int x) { return -x; }; }
int apply(std::function<int(int)> f) { return f(4); }
const char *kind(std::function<int(int)>) { return "code"; }
const char *kind(int) { return "number"; }
int through_pointer(int (*f)(const Token &), double (*g)(double)) { return f(Token(5)) + (int)g(1.5); }
%}
