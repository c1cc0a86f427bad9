// flags: -c++
// with: ../../support/gauges.i
%module classes
%include <attribute.i>
%include <carrays.i>
%include <complex.i>
%include <factory.i>
%include <std_except.i>
%include <std_string.i>
%include <swigmove.i>

%attribute(Box, int, width, get_width, set_width)
%attribute(Box, int, area, get_area)
%attribute(Box, std::string, title, get_title)
%attributestring(Box, std::string, label, get_label, set_label)
%attributeref(Box, int, depth)
%attribute2(Box, Token, lid, get_lid, set_lid)
%attributeval(Box, Token, spare, get_spare)
%attribute(%arg(Cell<int, 2>), int, scaled, get_scaled)

%newobject make_shape;
%factory(Shape *make_shape, Circle, Square)
%ignore Token::operator=;
%ignore Token::Token(Token &&);
%apply SWIGTYPE MOVE { Token moved };
%catches(std::out_of_range, std::invalid_argument) fail_with;

%inline %{
struct Token {
  static int living, copies;
  int id = 0;
  Token() { living++; }
  Token(const Token &other) : id(other.id) { living++, copies++; }
  Token(Token &&other) : id(other.id) { living++; }
  Token &operator=(const Token &) = default;
  ~Token() { living--; }
};
int consume(Token moved) { return moved.id; }

class Box {
  int width_ = 2, depth_ = 3;
  std::string label_;
  Token lid_;

 public:
  int get_width() const { return width_; }
  void set_width(int width) { width_ = width; }
  int get_area() const { return width_ * depth_; }
  int &depth() { return depth_; }
  std::string get_title() const { return "a box whose label says " + label_; }
  std::string get_label() const { return label_; }
  void set_label(const std::string &label) { label_ = label; }
  Token &get_lid() { return lid_; }
  void set_lid(const Token &lid) { lid_ = lid; }
  Token get_spare() const { return lid_; }
};

template <class T, int N> struct Cell { T get_scaled() const { return 21 * N; } };

struct Shape { virtual ~Shape() {} };
struct Circle : Token, Shape { int corners() const { return id; } };
struct Square : Shape { int corners() const { return 4; } };
Shape *make_shape(int kind) { return kind == 0 ? new Circle : kind == 1 ? new Square : kind == 2 ? new Shape : nullptr; }

void fail_with(int kind) { if (kind) throw std::out_of_range("far"); throw std::invalid_argument("odd"); }
std::complex<double> conjugate(const std::complex<double> &number) { return std::conj(number); }
struct Circuit { std::complex<float> impedance; };
%}
%{
int Token::living, Token::copies;
%}

%template(Cell2) Cell<int, 2>;
%array_class(Token, Tokens)
