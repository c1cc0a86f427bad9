// flags: -c++
// cflags: -std=c++17
%module templates

%inline %{
namespace kit {
  template<class T> struct Traits { typedef T value_type; };

  template<class T, int Size = 2> struct Box {
    typedef typename Traits<T>::value_type value_type;
    value_type value{};
    Box() {}
    template<class U> Box(U first, U second) : value(first + second) {}
    int size() const { return Size; }
#ifdef SWIG
    %typemap(out) int Box<T, Size>::depth "$result = sv_2mortal(newSViv(-$1)); argvi++;"
#endif
    int depth() const { return 1; }
    template<class U> U as() const { return static_cast<U>(value); }
    friend value_type opened(const Box &box) { return box.value; }
  };

  template<class T> struct Box<T *> { const char *kind() const { return "pointer"; } };

  template<class... Values> double total(Values... values) { return (0.0 + ... + values); }
  template<class T> constexpr int bits = 8 * sizeof(T);
  template<class T> using Large = Box<T, 100>;

  template<class Base> struct Counted : Base {
    using Base::Base;
    int count() const { return this->size() + 1; }
  };
}
inline kit::Large<int> makeLarge() { return kit::Large<int>(4, 5); }
%}

%extend kit::Box {
  T times(T factor) const { return T($self->value * factor * Size); }
  %template(Box) Box<int>;
}
%extend kit::Box<double> {
  %template(asInt) as<int>;
}
%rename(capacity) kit::Box<int, 100>::size;

%template(DoubleBox) kit::Box<double>;
%template(LargeBox) kit::Box<int, 100>;
%template(PointerBox) kit::Box<char *>;
%template(CountedBox) kit::Counted<kit::Box<double> >;
%template(asDouble) kit::Box<int, 100>::as<double>;
%template(total) kit::total<int, double, int>;
%template(short_bits) kit::bits<short>;
