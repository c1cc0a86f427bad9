// flags: -c++
// with: ../../support/gauges.i
// cflags: -std=c++17
%module data
%include <stl.i>
%include <std_array.i>
%include <std_deque.i>
%include <std_list.i>
%include <std_multimap.i>
%include <std_optional.i>
%include <std_set.i>
%include <std_tuple.i>
%include <std_unordered_map.i>
%include <std_unordered_set.i>

%define ECHO(NAME, TYPE...)
%inline %{ TYPE NAME(TYPE value) { return value; } %}
%enddef

%{
#include <cstdint>
struct Celsius { double degrees; };
struct Label { char *text; };
static int labels;
%}
%typemap(in) Celsius {
  if (!looks_like_number($input)) croak("not a temperature");
  $1.degrees = SvNV($input);
}
%typemap(out) Celsius { $result = sv_2mortal(newSVpvf("%gC", $1.degrees)); argvi++; }
%typemap(in) Label { $1.text = strdup(SvPV_nolen($input)); labels++; }
%typemap(freearg) Label { free($1.text); labels--; }
%feature("utf8") characters;

%inline %{
enum class Suit { clubs, hearts = 7 };
struct Item {
  static inline int alive = 0;
  int id;
  explicit Item(int number) : id(number) { alive++; }
  Item(const Item &other) : id(other.id) {
    if (id == 13) throw std::runtime_error("unlucky");
    alive++;
  }
#ifndef SWIG
  Item &operator=(const Item &) = default;
#endif
  ~Item() { alive--; }
  bool operator<(const Item &other) const { return id < other.id; }
};
typedef std::vector<std::uint64_t> Wide;

struct Shelf {
  std::vector<int> counts{ 1, 2 };
  std::map<std::string, std::list<Item>> items;
  std::optional<std::string> note;
  std::vector<const char *> names;
  const std::vector<int> &view() const { return counts; }
  std::vector<int> &edit() { return counts; }
};
std::vector<std::string> words{ "a" };
const std::map<int, int> squares{ { 2, 4 } };

int sum(const std::vector<int> &numbers) { int total = 0; for (int each : numbers) total += each; return total; }
int count(const std::vector<int> *numbers) { return numbers ? (int)numbers->size() : -1; }
size_t consume(std::vector<std::string> &&texts) { return texts.size(); }
void grow(std::vector<int> &numbers) { numbers.push_back((int)numbers.size()); }
std::vector<int> &same(std::vector<int> &numbers) { return numbers; }
void tally(std::map<std::string, int> *counts) { (*counts)["calls"]++; }
void reverse(std::vector<Item *> &items) { std::reverse(items.begin(), items.end()); }
std::string joined(const std::vector<Label> &all) { std::string text; for (auto &each : all) text += each.text; return text; }
int labels_held() { return labels; }

const char *kind(const std::vector<double> &) { return "numbers"; }
const char *kind(const std::vector<int> &) { return "integers"; }
const char *kind(const std::vector<std::string> &) { return "strings"; }
const char *kind(const std::vector<Item> &) { return "items"; }
const char *kind(const std::pair<int, std::vector<int>> &) { return "pair"; }
const char *kind(const std::map<std::string, int> &) { return "map"; }
const char *kind(const Item &) { return "item"; }
const char *kind(std::optional<int>) { return "optional"; }
const char *kind(int) { return "int"; }
%}

%constant std::vector<int> PAIR = std::vector<int>(2, 1);

ECHO(integers, std::vector<int>)
ECHO(wide, Wide)
ECHO(flags, std::vector<bool>)
ECHO(letters, std::deque<char>)
ECHO(suits, std::list<Suit>)
ECHO(ordered, std::set<std::string>)
ECHO(unordered, std::unordered_set<int>)
ECHO(triple, std::array<float, 3>)
ECHO(couple, std::array<Item, 2>)
ECHO(record, std::tuple<int, std::string, std::pair<Item, std::optional<double>>>)
ECHO(table, std::unordered_map<std::string, std::vector<std::vector<Item>>>)
ECHO(by_item, std::map<Item, int>)
ECHO(repeated, std::multimap<int, std::string>)
ECHO(pointers, std::vector<Item *>)
ECHO(c_strings, std::vector<const char *>)
ECHO(temperatures, std::map<int, std::vector<Celsius>>)
ECHO(bytes, std::vector<std::string>)
ECHO(characters, std::map<std::string, std::string>)
