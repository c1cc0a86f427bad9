use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use procedural;

subtest functions => sub {
    is procedural::gcd(12, 18), 6, 'integers, under the name that %rename gave';
    is procedural::mean(1, '2'), 1.5, 'floats and numeric strings';
    is procedural::low_byte('18446744073709551615'), 255, '64 bits';
    is procedural::next_letter('a'), 'b', 'char is a string of one';
    is procedural::or_default(undef), 'default', 'undef is NULL';
    is_deeply [procedural::nothing()], [undef], 'and NULL is undef';
    is_deeply [procedural::idle()], [], 'void is an empty list';
    is procedural::shout('hey'), 'hey!', '%newobject on a string';
    ok !procedural->can($_), "$_ is not wrapped" for qw(internal_only greatest_common_divisor);
    dies_like sub { procedural::gcd(1) }, qr/^RuntimeError Usage: gcd\(a, ?b\)/, 'too few arguments';
    dies_like sub { procedural::gcd(1, 'x') }, qr/^TypeError in method 'gcd', argument 2 of type 'int'/, 'not a number';
    dies_like sub { procedural::gcd(2**40, 1) }, qr/^OverflowError in method 'gcd', argument 1/, 'out of range';
};

subtest variables => sub {
    $procedural::gain += 1;
    is procedural::gain_in_c(), 2.5, 'C sees what Perl assigns';
    procedural::double_gain();
    is $procedural::gain, 5, 'Perl sees what C assigns';
    is $procedural::label, undef, 'a null string';
    ($procedural::label, $procedural::motto, $procedural::code) = qw(first upward xyz);
    is "$procedural::label $procedural::motto $procedural::code", 'first upward xyz', 'strings are copied';
    dies_like sub { $procedural::code = 'too long' }, qr/^TypeError/, 'a char array has a limit';
    is procedural::level_at($procedural::levels, 2), 3, 'an array is a pointer';
    dies_like sub { $procedural::gain = 'x' }, qr/^TypeError in variable 'gain' of type 'double'/, 'a bad value';
    dies_like sub { $procedural::capacity = 1 }, qr/read-only/, 'const';
    dies_like sub { $procedural::serial = 1 }, qr/read-only/, '%immutable with a name';
    dies_like sub { $procedural::frozen = 0 }, qr/read-only/, '%immutable until %mutable';
    $procedural::thawed = 3;
    is "$procedural::capacity $procedural::serial $procedural::frozen $procedural::thawed", '12 77 1 3', 'only the last changed';
};

subtest constants => sub {
    my %expected = (
        ANSWER => 42, MASK => 31, RATIO => 0.25, TITLE => 'two parts', NEWLINE => "\n", DERIVED => 80, THIRD => 1 / 3,
        HUGE_COUNT => '18446744073709551615', VENDOR => 'acme', RED => 0, BLUE => 6, INT_BYTES => length pack 'i', 0,
    );
    is ${ $procedural::{$_} }, $expected{$_}, $_ for sort keys %expected;
    ok !exists $procedural::{$_}, "$_ is no constant" for qw(NOT_A_VALUE TWICE);
    dies_like sub { $procedural::ANSWER = 2 }, qr/read-only/, 'constants are read-only';
    is procedural::after($procedural::GREEN), $procedural::BLUE, 'enums are integers';
    is procedural::combine($procedural::GCD, 8, 12), 4, 'a function pointer';
};

subtest pointers => sub {
    my ($tank, $again, $other) = map { procedural::tank_at($_) } 0, 0, 1;
    is ref $tank, '_p_Tank', 'blessed into the mangled type';
    is procedural::litres($other), 20, 'accepted through a typedef';
    ok $$tank == $$again && $$tank != $$other, 'compared by dereferencing';
    is procedural::tank_at(2), undef, 'NULL is undef';
    is procedural::litres(undef), -1, 'undef is NULL';
    is procedural::is_null($tank), 0, 'void * takes any pointer';
    dies_like sub { procedural::litres($_) }, qr/^TypeError in method 'litres', argument 1 of type 'TankHandle'/, 'nothing else will do'
        for $procedural::levels, 'text', {};
};

subtest structs => sub {
    my ($site, $spot) = (procedural::new_Site(), procedural::new_Spot());
    is procedural::Spot_x_get($spot), 0, 'a new struct is zeroed';
    procedural::Spot_x_set($spot, 7.5);
    procedural::Site_spot_set($site, $spot);
    procedural::Site_beacon_set($site, procedural::Site_spot_get($site));
    procedural::Spot_x_set($spot, 1);
    is procedural::Spot_x_get(procedural::Site_beacon_get($site)), 7.5, 'a struct member is copied in, and read as a pointer';
    procedural::Site_name_set($site, $_) for qw(old new);
    procedural::Site_tag_set($site, 'abc');
    is procedural::Site_name_get($site) . procedural::Site_tag_get($site), 'newabc', 'string members';
    procedural::Site_readings_set($site, $procedural::levels);
    is procedural::level_at(procedural::Site_readings_get($site), 1), 2, 'an array member is copied from a pointer';
    ok(procedural->can('Site_fixed_get') && !procedural->can('Site_fixed_set'), 'a const member has no setter');

    my $further = procedural::moved($spot, 2);
    is_deeply [map { procedural::Spot_x_get($_) } $spot, $further], [1, 3], 'by value, both ways';
    is $$procedural::current, 0, 'a pointer variable that is NULL refers to 0';
    $procedural::origin  = $further;
    $procedural::current = $procedural::origin;
    is procedural::Spot_x_get($procedural::current), 3, 'struct and pointer variables';

    my $cell = procedural::new_Cell();
    procedural::Cell_whole_set($cell, 9);
    is procedural::Cell_whole_get($cell), 9, 'a union';
    procedural::delete_Cell($cell);
    procedural::delete_Spot($spot);
    ok !procedural::Spot->can('new'), '-noproxy makes no classes';
};

done_testing;
