// libs: -lsqlite3
// needs: sqlite3.h libsqlite3-dev
%module one_apply_sqlite
%include <buffers.i>
%{
#include <sqlite3.h>
%}

%apply SWIGTYPE **OUTPUT { sqlite3 **ppDb };

typedef struct sqlite3 sqlite3;
int sqlite3_open(const char *filename, sqlite3 **ppDb);
const char *sqlite3_errmsg(sqlite3 *);
int sqlite3_close(sqlite3 *);
