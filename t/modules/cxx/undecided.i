// flags: -c++
// What the interface cannot see, and only the compiler can decide.
%module undecided
%{
#include <memory>
struct Unseen { explicit Unseen(int) {} };
struct Harmless { int id = 3; };
%}
%ignore pointer;
%ignore unseen;
%ignore harmless;
%inline %{
struct Ticket {
  std::unique_ptr<int> pointer;
  explicit Ticket(int id) : pointer(new int(id)) {}
  bool is_spent() const { return !pointer; }
};
int spend(Ticket ticket) { return *ticket.pointer; }

struct Impossible { Unseen unseen; };
struct Possible { Harmless harmless; int id() const { return harmless.id; } };
%}
