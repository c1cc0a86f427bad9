use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use templates;

my $words = templates::Words->new;
$words->set($_, "w$_") for 0, 1;
is $words->last . templates::Words::width(), 'w12', 'a default parameter, and %extend for every instance';
is templates::both($words), 'w0w1', 'an alias template names the same type';

my $triple = templates::Triple->new;
$triple->set($_, $_ + 1.5) for 0 .. 2;
is $triple->first_as_int, 1, 'a member template';
is templates::middle($triple), 2.5, 'arguments are compared by value';
dies_like sub { templates::middle($words) }, qr/^TypeError/, 'instances are distinct types';

my $matrix = templates::Matrix->new;
$matrix->set(1, $triple);
is $matrix->get(1)->last, 3.5, 'an instance of an instance';
isa_ok(templates::Colour->new, 'templates::Triple');

is templates::IntTraits::name(), 'value', 'the primary template';
is templates::PointerTraits::pointee(), 'value', 'a partial specialization';
is templates::BoolTraits::bits(), 1, 'a full one';
is templates::larger(9, 10) . templates::larger('pear', 'apple'), '10pear', 'function templates overload';
is(templates::Entry->new->count(1, 'a', 0.5), 3, 'a parameter pack');

done_testing;
