use strict;
use warnings;
use Test::More;
use Checks 'dies_like';
use Leaks 'leaks_nothing';
use memory;

my $ints = memory::new_ints(2);
memory::ints_setitem( $ints, 1, 7 );
is_deeply [ map { memory::ints_getitem( $ints, $_ ) } 0, 1 ], [ 0, 7 ], 'an array starts as zeroes';
dies_like sub { memory::ints_setitem( $ints, 2, 1 ) }, qr/^IndexError .*index 2 is outside an array of 2/, 'and knows its length';
dies_like sub { memory::ints_getitem( undef, 0 ) }, qr/invalid null reference/, 'NULL is no array';
memory::delete_ints($ints);
dies_like sub { memory::ints_getitem( $ints, 0 ) }, qr/destroyed/, 'nor is a deleted one';
dies_like sub { memory::delete_ints($ints) },       qr/destroyed/, 'which is not freed twice';
is memory::ints_getitem( $memory::primes, 2 ), 5, 'an array from C has no known bounds';

my $points = memory::new_points(2);
my $point  = memory::Point->new;
$point->{y} = 4;
memory::points_setitem( $points, 1, $point );
is memory::points_getitem( $points, 1 )->{y}, 4, 'an array of structs';
dies_like sub { memory::points_getitem( $points, 2 ) }, qr/^IndexError/, 'has bounds too';
memory::delete_points($points);

my ( $chars, $words ) = ( memory::new_chars(2), memory::new_words(1) );
memory::chars_setitem( $chars, 0, 'c' );
memory::words_setitem( $words, 0, "w$_" ) for 1;
is_deeply [ memory::cdata( $chars, 2 ), memory::words_getitem( $words, 0 ) ], [ "c\0", 'w1' ], 'arrays of char and of strings';
is memory::last_byte($chars), ord 'c', 'a block of char passes for its string';
dies_like sub { memory::delete_chars('text') }, qr/^TypeError/, 'a Perl string is not freed';
memory::delete_chars($chars);
memory::delete_words($words);

my $doubles = memory::Doubles->new(3);
$doubles->setitem( $_, $_ + 0.5 ) for 0 .. 2;
is memory::total( $doubles, 3 ), 4.5, 'an array object passes for a pointer';
my $view = memory::Doubles::frompointer( $doubles->cast );
undef $doubles;
is $view->getitem(2), 2.5, 'a view keeps the array alive';
dies_like sub { $view->getitem(3) }, qr/^IndexError/, 'and shares its bounds';

my $intp = memory::copy_intp(21);
memory::twice($intp);
is memory::intp_value($intp),        42,                'pointer functions';
is ref memory::as_unsigned($intp), '_p_unsigned_int', 'a cast';
memory::delete_intp($intp);
dies_like sub { memory::intp_assign( undef, 1 ) }, qr/invalid null reference/, 'NULL is not written through';
my $int = memory::Int->new;
$int->assign(4);
memory::twice($int);
is $int->value, 8, 'a pointer class';

my $shorts = memory::calloc_short(2);
memory::memmove( $shorts, pack 's*', 1, -2 );
is_deeply [ unpack 's*', memory::cdata_short( $shorts, 2 ) ], [ 1, -2 ], 'raw memory in and out';
dies_like sub { memory::memmove( $shorts, 'x' x 5 ) }, qr/^IndexError/, 'no writing past a block';
dies_like sub { memory::cdata( $shorts, 5 ) },         qr/^IndexError/, 'no reading past it';
my $longer = memory::realloc_short( $shorts, 3 );
memory::memmove( $longer, 'abcdef' );
is memory::cdata( $longer, 6 ), 'abcdef', 'realloc counts items';
dies_like sub { memory::free_short($shorts) }, qr/destroyed/, 'and retires the old pointer';
memory::free_short($longer);
is $memory::sizeof_short, length pack( 's', 0 ), 'sizeof';
my ( $untyped, $pointers ) = ( memory::malloc_void(1), memory::malloc_intp() );
is_deeply [ map {ref} $untyped, $pointers ], [qw(_p_void _p_p_int)], 'void, and a type with a name of its own';
memory::free_void($untyped);
memory::free_intp($pointers);

is memory::last_byte("a\0\1"), 1, 'binary input';
dies_like sub { memory::last_byte( 'x' x 256 ) }, qr/^OverflowError/, 'whose length must fit';
is memory::fill_bounded(), '12345',  'bounded output needs no terminator';
is memory::fill_chunk(),   "\0x\0", 'a chunk';
my $text = 'text';
is_deeply [ memory::mark_small($text), memory::mark($text), memory::grow($text), $text ], [ '#ext', '#ext', 'text!!', 'text' ],
  'a mutable string is a copy';
dies_like sub { memory::mark_small('large') }, qr/^TypeError .*no longer than 4/, 'within its bound';
is memory::fill_most(3), 'mmm', 'output of a given size';
dies_like sub { memory::fill_most($_) }, qr/^OverflowError/, "which cannot be $_" for -1, 2**31;
is_deeply [ map { memory::claim( 3, $_ ) } 2, 99, -1 ], [ 'ss', 'sss', q{} ], 'a reported size is believed within the buffer';
is_deeply [ memory::make(1), memory::make(0), memory::make_block() ], [ 'made', "\0\0" ], 'allocated output';
dies_like \&memory::refuse, qr/refused/, 'a call may fail after allocating';
is $memory::released, 3, 'and everything is released';
is_deeply [ memory::smile("\xE9"), memory::fill_wide(2) ], [ "\xE9\x{263A}", "\x{3B1}\x{3B1}" ], 'wide strings';

my @words = ( 'one', 2 );
is_deeply [ map { memory::scribble( \@words, $_ ) } 0 .. 2 ], [ '#ne', '2', undef ], 'argv ends in NULL';
is $words[0], 'one', 'and is a copy';
dies_like sub { memory::scribble( [ 'a', undef ], 0 ) }, qr/^TypeError .*a string at index 1, got undef/, 'a bad word is located';

leaks_nothing sub { memory::Doubles::frompointer( memory::Doubles->new(9)->cast )->getitem(9) }, 'arrays do not leak';
leaks_nothing sub { memory::grow( memory::make(1) ); memory::smile('a'); memory::refuse() }, 'nor do strings';
leaks_nothing sub { memory::scribble( [ 'a', 'b' ], 'bad' ) }, 'nor argv, when a later argument fails';

done_testing;
