/* A kind of set as an array reference, and the class that %template makes of it. */

%include <std_common.i>

%define %nacre_set(NAME)
%nacre_container(std::NAME)

namespace std {
template <class T, class... Policies> class NAME {
 public:
  typedef T key_type;
  %nacre_container_typedefs(T)
  %nacre_container_basics(NAME)
  size_t count(const T &key) const;
  size_t erase(const T &key);
  %extend {
    void insert(const T &key) { $self->insert(key); }
    bool has_key(const T &key) const { return $self->find(key) != $self->end(); }
    NAME values() const { return *$self; }
  }
};
}
%enddef
