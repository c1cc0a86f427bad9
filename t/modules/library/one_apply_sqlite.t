use strict;
use warnings;
use Test::More;
use one_apply_sqlite;

my ( $status, $database ) = one_apply_sqlite::sqlite3_open(':memory:');
is $status,                                     0,              'sqlite3_open succeeds';
is one_apply_sqlite::sqlite3_errmsg($database), 'not an error', 'its handle works';
is one_apply_sqlite::sqlite3_close($database),  0,              'and closes';

done_testing;
