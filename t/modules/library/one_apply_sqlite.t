use strict;
use warnings;
use Test::More;
use one_apply_sqlite;

my ( $status, $database ) = one_apply_sqlite::sqlite3_open(':memory:');
is $status,                                     0,              'sqlite3_open succeeds';
is one_apply_sqlite::sqlite3_errmsg($database), 'not an error', 'its handle works';
cmp_ok one_apply_sqlite::sqlite3_memory_used(), '>', 0, 'while it is open';
undef $database;
is one_apply_sqlite::sqlite3_memory_used(), 0, 'and its destructor closes it';

done_testing;
