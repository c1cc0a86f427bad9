// C++ exceptions as Perl ones, and std::string.
// flags: -c++
%module exceptions
%include <exception.i>
%include <std_except.i>
%include <std_string.i>

%{
#include <stdexcept>
struct Jammed {};
struct Code { int number; };
%}

%define REPORT_JAM
{
  try { $action } catch (Jammed &) { croak("jammed in $name"); }
}
%enddef
%exception feed REPORT_JAM;
%exception Printer::Printer REPORT_JAM;
%exception parse {
  try { $action } catch (const std::exception &error) { SWIG_exception(SWIG_ValueError, error.what()); }
}

%typemap(throws) Code "SWIG_exception_fail(SWIG_IOError, $1.number == 2 ? \"no such file\" : \"other\");"
%catches(int, const char *, std::string, Refusal, Code, std::out_of_range, std::invalid_argument) fail_with;

%inline %{
struct Refusal { int reason; };
struct Printer {
  Printer(int sheets) : sheets(sheets) { if (sheets > 100) throw Jammed(); }
  int feed() { if (!sheets) throw Jammed(); return --sheets; }
  int sheets;
};
int parse(const std::string &text) { if (text.empty()) throw std::runtime_error("empty"); return (int)text.size(); }

void fail_with(int choice) {
  switch (choice) {
  case 0: throw 42;
  case 1: throw "a literal";
  case 2: throw std::string("a string");
  case 3: throw Refusal{ 7 };
  case 4: throw Code{ 2 };
  case 5: throw std::out_of_range("too far");
  case 6: throw std::invalid_argument("no good");
  }
}

struct Note { std::string text; const std::string &read() const { return text; } };
std::string greeting = "hello";
const std::string FAREWELL = "goodbye";
std::string twice(std::string text) { return text + text; }
%}

%exception {
  try { $action } catch (Jammed &) { croak("jammed somewhere"); }
}
%inline %{
void stormy() { throw Jammed(); }
%}
%exception;
