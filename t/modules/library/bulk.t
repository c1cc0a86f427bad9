use strict;
use warnings;
use Test::More;
use Checks 'dies_like';
use Leaks 'leaks_nothing';
use Tie::Array;
use bulk;

my $upgraded = "\0\xFF";
utf8::upgrade($upgraded);
is_deeply [ map { bulk::byte_sum($_) } "\0\xFF", $upgraded ], [ 255, 255 ], 'equal strings are equal bytes';
dies_like sub { bulk::byte_sum("\x{100}") },      qr/^ValueError .*wide character/, 'a wide character is no byte';
dies_like sub { bulk::byte_sum( 'x' x 40_000 ) }, qr/^OverflowError/,               'the length must fit';
is_deeply [ map { bulk::size_first($_) } 'abc', undef ], [ 3, -1 ], 'the length first, and NULL';
my $secret = 'secret';
bulk::wipe($secret);
is $secret, 'secret', 'C writes only to a copy';

is bulk::stamp(3), "s\0\0", 'a whole buffer';
dies_like sub { bulk::stamp( ~0 ) }, qr/^MemoryError/, 'an impossible size is an exception';
is_deeply [ map { bulk::get_name($_) } 9, 3, 0 ], [ 'nacre', 'nac', q{} ], 'a text buffer';
is_deeply [ map { [ bulk::receive( 3, $_ ) ] } 2, -1, 9 ], [ [ 2, 'rr' ], [ -1, q{} ], [ 9, 'rrr' ] ], 'the result counts the bytes';
is bulk::produce(6), 'ppp', 'a size that C updates';

is_deeply [ map { bulk::kind($_) } [ 1, 2 ], [ 1, 2.5 ], [] ], [qw(ints doubles none)], 'arrays choose an overload by their elements';
is_deeply bulk::negate( [ 1, '-32767' ] ), [ -1, 32_767 ], 'an array in and out';
dies_like sub { bulk::negate( [ 1, 40_000 ] ) }, qr/^OverflowError .*at index 1, got 40000/, 'a bad element is located';
dies_like sub { bulk::negate( {} ) },            qr/^TypeError .*a reference to an array/,   'a hash is no array';
tie my @tied, 'Tie::StdArray';
@tied = ( 3, 4 );
is_deeply bulk::negate( \@tied ), [ -3, -4 ],                                         'a tied array';
is_deeply bulk::make_masks(2),    [qw(18446744073709551615 18446744073709551614)], 'an array out, exactly';
is_deeply bulk::make_flags(5),    [ !1, 1 ],                                          'with a length that C updates';
is_deeply bulk::swap_pair( [ 0.5, 2 ] ), [ 2, 0.5 ], 'arrays of fixed size';
dies_like sub { bulk::swap_pair( [1] ) }, qr/^ValueError .*expected 2 elements, got 1/, 'take just that many';

{
    my ( $ok, $session, $rest ) = bulk::open_session('abc');
    is_deeply [ ref $session, $rest, $bulk::sessions ], [ 'bulk::Session', 'bc', 1 ], 'a handle and a string as results';
}
is $bulk::sessions, 0, 'an owned handle is destroyed';
is_deeply [ bulk::open_session(q{}) ], [ !1, undef, undef ], 'NULL is undef';

my $error = eval { bulk::refuse(9); 1 } ? undef : $@;
is_deeply [ $error->isa('bulk::logic_error'), $error->what ], [ 1, 'too long' ], 'standard exceptions as classes';

leaks_nothing sub { bulk::refuse(999) }, 'a buffer is freed when the function throws';
leaks_nothing sub { bulk::open_session('abc'); bulk::make_masks(9); bulk::receive( 999, 'bad' ) }, 'buffers do not leak';
leaks_nothing sub { bulk::negate( [ 1 .. 9, 'bad' ] ) }, 'nor does half an array';

done_testing;
