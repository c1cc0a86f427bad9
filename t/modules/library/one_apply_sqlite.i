// libs: -lsqlite3
// needs: sqlite3.h libsqlite3-dev
%module one_apply_sqlite
%include <buffers.i>
%{
#include <sqlite3.h>
%}

%apply SWIGTYPE **OUTPUT { sqlite3 **ppDb };

typedef struct sqlite3 sqlite3;
%destructor(sqlite3 *, sqlite3_close);
int sqlite3_open(const char *filename, sqlite3 **ppDb);
const char *sqlite3_errmsg(sqlite3 *);
long long sqlite3_memory_used(void);
