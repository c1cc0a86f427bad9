use strict;
use warnings;
use Test::More;
use Tie::Array;
use Tie::Hash;
use Tie::Scalar;
use Leaks 'leaks_nothing';
use data;

sub item { return data::Item->new(shift) }
sub ids { return [ map { $_ && $_->{id} } @{ +shift } ] }
sub error_of { my $code = shift; return eval { $code->(); 1 } ? 'no error' : $@ }

is_deeply data::integers( [ 1, '2', -3.0 ] ), [ 1, 2, -3 ], 'a vector';
is_deeply data::integers( [] ), [], 'an empty one';
is_deeply data::wide( ['18446744073709551615'] ), ['18446744073709551615'], 'a typedef, with exact 64-bit elements';
is_deeply data::flags( [ 1, 0, 'yes' ] ), [ 1, q{}, 1 ], 'vector<bool>';
is_deeply data::letters( [qw(a b)] ), [qw(a b)], 'a deque of char';
is_deeply data::suits( [7] ), [7], 'a list of enums';
is_deeply data::ordered( [qw(b a b)] ), [qw(a b)], 'a set';
is_deeply data::unordered( [ 4, 4 ] ), [4], 'an unordered set';
is_deeply data::triple( [ 1, 2.5, 3 ] ), [ 1, 2.5, 3 ], 'an array';
is_deeply ids( data::couple( [ item(1), item(2) ] ) ), [ 1, 2 ], 'an array of a class with no default constructor';
is_deeply data::repeated( [ [ 1, 'a' ], [ 1, 'b' ] ] ), [ [ 1, 'a' ], [ 1, 'b' ] ], 'a multimap is pairs';
is data::by_item( [ [ item(5), 6 ] ] )->[0][0]{id}, 5, 'and so is a map whose keys are objects';
is data::table( { k => [ [], [ item(3) ] ] } )->{k}[1][0]{id}, 3, 'containers nest';
is_deeply data::c_strings( [ 'a', undef, 3 ] ), [ 'a', undef, 3 ], 'C strings';
is_deeply data::bytes( ["\xe9\0z"] ), ["\xe9\0z"], 'strings are bytes';
is_deeply data::characters( { "\x{263a}" => "\xe9" } ), { "\x{263a}" => "\xe9" }, 'or characters, keys too';
{
    my $result = data::record( [ 1, 'x', [ item(2), undef ] ] );
    is_deeply [ @{$result}[ 0, 1 ], $result->[2][0]{id}, $result->[2][1] ], [ 1, 'x', 2, undef ], 'a tuple, a pair and an optional';
    my $item = item(1);
    data::pointers( [$item] )->[0]{id} = 9;
    is_deeply ids( data::pointers( [ $item, undef ] ) ), [ 9, undef ], 'pointers refer to the objects themselves';
}

is data::sum( [ 1 .. 100 ] ), 5050, 'a const reference';
is_deeply [ data::count( [1] ), data::count(undef) ], [ 1, -1 ], 'a const pointer';
is data::consume( [qw(a b)] ), 2, 'an rvalue reference';
{
    my ( @numbers, %counts );
    data::grow( \@numbers ) for 1 .. 2;
    data::tally( \%counts ) for 1 .. 2;
    is_deeply [ \@numbers, \%counts ], [ [ 0, 1 ], { calls => 2 } ], 'changes through a reference or a pointer are written back';
    is data::same( \@numbers ), \@numbers, 'a function that returns its argument returns the data';
    my @items = ( item(1), item(2) );
    data::reverse( \@items );
    is_deeply [ ids( \@items ), $data::Item::alive ], [ [ 2, 1 ], 2 ], 'and keep the Perl objects that own the elements';
}

is_deeply data::temperatures( { 1 => [20.5] } ), { 1 => ['20.5C'] }, 'elements with only typemaps of the user\'s';
like error_of( sub { data::temperatures( { 4 => [ 1, 'hot' ] } ) } ), qr/^not[ ]a[ ]temperature.*[{]4[}]\[1\]/x, 'whose errors are located';
is data::joined( [qw(a b)] ), 'ab', 'what such a typemap allocates lasts for the call';
is data::labels_held(), 0, 'and its freearg runs';

{
    my $shelf = data::Shelf->new;
    is_deeply [ $shelf->{counts}, $shelf->{note} ], [ [ 1, 2 ], undef ], 'members';
    @{$shelf}{qw(counts items note)} = ( [5], { a => [ item(4) ] }, 'n' );
    is_deeply [ $shelf->view, $shelf->{items}{a}[0]{id}, $shelf->{note} ], [ [5], 4, 'n' ], 'take Perl data';
    data::grow( $shelf->edit );
    is data::sum( $shelf->edit ), 6, 'a result by mutable reference is the container itself';
    like error_of( sub { $shelf->{names} = ['a'] } ), qr/^TypeError/x, 'a member may not point into Perl\'s strings';
    push @{ $data::words = [ @{$data::words}, 'b' ] }, 'only in the copy';
    is_deeply [ $data::words, $data::squares, $data::PAIR ], [ [qw(a b)], { 2 => 4 }, [ 1, 1 ] ], 'globals and constants';
}

is_deeply [ map { data::kind($_) } [1], [ 1, 2.5 ], [ 1, 'a' ], [ item(1) ], [ 1, [2] ], { a => 1 }, item(1), undef, 1 ],
    [qw(integers numbers strings items pair map item optional int)], 'every element counts in choosing an overload';
like error_of( sub { data::kind( [ {} ] ) } ), qr/^No[ ]matching[ ]function/x, 'or in refusing them all';

my @failures = (
    [ sub { data::integers( [ 1, 'x' ] ) }, 'element [1]: expected an integer, got "x"' ],
    [ sub { data::integers( [ 2**40 ] ) }, 'OverflowError' ],
    [ sub { my @holes; $holes[1] = 'a'; data::bytes( \@holes ) }, 'element [0]: expected a string, got undef' ],
    [ sub { data::integers( {} ) }, 'expected an array reference, got a reference to HASH' ],
    [ sub { data::table( item(1) ) }, 'expected a hash reference' ],
    [ sub { data::table( { k => [ [ item(1) ], [ item(2), 3 ] ] } ) }, 'element {k}[1][1]: expected an object of class data::Item' ],
    [ sub { data::table( { k => [ [ item(1), item(13) ] ] } ) }, 'unlucky' ],
    [ sub { data::triple( [ 1, 2 ] ) }, 'expected an array of 3 elements, got one of 2' ],
    [ sub { data::record( [ 1, 'x', [ item(2), 'y' ] ] ) }, 'element [2][1]: expected a number' ],
    [ sub { data::couple( [ item(1), undef ] ) }, 'invalid null reference' ],
    [ sub { data::repeated( [1] ) }, 'element [0]: expected an array reference' ],
    [ sub { $data::words = [ [] ] }, q{in variable 'words'} ],
);
like error_of( $_->[0] ), qr/\Q$_->[1]\E/x, $_->[1] for @failures;
leaks_nothing sub { error_of( $_->[0] ) for @failures }, 'a failure leaks nothing';
leaks_nothing sub { data::table( { k => [ [ item(1) ] ] } ); data::temperatures( { 1 => [2] } ); data::joined( ['a'] ); data::reverse( [ item(1) ] ) },
    'nor does success';

{
    tie my @tied, 'Tie::StdArray';
    tie my %tied, 'Tie::StdHash';
    my @plain = (1);
    @tied = ( 3, 4 );
    %tied = ( calls => 1 );
    tie $plain[1], 'Tie::StdScalar';
    $plain[1] = 5;
    is_deeply [ data::sum( \@tied ), data::sum( \@plain ), data::kind( \@tied ) ], [ 7, 6, 'integers' ], 'tied arrays and elements';
    data::grow( \@tied );
    data::tally( \%tied );
    is_deeply [ [@tied], {%tied} ], [ [ 3, 4, 2 ], { calls => 2 } ], 'are written back to';

    my $fetch = sub { @plain = (); return 1 };
    no warnings 'redefine';
    local *Tie::StdScalar::FETCH = sub { $fetch->() };
    push @plain, 2;
    like error_of( sub { data::bytes( \@plain ) } ), qr/\[2\].*undef/x, 'an array that is emptied meanwhile';
    my @items = ( item(1) );
    tie $items[1], 'Tie::StdScalar';
    $fetch = sub { die "fetch\n" };
    is error_of( sub { data::table( { k => [ [ item(2) ], \@items ] } ) } ), "fetch\n", 'an element that dies';
}
is $data::Item::alive, 0, 'no element is left over, whatever failed';

done_testing;
