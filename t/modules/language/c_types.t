use strict;
use warnings;
use Test::More;
use c_types;

is c_types::successor(41), 42, 'a later typedef gives meaning to an earlier use';

my $tagged = c_types::Tagged->new;
$tagged->{id} = 4;
is $tagged->doubled, 8, 'a struct goes by its typedef name, and %extend may come first';

my $entry = c_types::Record->new;
$entry->{value}{halves}{low} = 7;
is $entry->{value}{halves}{low}, 7, 'unnamed types nest';
isa_ok $entry->{value}{halves}, 'c_types::Record_value_halves';
isa_ok $entry->{levels},        'c_types::Record_levels';
isa_ok $entry->{named},         'c_types::Named';
$entry->{state} = $c_types::BUSY;
is $entry->{state}, 5, 'an enum in a struct belongs to the module';

ok !c_types::Frozen->can('swig_fixed_set'), 'a struct whose only name is const is read-only';

is c_types::apply( $c_types::negate_pointer, 3 ), -3, '%callback';
is c_types::sum( 1, 2, 3 ),                       6,  '%varargs';
is c_types::sum(1),                               1,  'with its defaults';

is "$c_types::MASK $c_types::HUGE_COUNT $c_types::GREETING", '4294967295 5000000001 hello', 'constants keep their values';

done_testing;
