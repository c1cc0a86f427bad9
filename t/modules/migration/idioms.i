// flags: -c++
// Things that interface files written for SWIG lean on, and that no manual promises.
%module(directors="1", allprotected="1") idioms

%typemap(in) Checked *self { $1 = (Checked *)NULL; SWIG_ConvertPtr($input, (void **)&$1, $1_descriptor, 0); }
%exception Checked::~Checked { ended++; $action }

%typemap(in) Box *boxed { if (!SvOK($input)) croak("no box"); $1 = new Box(); $1->label = savepv("x"); }
%typemap(freearg) Box *boxed { Safefree($1->label); delete $1; ended++; }
%typemap(out) char * { $result = sv_2mortal(newSVpv($1, 0)); argvi++; free($1); }
%apply const char * { const unsigned char * };
%inline %{
int ended;
struct Checked { static int alive; Checked() { alive++; } ~Checked() { alive--; } int one() { return 1; } };
int Checked::alive;
%}
%typemap(freearg) SWIGTYPE * { ended += 100; }
%inline %{
const char *literal(const char *text, void *) { return text ? "kept" : ""; }
const unsigned char *unsigned_text(const unsigned char *text) { return text; }
%}
%typemap(freearg) SWIGTYPE *;

%typemap(in, numinputs=0) int *scale (int _global_factor) { _global_factor = 3; $1 = &_global_factor; }
%typemap(in) int scaled { $1 = (int)SvIV($input) * _global_factor; }
%typemap(in, numinputs=0) unsigned char digest[ANY] (unsigned char bytes[2]) { bytes[0] = 9; $1 = bytes; }
%typemap(in) short *cells[2] (short cell, short *pair[2]) { $basetype first$basemangle = &cell; cell = 4; pair[0] = first_p_short; $1 = pair; }
%typemap(check) Box *checked { res1 = SWIG_ConvertPtr(ST(0), &argp1, $1_descriptor, 0); if (argp1 != $1) croak("differs"); }
%typemap(in) Hidden * { $1 = 0; }
%typemap(out) int Holder<int, 2>::get { $result = sv_2mortal(newSViv(-$1)); argvi++; }
%contract halve(int n) { require: n % 2 == 0; }
%rename(Square) Shape::Shape(int);
%feature("director") Guarded;

%{
struct Hidden;
struct Parcel { int weight; };
%}
%inline %{
struct Box { char *label; Box() : label(0) {} };
int open_box(Box *boxed) { return boxed->label[0]; }
int times(int scaled, int *scale) { return scaled + *scale; }
int first_byte(unsigned char digest[]) { return digest[0]; }
int first_cell(short *cells[2]) { return *cells[0]; }
int is_box(Box *checked) { return checked != 0; }
Box *same_box(Box *box) { return box; }
int is_described(Hidden *) { return SWIG_TypeQuery("Hidden *") != 0; }
int halve(int number) { return number / 2; }
enum Tone { LOW, HIGH };
int tone(const Tone given) { return given; }
template <class T, int N> struct Holder { enum Kind { ONE = 1 }; static Kind kind; T get() { return N; } };
template <class T, int N> typename Holder<T, N>::Kind Holder<T, N>::kind = Holder<T, N>::ONE;
struct Shape { int side; Shape() : side(0) {} Shape(int side) : side(side) {} };
struct Guarded { virtual ~Guarded() {} protected: int secret = 5; static const int LIMIT = 6; };
struct Counter { int n = 0; Counter &operator++() { n++; return *this; } bool operator==(const Counter &) const { return false; } };
Parcel parcel() { Parcel made = { 2 }; return made; }
int weigh(Parcel given) { return given.weight; }
void discard(Parcel *given) { delete given; }
struct Opaque *nowhere;
struct Opaque *somewhere() { return (struct Opaque *)&ended; }
%}
%template(Pair) Holder<int, 2>;

%perlcode %{
package idioms::Counter;
use overload '==' => sub { 'from Perl' }, '=' => sub { $_[0] }, fallback => 1;
%}
