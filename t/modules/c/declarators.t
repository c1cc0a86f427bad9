use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use declarators;

subtest 'function pointers' => sub {
    my $minus = declarators::operation(q{-});
    is ref $minus, '_p_f_int_int__int', 'a function that returns one';
    is(declarators->can($_)->($minus), 5, $_) for qw(by_pointer by_function_type by_plain_declarator);
    $declarators::chosen = declarators::operation(q{+});
    is declarators::by_pointer($declarators::chosen), 9, 'a variable that holds one';
    is declarators::parenthesized(1), 2, 'redundant parentheses';
};

subtest 'arrays and typedefs' => sub {
    is declarators::sum($declarators::triple), 15, 'an array typedef';
    is declarators::first($declarators::triple), 4, 'decays through a chain of typedefs';
    is declarators::corner($declarators::grid), 6, 'two dimensions';
    is declarators::row_start(declarators::second_row()), 4, 'a pointer to an array';
    dies_like sub { declarators::first($declarators::grid) }, qr/^TypeError/, 'which is no pointer to an element';
    is declarators::word(declarators::words(), 1), 'one', 'an array of pointers';
    is_deeply [map { declarators::first($_) } $declarators::to_one, $declarators::pair], [$declarators::one, 8], 'several in one declaration';
};

subtest specifiers => sub {
    is declarators::shuffled(2, 3), 5, 'in any order';
    is declarators::decorated(0, 'A'), 65, 'attributes and restrict';
    ok declarators::is_even(2) && !declarators::is_even(3), '_Bool';
    is declarators::fixed_part(3), 3, 'varargs';
    is declarators::reversed($declarators::SOUTH), ord 'N', 'a typedef of an anonymous enum';
    is $declarators::BOTH, ord('N') - 1, 'enumerators from enumerators';
};

subtest structs => sub {
    my $flags = declarators::Flags->new;
    @{$flags}{qw(ready level delta)} = (1, 7, -3);
    is_deeply [@{$flags}{qw(ready level delta)}], [1, 7, -3], 'bit-fields';

    my $figure = declarators::Figure->new;
    isa_ok $figure, 'declarators::Figure', 'the typedef names the class, and its object';
    $figure->{kind}         = $declarators::SQUARE;
    $figure->{size}{radius} = 1.5;
    $figure->{corner}{y}    = 4;
    is "$figure->{kind} $figure->{size}{radius} $figure->{corner}{y}", '1 1.5 4', 'nested enum, union and struct';
    is ref $figure->{size}, 'declarators::Shape_size', 'a nameless type is named for the tag around it and its member';
    @{$figure}{qw(green id)} = (200, 3);
    is declarators::green_of($figure) . " $figure->{alias}", '200 3', 'members of anonymous structs and unions';
    $figure->{measure} = declarators::operation(q{+});
    is declarators::by_pointer($figure->{measure}), 9, 'a function pointer member';
    $figure->{next} = declarators::Figure->new;
    is $figure->{next}{next}, undef, 'a struct that points to its own kind';
    is(declarators::Packet->new->{length}, 0, 'a flexible array member');
};

subtest '%extend' => sub {
    my $corner = declarators::Corner->new(3, -4);
    is $corner->distance . q{ } . $corner->distance(10), '7 70', 'constructor, and a method with a default argument';
    is declarators::Corner::dimensions(), 2, 'a static method';
    $corner->{doubled_x} = 10;
    is "$corner->{x} $corner->{doubled_x}", '5 10', 'a computed member';
    undef $corner;
    is $declarators::corners_freed, 1, 'the destructor';
};

done_testing;
