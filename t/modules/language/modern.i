// flags: -c++
// cflags: -std=c++17
// warnings: 346 401
%module modern
%include <std_string.i>

%{
#include "modern.h"
#include <stdexcept>
#include <string>
#include <type_traits>
%}

%include "modern.h"

%inline %{
template<class T> struct Tree {
  struct Leaf;
  template<class Tag> struct Tagged;
  Leaf leaf(T value) const { return Leaf{value}; }
};
template<class Value> struct Tree<Value>::Leaf { Value value; };
template<class Value> template<class Tag> struct Tree<Value>::Tagged {
  Value sum(Value value, Tag tag) const { return value + tag; }
};

template<class T> std::enable_if_t<!std::is_integral<T>::value, T> half(T value) { return value / 2; }
template<class T> std::enable_if_t<std::is_integral<T>::value, T> half(T value) { return value >> 1; }
template<class T> typename std::decay<T>::type same(T value) { return value; }

enum class Level : unsigned char { High = 200 };
inline std::underlying_type_t<Level> number(Level level) { return static_cast<unsigned char>(level); }

template<class T> using Allocator = typename std::conditional<0, void, std::allocator<T>>::type;
using Text = std::basic_string<char, std::char_traits<char>, Allocator<char>>;
inline Text repeat(const Text &text, std::string::size_type count) { return count ? text + repeat(text, count - 1) : ""; }

struct Failure : std::runtime_error { using std::runtime_error::runtime_error; };

struct Pair { int first, second; };
auto [unwrapped_first, unwrapped_second] = Pair{1, 2};
%}

%template(RealTree) Tree<double>;
%template(Tagged) Tree<double>::Tagged<int>;
%template(half) half<int>;
%template(same) same<const int &>;
