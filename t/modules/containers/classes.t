use strict;
use warnings;
use Test::More;
use classes;

sub error_of { my $code = shift; return eval { $code->(); 1 } ? 'no error' : $@ }

my $ints = classes::Ints->new( 2, 7 );
$ints->push(8);
$ints->set( 0, 6 );
is_deeply [ $ints->size, $ints->get(0), $ints->pop, classes::ints($ints) ], [ 3, 6, 8, [ 6, 7 ] ], 'a vector object, and an array by value';
is( classes::Ints->new( [ 1, 2, 3 ] )->size, 3, 'an object made from Perl data' );
classes::grow($ints);
is $ints->get(2), 9, 'an object is passed by reference';
like error_of( sub { $ints->get(3) } ), qr/^IndexError[ ]vector[ ]index[ ]out[ ]of[ ]range/x, 'an index is checked';
like error_of( sub { classes::Ints->new->pop } ), qr/^IndexError[ ]pop[ ]from[ ]empty/x, 'and so is pop';
like error_of( sub { classes::Ints::size( [] ) } ), qr/^TypeError/x, 'a method needs an object';
like error_of( sub { classes::ints( [ 1, 'x' ] ) } ), qr/^RuntimeError[ ]Type[ ]error[ ]in[ ]argument[ ]1[ ]of[ ]ints[.].*\[1\]/x, 'SWIG\'s words, then the position';
isa_ok classes::early(), 'classes::Ints', 'a result that is wrapped before its %template';
is_deeply [ map { ref } @{ classes::rows( [ [1], $ints ] ) } ], [ ('classes::Ints') x 2 ], 'elements that have a class are objects';
ok( classes::Flags->new( 1, 1 )->get(0), 'vector<bool>' );
is_deeply classes::codes( [ 4, 5 ] ), [ 4, 5 ], 'specialize_std_vector';

{
    my $points = classes::Points->new(1);
    my $point  = $points->get(0);
    $point->{x} = 4;
    is $points->get(0)->{x}, 4, 'get refers to the element';
    undef $points;
    is $point->{x}, 4, 'and keeps its vector alive';
    is( classes::Pointers->new( [$point] )->get(0)->{x}, 4, 'a vector of pointers' );
}

my $holder = classes::Holder->new;
@{$holder}{qw(numbers weights)} = ( [1], [0.5] );
$holder->{numbers}->push(2);
is_deeply [ classes::ints( $holder->{numbers} ), $holder->{weights} ], [ [ 1, 2 ], [0.5] ], 'a member is an object only if it has a class';

my $names = classes::Names->new;
$names->push('a');
is_deeply classes::names($names), ['a'], 'a list';

my $queue = classes::Queue->new( [ 1 .. 5 ] );
$queue->setslice( 1, -1, $queue );
$queue->delslice( 0, 2 );
$queue->delitem(-1);
is_deeply [ $queue->size, $queue->front, $queue->getitem(-1), $queue->getslice( -2, 99 )->size, $queue->getslice( 3, 1 )->size ], [ 4, 2, 5, 2, 0 ], 'a deque';
like error_of( sub { classes::Queue->new->pop_back } ), qr/^IndexError/x, 'an empty deque';

my $ages = classes::ages( { b => 2, c => 3 } );
$ages->set( a => 1 );
$ages->del('c');
is_deeply [ $ages->keys, $ages->values, $ages->get('b'), !!$ages->has_key('c') ], [ [qw(a b)], [ 1, 2 ], 2, !!0 ], 'a map object';
like error_of( sub { $ages->get('z') } ), qr/^IndexError[ ]key[ ]not[ ]found/x, 'a missing key';
is( classes::Places->new->keys, 'mine', 'the user\'s own keys method comes first' );
is classes::entry( [ 1, 'x' ] )->{second}, 'x', 'a pair object';
is_deeply( classes::Unique->new( [ 2, 1, 2 ] )->values, [ 1, 2 ], 'a set object' );
is( classes::Two->new( [ 3, 4 ] )->get(1), 4, 'an array object' );

ok classes::is_null(undef) && classes::is_abstract_null(undef), 'incomplete and abstract elements';
like error_of( sub { classes::unordered_size( [] ) } ), qr/^TypeError/x, 'keys with no order are refused';
like error_of( sub { classes::sorted_size( { 1 => 1, 2 => 2 } ) } ), qr/^TypeError/x, 'and so is a comparator that cannot be made';
is classes::unmovable_count( classes::unmovables() ), 2, 'elements that cannot be copied leave the container opaque';
is classes::tree_count( classes::forest() ), 3, 'even if their class claims that they can';
like error_of( sub { my $tree = classes::Tree->new; $tree->{children} = $tree->{children} } ), qr/read-only/x, 'and such a member cannot be assigned';
is scalar @{ classes::plant() }, 2, 'but they are moved out of a temporary';
is_deeply classes::counted( [1] ), [1], 'a custom allocator';
is_deeply classes::descending( [ 1, 2 ] ), [ 2, 1 ], 'a custom comparator';
like ref classes::shorts(), qr/^_p_std__vectorT_short_t$/x, '%opaque_container';
is classes::short_count( classes::shorts() ), 2, 'which is accepted back';

done_testing;
