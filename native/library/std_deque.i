/* std::deque as an array reference, and the class that %template makes of it. */

%include <std_common.i>
%include <std_except.i>

%{
#include <deque>

namespace nacre {
/* A negative index counts from the end. */
SWIGINTERN size_t deque_index(long long index, size_t size) {
  if (index < 0) index += (long long)size;
  if (index < 0 || (size_t)index >= size) throw std::out_of_range("deque index out of range");
  return (size_t)index;
}

/* The bounds of a slice, cut to fit. */
struct Slice {
  ptrdiff_t start, end;
  static ptrdiff_t fitted(ptrdiff_t index, ptrdiff_t least, ptrdiff_t size) {
    if (index < 0) index += size;
    return index < least ? least : index > size ? size : index;
  }
  Slice(int from, int to, size_t size) : start(fitted(from, 0, (ptrdiff_t)size)), end(fitted(to, start, (ptrdiff_t)size)) {}
};
}
%}

%nacre_container(std::deque)

namespace std {
template <class T, class... Allocator> class deque {
 public:
  %feature("returnspart") front;
  %feature("returnspart") back;
  %feature("returnspart") getitem;
  %nacre_container_typedefs(T)
  %nacre_container_basics(deque)
  deque(unsigned int size, const value_type &value);
  deque(unsigned int size);
  void assign(unsigned int n, const value_type &value);
  void swap(deque &x);
  unsigned int max_size() const;
  void resize(unsigned int n, value_type c);
  void resize(unsigned int n);
  void push_front(const value_type &x);
  void push_back(const value_type &x);
  %extend {
    const value_type &front() throw(nacre::IndexError) { return (*$self)[nacre::deque_index(0, $self->size())]; }
    const value_type &back() throw(nacre::IndexError) { return (*$self)[nacre::deque_index(-1, $self->size())]; }
    void pop_front() throw(nacre::IndexError) {
      if ($self->empty()) throw std::out_of_range("pop from empty deque");
      $self->pop_front();
    }
    void pop_back() throw(nacre::IndexError) {
      if ($self->empty()) throw std::out_of_range("pop from empty deque");
      $self->pop_back();
    }
    const value_type &getitem(int i) throw(nacre::IndexError) { return (*$self)[nacre::deque_index(i, $self->size())]; }
    void setitem(int i, const value_type &x) throw(nacre::IndexError) { (*$self)[nacre::deque_index(i, $self->size())] = x; }
    void delitem(int i) throw(nacre::IndexError) { $self->erase($self->begin() + nacre::deque_index(i, $self->size())); }
    deque getslice(int i, int j) {
      const nacre::Slice slice(i, j, $self->size());
      return nacre::Bare<decltype(*$self)>($self->begin() + slice.start, $self->begin() + slice.end);
    }
    void setslice(int i, int j, const deque &v) {
      const nacre::Slice slice(i, j, $self->size());
      const auto replacement = v; /* it may be this deque */
      $self->insert($self->erase($self->begin() + slice.start, $self->begin() + slice.end), replacement.begin(), replacement.end());
    }
    void delslice(int i, int j) {
      const nacre::Slice slice(i, j, $self->size());
      $self->erase($self->begin() + slice.start, $self->begin() + slice.end);
    }
  }
};
}
