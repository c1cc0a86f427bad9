use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use classes;

subtest members => sub {
    my $stack = classes::Stack->new;
    $stack->push($_) for 3, 4;
    is $stack->doubled->pop . $stack->top . $stack->{depth}, '442', 'methods, references and data';
    is classes::bottom($stack), 3, 'a friend';
    is classes::Stack::capacity() . $classes::Stack::LIMIT . $classes::Stack::made, '881', 'static members';
    $classes::Stack::made = 10;
    classes::Stack->new;
    is $classes::Stack::made, 11, 'a static variable is shared';
    is "$classes::Stack::ELASTIC $classes::Stack::Order_Down", '1 2', 'enums, plain and scoped';
    is(classes::Node->new->{value}, 6, 'a nested class');
    ok !$stack->can('guarded') && !$stack->can('swig_values_get'), 'only what is public';
    is(classes::Stack->new($stack)->top, 4, '%copyctor');

    my $low = classesc::new_Stack();
    classesc::Stack_push($low, 7);
    is classesc::Stack_depth_get($low) . classesc::Stack_capacity(), '18', 'the low-level package';
};

subtest construction => sub {
    ok !classesc->can("new_$_"), "$_ has no constructor" for qw(Abstract StillAbstract Hidden);
    is classes::sides_of(classes::Triangle->new), 3, 'a class that is no longer abstract has';
    dies_like sub { classes::Deleted->new }, qr/Usage/, 'a deleted constructor';
    ok !classes::Deleted->new(1)->can('refuse'), 'a deleted method';
    is classes::Hidden::instance()->{id}, 4, 'a private destructor';
    is classes::next_ticket(classes::Ticket->new(1))->{number}, 2, 'by value, with no default constructor and no assignment';
    dies_like sub { classes::sides_of(undef) }, qr/invalid null reference/, 'a reference cannot be undef';
};

subtest inheritance => sub {
    my $both = classes::Amphibian->new;
    isa_ok $both, "classes::$_" for qw(Car Boat Vehicle);
    @{$both}{qw(wheels masts)} = (6, 1);
    is classes::masts_of($both) . $both->sail, '11', 'the pointer is adjusted for a second base';
    is classes::wheels_of($both), 6, 'and for a virtual one';
    is classes::as_vehicle($both)->medium, 'both', 'a virtual call';
    is $both->secret, 9, 'using makes a protected method public';
    is(classes::Raft->new->sail, 2, 'or one of a private base');
    dies_like sub { classes::masts_of($_->new) }, qr/^TypeError/, "a $_ is no Boat" for qw(classes::Car classes::Raft);
    is classes::read_member($both, classes::doors_member()), 4, 'a pointer to a data member';
    is classes::call_member($both, $classes::SAIL), 1, 'a pointer to a method';
};

is classes::measure(classes::Ruler->new), 12, 'namespaces, aliases and trailing return types';

done_testing;
