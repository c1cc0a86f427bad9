use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use sqlite;

is sqlite::libversion(), $sqlite::SQLITE_VERSION, 'a function and a constant';
is $sqlite::sqlite3_version, $sqlite::SQLITE_VERSION, 'an array variable of unknown size';
is $sqlite::SQLITE_IOERR_READ, $sqlite::SQLITE_IOERR | 1 << 8, 'a constant made from another';

my ($status, $database) = sqlite::open(':memory:');
is $status, $sqlite::SQLITE_OK, 'open';
is sqlite::exec($database, q{create table t (n, s); insert into t values (1, 'one')}, undef, undef, undef), $sqlite::SQLITE_OK, 'exec';

($status, my $query) = sqlite::prepare_v2($database, 'select n + ?, s from t', -1, undef);
sqlite::bind_int64($query, 1, '9007199254740992');
is sqlite::step($query), $sqlite::SQLITE_ROW, 'a row';
is sqlite::column_int64($query, 0), '9007199254740993', 'all 64 bits';
is sqlite::column_text($query, 1), 'one', 'text';
dies_like sub { sqlite::step($database) }, qr/^TypeError/, 'handles are typed';
sqlite::finalize($query);

is_deeply [sqlite::prepare_v2($database, 'nonsense', -1, undef)], [$sqlite::SQLITE_ERROR, undef], 'a failure';
like sqlite::errmsg($database), qr/syntax error/, 'and its message';
is sqlite::vfs_find(undef)->{zName}, 'unix', 'a struct that the library owns';
is sqlite::close($database), $sqlite::SQLITE_OK, 'close';

done_testing;
