// What C++ says about classes: construction, access, inheritance, nesting and names.
// flags: -c++
// cflags: -std=c++17
%module classes

%feature("flatnested") Node;
%copyctor Stack;

%inline %{
class Stack {
public:
  Stack() { made++; }
  void push(int value) { values[depth++] = value; }
  int pop() noexcept { return values[--depth]; }
  const int &top() const { return values[depth - 1]; }
  Stack &doubled() { push(top()); return *this; }
  static int capacity() { return LIMIT; }
  friend int bottom(const Stack &stack) { return stack.values[0]; }
  enum Growth { FIXED, ELASTIC };
  enum class Order : char { Up = 1, Down };
  struct Node { int value = 6; };
  static constexpr int LIMIT = 8;
  static inline int made = 0;
  int depth = 0;
protected:
  int guarded() { return 0; }
private:
  int values[LIMIT] = {};
};

struct Abstract { virtual ~Abstract() {} virtual int sides() const = 0; };
struct StillAbstract : Abstract {};
struct Triangle final : StillAbstract { int sides() const override { return 3; } };
struct Deleted { Deleted() = delete; Deleted(int) {} void refuse() = delete; };
class Hidden { Hidden() {} ~Hidden() {} public: static Hidden *instance() { static Hidden *one = new Hidden; return one; } int id = 4; };
struct Ticket { explicit Ticket(int n) : number(n) {} const int number; };
inline Ticket next_ticket(Ticket ticket) { return Ticket(ticket.number + 1); }
inline int sides_of(const Abstract &shape) { return shape.sides(); }

struct Vehicle { virtual ~Vehicle() {} int wheels = 0; virtual const char *medium() const { return "none"; } };
struct Car : virtual Vehicle { int doors = 4; protected: int secret() { return 9; } };
struct Boat : virtual Vehicle { int masts = 2; int sail() const { return masts; } };
struct Amphibian : Car, Boat { using Car::secret; const char *medium() const override { return "both"; } };
struct Raft : private Boat { using Boat::sail; };
inline int masts_of(Boat *boat) { return boat->masts; }
inline int wheels_of(const Vehicle &vehicle) { return vehicle.wheels; }
inline Vehicle *as_vehicle(Amphibian *amphibian) { return amphibian; }

inline int Car::*doors_member() { return &Car::doors; }
inline int read_member(const Car &car, int Car::*member) { return car.*member; }
inline int call_member(const Boat &boat, int (Boat::*method)() const) { return (boat.*method)(); }

namespace units {
  using Length = double;
  inline namespace v2 { struct Ruler { Length length = 30; }; }
  namespace detail { constexpr auto inches(Length centimetres) -> Length { return centimetres / 2.5; } }
}
namespace short_name = units;
using namespace units::detail;
[[nodiscard]] inline auto measure(const short_name::Ruler &ruler) noexcept -> units::Length { return inches(ruler.length); }
%}

%constant int (Boat::*SAIL)() const = &Boat::sail;
