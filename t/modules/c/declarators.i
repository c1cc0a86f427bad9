// Every way that C has to declare something, with structs as proxy classes.
// warnings: 314 462
%module declarators

%inline %{
int corners_freed;

typedef int Count;
typedef Count Tally, *TallyPointer, Triple[3];
typedef int Binary(int, int);
typedef Binary *BinaryPointer;

static int plus(int a, int b) { return a + b; }
static int minus(int a, int b) { return a - b; }
int (*operation(char sign))(int, int) { return sign == '+' ? plus : minus; }
int by_pointer(BinaryPointer f) { return f(7, 2); }
int by_function_type(Binary f) { return f(7, 2); }
int by_plain_declarator(int f(int, int)) { return f(7, 2); }
int (parenthesized)(int value) { return value + 1; }
int (*chosen)(int, int);

Triple triple = { 4, 5, 6 };
int grid[2][3] = { { 1, 2, 3 }, { 4, 5, 6 } };
int (*second_row(void))[3] { return &grid[1]; }
int corner(int rows[][3]) { return rows[1][2]; }
int row_start(int (*row)[3]) { return (*row)[0]; }
Tally sum(const Triple values) { return values[0] + values[1] + values[2]; }
Tally first(TallyPointer const values) { return *values; }
const char *const *words(void) { static const char *const all[] = { "zero", "one" }; return all; }
const char *word(const char *const list[], unsigned index) { return list[index]; }

long unsigned int long shuffled(short signed a, int const volatile b) { return (unsigned long long)(a + b); }
int one = 1, *to_one = &one, pair[2] = { 8, 9 };
static inline __attribute__((always_inline)) int decorated(int value __attribute__((unused)), const char *__restrict text) { return *text; }
_Bool is_even(int value) { return value % 2 == 0; }
int fixed_part(int count, ...) { return count; }

struct __attribute__((packed)) Flags { unsigned ready : 1, : 2, level : 3; signed delta : 4; };

typedef struct Shape {
  enum { ROUND, SQUARE } kind;
  union { double radius; int side; } size;
  struct Corner { int x, y; } corner;
  struct { int red, green; };
  union { int id; unsigned alias; };
  int (*measure)(int, int);
  struct Shape *next;
} Figure, *FigurePointer;
int green_of(FigurePointer figure) { return figure->green; }

typedef enum { NORTH = 'N', SOUTH = -1, BOTH = NORTH + SOUTH, } Heading;
Heading reversed(Heading heading) { return heading == NORTH ? SOUTH : NORTH; }
struct Packet { int length; char payload[]; };
%}

%extend Corner {
  Corner(int x, int y) {
    struct Corner *corner = (struct Corner *)malloc(sizeof *corner);
    corner->x = x;
    corner->y = y;
    return corner;
  }
  ~Corner() { corners_freed++; free($self); }
  int distance(int scale = 1) { return scale * (abs($self->x) + abs($self->y)); }
  static int dimensions() { return 2; }
  int doubled_x;
}

%{
static int Corner_doubled_x_get(struct Corner *corner) { return 2 * corner->x; }
static void Corner_doubled_x_set(struct Corner *corner, int value) { corner->x = value / 2; }
%}
