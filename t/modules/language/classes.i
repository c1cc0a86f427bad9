// flags: -c++
%module classes

%rename(total) geo::Base::sum(int, int);
%rename(Point3) geo::Point::Point(int, int, int);
%rename(Gate) geo::Vault::Door;
%extend geo::Base {
  int scaled(int by = 2, int plus = 0) { return $self->value * by + plus; }
}

%inline %{
namespace geo {
  inline namespace v2 {
    enum class Unit : long long { Small = 1, Vast = 1LL << 40 };
  }

  class Base {
    typedef int Count;
  protected:
    int guarded() const { return 11; }
  public:
    enum Mode { Plain, Fancy };
    static const int Limit = 9;
    int value;
    explicit Base(int start) : value(start) {}
    virtual ~Base() {}
    Count pick(Mode mode = Fancy, Count count = Limit) const { return mode * 100 + count; }
    virtual int sum(int a, int b) { return a + b; }
    int which(int) { return 1; }
    friend int peek(const Base &base) { return base.guarded(); }
  };

  struct Derived : Base {
    using Base::Base;
    using Base::guarded;
    using Base::which;
    int which(const char *) { return 2; }
    int sum(int a, int b) override { return 10 * (a + b); }
  };

  struct Point {
    int x;
    Point(int at) : x(at) {}
    Point(int a, int b, int c) : x(a + b + c) {}
    struct Style { int width = 2; };
    Style style() const { return Style(); }
    friend int unrelated(int n) { return n + 1; }
    bool operator&&(int other) const { return x && other; }
    union { int whole; unsigned bits; };
  };

  template<class Key> struct Table { struct Cursor { int at; }; typedef int size_type; };
  class Vault {
    class Secret {};
  public:
    typedef Table<Secret> Entries;
    struct Door;
  };
  struct Vault::Door { int width; };
  inline int cursorAt(const Vault::Entries::Cursor *cursor, Vault::Entries::size_type none) { return cursor ? cursor->at : none; }

  struct Handle {
    Derived target{5};
    Derived *operator->() { return &target; }
  };
}
namespace alias = geo;
inline int valueOf(const alias::Base &base) { return base.value; }
%}
