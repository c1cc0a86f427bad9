/* The class that %template makes of a map or an unordered_map. */

%include <std_common.i>

%define %nacre_map_members(NAME, KEY, TYPE)
typedef KEY key_type;
typedef TYPE mapped_type;
%nacre_container_typedefs(std::pair<const KEY, TYPE>)
%nacre_container_basics(NAME)
%feature("returnspart") get;
%extend {
  const mapped_type &get(const key_type &key) throw(nacre::IndexError) {
    const auto found = $self->find(key);
    if (found == $self->end()) throw std::out_of_range("key not found");
    return found->second;
  }
  void set(const key_type &key, const mapped_type &x) {
    const auto found = $self->find(key);
    if (found == $self->end()) $self->emplace(key, x);
    else found->second = x;
  }
  void del(const key_type &key) throw(nacre::IndexError) {
    if (!$self->erase(key)) throw std::out_of_range("key not found");
  }
  bool has_key(const key_type &key) { return $self->find(key) != $self->end(); }
  nacre::MapHalf<NAME, 0> keys() const { return { $self }; }
  nacre::MapHalf<NAME, 1> values() const { return { $self }; }
}
%enddef
