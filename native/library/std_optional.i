/* std::optional as a value or undef. Among overloads it comes after the type that it holds. */

%include <std_common.i>

%{
#include <optional>
%}

%nacre_container_values(250, std::optional)

namespace std {
template <class T> class optional {
 public:
  typedef T value_type;
  optional();
  optional(const optional &other);
  bool has_value() const;
  const T &value() const;
  void reset();
};
}
