// flags: -c++
%module classes
%include <stl.i>
%include <std_array.i>
%include <std_deque.i>
%include <std_list.i>
%include <std_set.i>

%inline %{
struct Point { int x = 0; };
struct Code { int value; };
std::vector<int> early() { return { 1 }; }
#define IS_CODE(scalar) SvIOK(scalar)
#define READ_CODE(scalar) Code{ (int)SvIV(scalar) }
#define WRITE_CODE(scalar, code) sv_setiv(scalar, (code).value)
%}
specialize_std_vector(Code, IS_CODE, READ_CODE, WRITE_CODE)

%extend std::map<int, Point> {
  const char *keys() const { return "mine"; }
}

%template(Ints) std::vector<int>;
%template(Rows) std::vector<std::vector<int> >;
%template(Flags) std::vector<bool>;
%template(Points) std::vector<Point>;
%template(Pointers) std::vector<const Point *>;
%template(Names) std::list<std::string>;
%template(Queue) std::deque<int>;
%template(Ages) std::map<std::string, int>;
%template(Places) std::map<int, Point>;
%template(Entry) std::pair<int, std::string>;
%template(Unique) std::set<int>;
%template(Two) std::array<int, 2>;
%template() std::vector<double>;

%inline %{
struct Holder { std::vector<int> numbers; std::vector<double> weights; };
std::vector<int> ints(const std::vector<int> &given) { return given; }
std::vector<std::vector<int> > rows(std::vector<std::vector<int> > given) { return given; }
std::list<std::string> names(const std::list<std::string> *given) { return *given; }
std::map<std::string, int> ages(const std::map<std::string, int> &given) { return given; }
std::pair<int, std::string> entry(std::pair<int, std::string> given) { return given; }
std::vector<Code> codes(const std::vector<Code> &given) { return given; }
void grow(std::vector<int> &numbers) { numbers.push_back(9); }
%}

/* Containers that cannot be Perl data, in one direction or in both, must still compile. */
%{
#include <memory>
struct Hidden;
struct Unordered { int id; };
template <class T> struct Counting : std::allocator<T> {
  Counting() {}
  template <class U> Counting(const Counting<U> &) {}
  template <class U> struct rebind { typedef Counting<U> other; };
};
%}
struct Hidden;
struct Unordered { int id; };
%opaque_container(std::vector<short>)

%inline %{
struct Unmovable { Unmovable() {} Unmovable(const Unmovable &) = delete; };
struct Abstract { virtual ~Abstract() {} virtual void run() = 0; };
struct Tree { std::vector<std::unique_ptr<Tree> > children; };
class Grove { std::vector<std::unique_ptr<Tree> > trees; };
typedef std::map<int, int, bool (*)(int, int)> Sorted;

bool is_null(const std::vector<Hidden> *hidden) { return !hidden; }
bool is_abstract_null(const std::vector<Abstract> *abstract) { return !abstract; }
size_t unordered_size(const std::set<Unordered> &set) { return set.size(); }
size_t sorted_size(const Sorted &map) { return map.size(); }
const std::list<Unmovable> &unmovables() { static std::list<Unmovable> all(2); return all; }
size_t unmovable_count(const std::list<Unmovable> &all) { return all.size(); }
std::vector<Tree> plant() { return std::vector<Tree>(2); }
const std::vector<Tree> &forest() { static std::vector<Tree> all(3); return all; }
size_t tree_count(const std::vector<Tree> &all) { return all.size(); }
size_t grove_count(const std::vector<Grove> &all) { return all.size(); }
std::vector<int, Counting<int> > counted(const std::vector<int, Counting<int> > &given) { return given; }
std::set<int, std::greater<int> > descending(std::set<int, std::greater<int> > given) { return given; }
std::vector<short> shorts() { return { 1, 2 }; }
size_t short_count(const std::vector<short> &all) { return all.size(); }
%}
