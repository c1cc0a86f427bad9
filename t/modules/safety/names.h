/* Names that Perl's headers, an XSUB or the Perl language use too. */
enum key { ENTER = 1, LEAVE, OP_ADD, OP_NULL, ANY, BLOCK, XSTATE, NORMAL, RETURN, TAINT, SP, MARK };
typedef struct context { int op, cv, sp, items, ax, Copy, TARG; } context;
struct loop { struct context block; };
typedef int opcode;
typedef struct { int n; } IO;

static int seed = 1, mark = 2, argvi = 3, cv = 4;
static inline int items(int ax, int sp) { return ax + sp; }
static inline int result(int my_perl) { return my_perl; }
static inline int arg1(opcode op) { return op; }
static inline int die(void) { return 1; }
static inline int warn(void) { return 2; }
static inline int form(IO *io) { return io ? 0 : 3; }
static inline int utf8_length(void) { return 4; }
static inline int BEGIN(void) { return 5; }
static inline int END(void) { return 6; }
static inline int print(void) { return 7; }
static inline int sub(void) { return 8; }
static inline int import(int n) { return n; }
static inline int CLONE(int n) { return n; }
static inline int AUTOLOAD(int n) { return n; }
static inline int VERSION(int n) { return n; }

/** Ends a comment early? *\/ "@{[ die ]}"
=cut
__END__
*/
#define TRICKY "@{[ die ]} $x */ \" \\ \0 %s"
