// flags: -c++
%module(directors="1") owners
%include <std_vector.i>
%include <std_map.i>
%include <std_shared_ptr.i>
%include <std_unique_ptr.i>
%include <std_string.i>

%shared_ptr(Animal)
%shared_ptr(Dog)
%unique_ptr(Bone)
%feature("director") Animal;
%newobject breed;
%warnfilter(401) Animal;

%inline %{
struct Animal : std::enable_shared_from_this<Animal> {
  static int alive;
  Animal() { alive++; }
  Animal(const Animal &) : std::enable_shared_from_this<Animal>() { alive++; }
  virtual ~Animal() { alive--; }
  virtual int legs() const { return 0; }
  virtual int meet(std::shared_ptr<Animal> other, const std::vector<int> &, std::vector<double>) { return other->legs(); }
  long owners() { return shared_from_this().use_count() - 1; }
};
int Animal::alive;
struct Collar { virtual ~Collar() {} int size = 3; };
struct Dog : Collar, Animal { int legs() const override { return 4; } };
%}

%template(Pack) std::vector<std::shared_ptr<Animal> >;

%inline %{
struct Kennel {
  std::shared_ptr<Animal> guest;
  std::weak_ptr<Animal> watched;
  std::map<int, std::shared_ptr<const Animal> > cages;
  int guest_legs() const { return guest->legs(); }
  int introduce(const std::shared_ptr<Animal> &other) { return guest->meet(other, { 1, 2 }, { 0.5 }); }
};
std::shared_ptr<Animal> mascot;

Dog *breed() { return new Dog; }
Dog copy_of(const Dog &dog) { return dog; }
std::unique_ptr<Dog> stray() { return std::unique_ptr<Dog>(new Dog); }
Animal *address_of(Animal *animal) { return animal; }
int legs_of(std::shared_ptr<const Animal> animal) { return animal ? animal->legs() : -1; }
const char *kind(std::shared_ptr<Animal>) { return "animal"; }
const char *kind(std::shared_ptr<Dog>) { return "dog"; }
std::vector<std::shared_ptr<Animal> > herd(const std::vector<std::shared_ptr<Animal> > &animals) { return animals; }

struct Bone {
  static int alive;
  Bone() { alive++; }
  ~Bone() { alive--; }
  int weight() const { return 2; }
};
int Bone::alive;
Bone *point_at(Bone *bone) { return bone; }
std::unique_ptr<Bone> dig() { return std::unique_ptr<Bone>(new Bone); }
bool eat(std::unique_ptr<Bone> bone) { return bool(bone); }
int sniff(const std::unique_ptr<Bone> &bone) { return bone->weight(); }
std::vector<std::unique_ptr<Bone> > pass_on(std::vector<std::unique_ptr<Bone> > bones) { return bones; }
%}

%inline %{
#include <functional>
int (*first_of(const std::vector<int (*)(int)> &steps))(int) { return steps.at(0); }
int run_steps(std::vector<int (*)(int)> steps) { int value = 1; for (auto step : steps) value = step(value); return value; }
std::string greet(const std::map<int, std::function<std::string(std::string)> > &handlers) { return handlers.at(1)("hi"); }
std::vector<int> held;
%}
