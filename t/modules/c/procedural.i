// The low-level interface: functions, variables, constants, pointers and struct accessors.
// flags: -noproxy
// warnings: 451
%module procedural

%{
#include <stdlib.h>
#include <string.h>
%}

%immutable serial;
%rename(gcd) greatest_common_divisor;
%ignore internal_only;
%newobject shout;

%inline %{
int greatest_common_divisor(int a, int b) { return b ? greatest_common_divisor(b, a % b) : a; }
double mean(float a, double b) { return (a + b) / 2; }
unsigned char low_byte(unsigned long long value) { return (unsigned char)value; }
char next_letter(char letter) { return (char)(letter + 1); }
const char *or_default(const char *text) { return text ? text : "default"; }
const char *nothing(void) { return NULL; }
void idle(void) {}
int internal_only(void) { return 1; }
char *shout(const char *text) { return strcat(strcpy((char *)malloc(strlen(text) + 2), text), "!"); }

double gain = 1.5;
char *label;
const char *motto = "onward";
char code[4] = "ab";
int levels[3] = { 1, 2, 3 };
const int capacity = 12;
int serial = 77;
double gain_in_c(void) { return gain; }
void double_gain(void) { gain *= 2; }
int level_at(const int *array, int index) { return array[index]; }
%}

%immutable;
%inline %{ int frozen = 1; %}
%mutable;
%inline %{ int thawed = 2; %}

#define ANSWER 42
#define MASK (1u << 4 | 0x0f)
#define RATIO 2.5e-1
#define TITLE "two " "parts"
#define NEWLINE '\n'
#define DERIVED (ANSWER * 2 - 4)
#define HUGE_COUNT 18446744073709551615ULL
#define NOT_A_VALUE extern
#define TWICE(x) (2 * (x))
%constant double THIRD = 1.0 / 3;
%constant const char *VENDOR = "acme";
%constant int (*GCD)(int, int) = greatest_common_divisor;

%inline %{
enum Colour { RED, GREEN = 5, BLUE };
enum { INT_BYTES = sizeof(int) };
enum Colour after(enum Colour colour) { return (enum Colour)(colour + 1); }
int combine(int (*operation)(int, int), int a, int b) { return operation(a, b); }

typedef struct Tank Tank;
typedef Tank *TankHandle;
typedef struct { double x, y; } Spot;
struct Site {
  Spot spot;
  Spot *beacon;
  char *name;
  char tag[4];
  int readings[3];
  const int fixed;
};
union Cell { int whole; unsigned char bytes[sizeof(int)]; };
%}

%{
struct Tank { int litres; };
static struct Tank tanks[2] = { { 10 }, { 20 } };
%}

%inline %{
Tank *tank_at(int index) { return index < 2 ? &tanks[index] : NULL; }
int litres(TankHandle tank) { return tank ? tank->litres : -1; }
int is_null(void *anything) { return !anything; }
Spot origin;
Spot *current;
Spot moved(Spot spot, double by) { spot.x += by; return spot; }
%}
