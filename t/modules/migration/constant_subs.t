use strict;
use warnings;
use Test::More;
use constant_subs;
no warnings 'once';

is_deeply [constant_subs::LIMIT, $constant_subs::LIMIT], [3, 4], q{-const leaves the scalar of a constant's name free};
is_deeply [constant_subs::Side_Right, constant_subs::Side::Right], [1, 1], 'a scoped enumerator has both names';
can_ok 'constant_subs', qw(TIEHASH FETCH STORE this);

done_testing;
