// needs: sqlite3.h libsqlite3-dev
// flags: -I/usr/include
// libs: -lsqlite3
// warnings: 451
%module sqlite

%{
#include <sqlite3.h>
%}

%typemap(in, numinputs=0) sqlite3 **ppDb ($*1_ltype handle), sqlite3_stmt **ppStmt ($*1_ltype handle) "handle = 0; $1 = &handle;"
%typemap(argout) sqlite3 **ppDb, sqlite3_stmt **ppStmt "$result = SWIG_NewPointerObj(*$1, $*1_descriptor, 0); argvi++;"
%apply const char * { const unsigned char *sqlite3_column_text };

%rename("%(strip:[sqlite3_])s", %$isfunction) "";

/* These take a va_list, or are missing from some builds of the library. */
%rename("$ignore", regextarget=1) "^sqlite3_(v\\w*printf|str_vappendf|win32_|snapshot_|stmt_scanstatus|mutex_(not)?held)";

%include <sqlite3.h>
