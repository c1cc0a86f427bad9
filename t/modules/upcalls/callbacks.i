// cflags: -pthread -DNACRE_CALLBACK_LIMIT=128
// libs: -lsqlite3
// needs: sqlite3.h libsqlite3-dev
// with: ../../support/gauges.i
%module callbacks
%{
#include <pthread.h>
#include <sqlite3.h>
%}

%scoped_callback qsort;
%scoped_callback mix;
%replaces_callback on_event;
%callback_data(visit, data) each_number;
%scoped_callback each_number;
%callback_data(1, 2, 3) subscribe;
%callback_data(f:1, data) data_by_number;
%callback_data(f, context) data_by_name;

%include <carrays.i>
%array_functions(int, ints)
%typemap(directorin) const void * { sv_setiv($input, *(const int *)$1); }
void qsort(void *base, size_t count, size_t size, int (*compare)(const void *, const void *));

%typemap(in, numinputs=0) sqlite3 **opened (sqlite3 *handle) { $1 = &handle; }
%typemap(argout) sqlite3 **opened { %append_output(SWIG_NewPointerObj(*$1, $*1_descriptor, 0)); }
%typemap(directorin) (int count, char **values, char **names) {
  HV *row = newHV();
  int column;
  for (column = 0; column < $1; column++) (void)hv_store(row, $3[column], (I32)strlen($3[column]), newSVpv($2[column], 0), 0);
  sv_setsv($input, sv_2mortal(newRV_noinc((SV *)row)));
}
%typemap(directorin) (int count, sqlite3_value **values) {
  AV *list = newAV();
  int index;
  for (index = 0; index < $1; index++) av_push(list, newSViv(sqlite3_value_int($2[index])));
  sv_setsv($input, sv_2mortal(newRV_noinc((SV *)list)));
}
%callback_data(row, data) sqlite3_exec;
%scoped_callback sqlite3_exec;
int sqlite3_open(const char *name, sqlite3 **opened);
int sqlite3_close(sqlite3 *);
int sqlite3_exec(sqlite3 *, const char *sql, int (*row)(void *, int count, char **values, char **names), void *data, char **error);
typedef void Function(sqlite3_context *, int count, sqlite3_value **values);
int sqlite3_create_function(sqlite3 *, const char *name, int count, int encoding, void *data, Function *, Function *, void (*)(sqlite3_context *));
void sqlite3_result_int(sqlite3_context *, int);
%{
typedef void Function(sqlite3_context *, int, sqlite3_value **);
%}

%inline %{
typedef struct Point { int x, y; } Point;
typedef int (*Step)(int);
struct Machine { Step step; };
Step global_step;
int finished;

int run_machine(struct Machine *machine) { return machine->step(1) + global_step(2); }
int twice(Step step) { const int sum = step(1) + step(2); finished++; return sum; }
int is_same(Step one, Step other) { return one == other; }
static int negate(int x) { return -x; }
Step negation(void) { return negate; }

double mix(double (*f)(int, double, const char *, float, long long, double, int, int, int, int, Point, double)) {
  Point point = { 3, 4 };
  return f(1, 2.5, "three", 4.5f, -5, 6.5, 7, 8, 9, 10, point, 12.5);
}
int length_of(const char *(*text)(void), Point (*point)(void)) { const char *bytes = text(); return point().y + (int)strlen(bytes); }
void print_with(int (*format)(const char *, ...)) { (void)format; }

static const char *remembered[2];
void remember(const char *constant, char *writable) { remembered[0] = constant; remembered[1] = writable; }
const char *recall(int which) { return remembered[which]; }
const char *after_step(const char *text, Step step) { step(0); return text; }

static Step handlers[2];
void on_event(int event, Step handler) { handlers[event] = handler; }
int raise_event(int event) { return handlers[event](0); }

int each_number(int count, int (*visit)(int, void *), void *data) { int sum = 0; while (count) sum += visit(count--, data); return sum; }

static struct { void (*notify)(void *); void *data; void (*release)(void *); } subscriber;
void subscribe(void (*notify)(void *), void *data, void (*release)(void *)) {
  if (subscriber.release) subscriber.release(subscriber.data);
  subscriber.notify = notify;
  subscriber.data = data;
  subscriber.release = release;
}
void publish(void) { subscriber.notify(subscriber.data); }
%}

%{
static void *step_elsewhere(void *result) { *(int *)result = global_step(1); return NULL; }
%}
%inline %{
int data_by_number(void *data, int (*f)(void *, void *)) { return f(data, NULL); }
int data_by_name(void *context, int (*f)(void *context, void *item)) { return f(context, NULL); }
int step_in_thread(void) {
  pthread_t thread;
  int result = -1;
  if (pthread_create(&thread, NULL, step_elsewhere, &result) == 0) pthread_join(thread, NULL);
  return result;
}
%}
