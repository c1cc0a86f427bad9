// Proxy objects: members, ownership, Perl subclasses and replaced methods.
// flags: -c++
%module proxies

%ignore Point::operator=;
%newobject Point::clone;
%delobject discard;
%apply SWIGTYPE *DISOWN { Point *adopted };

%feature("shadow") Label::Label(int) %{
sub new {
    my ($class, %options) = @_;
    return bless proxiesc::new_Label($options{width}), $class;
}
%}
%feature("shadow") Label::padded %{
sub padded { return '[' . $action(@_) . ']' }
%}

%inline %{
struct Point {
  Point(double x = 0, double y = 0) : x(x), y(y) { alive++; }
  Point(const Point &other) : x(other.x), y(other.y) { alive++; }
  Point &operator=(const Point &) = default;
  ~Point() { alive--; }
  double sum() const { return x + y; }
  Point mirrored() const { return Point(y, x); }
  Point *clone() const { return new Point(*this); }
  Point *itself() { return this; }
  double x, y;
  static int alive;
};
int Point::alive = 0;

struct Segment { Point from, to; Point *via = nullptr; const int id = 5; };
struct Label { Label(int width) : width(width) {} int padded(int by) { return width + by; } int width; };

double dot(const Point *a, const Point &b) { return a->x * b.x + a->y * b.y; }
void discard(Point *point) { delete point; }
void adopt(Point *adopted) { delete adopted; }
Point *unowned() { return new Point(1, 1); }
Point home = Point(8, 9);
%}

%extend Segment {
  double run() const { return $self->to.x - $self->from.x; }
}

%perlcode %{
sub proxies::Point::pair { my ($self) = @_; return "($self->{x}, $self->{y})" }
%}
