use strict;
use warnings;
use Math::BigInt;
use Math::Complex qw(cplx);
use Test::More;
use Checks 'dies_like';
use Leaks 'leaks_nothing';
use scalars;

my $int = scalars::Int->new;
$int->assign(4);
is_deeply [ map { scalars::peek($_) } 3, $int, undef, Math::BigInt->new(9) ], [ 3, 4, -1, 9 ], 'INPUT takes a value, a pointer or NULL';
is scalars::bump(1),           2,   'INOUT returns the value';
is scalars::bump($int)->value, 5,   'or the pointer that it was given';
is scalars::initial(),         'n', 'a char as OUTPUT';
my $half = 3;
scalars::halve( \$half );
is $half, 1.5, 'REFERENCE';
dies_like sub { scalars::halve(3) }, qr/^TypeError .*a reference to a scalar/, 'needs a reference';

ok eval { scalars::checked( 1, -1, 0, $int ); 1 }, 'constraints let good values by';
dies_like sub { scalars::checked( 0, 1, 0, $int ) },  qr/^ValueError Expected a positive value/, 'one applied to a typedef';
dies_like sub { scalars::checked( 1, 0, 0, $int ) },  qr/^ValueError Expected a nonzero value/,  'one by name';
dies_like sub { scalars::checked( 1, 1, 0, undef ) }, qr/^NullReferenceError/,                   'NONNULL for any pointer';

my $largest = Math::BigInt->new(2)**( 8 * scalars::fastest_size() - 1 ) - 1;
is scalars::fastest("$largest"), "$largest", 'a platform type has its true width';
is scalars::imaxdiv( 7, 2 )->{rem}, 1, 'inttypes.i';
dies_like sub { scalars::imaxdiv( 7, 0 ) }, qr/^ZeroDivisionError/, 'does not trap';
cmp_ok abs( scalars::cos($scalars::M_PI) + scalars::log($scalars::M_E) ), '<', 1e-12, 'math.i';
is scalars::from_windows(-5), 5, 'windows.i';

$scalars::heading = 10;
is scalars::opposite($scalars::heading), 190, 'typemaps made from conversion fragments';
dies_like sub { scalars::opposite('north') }, qr/^TypeError in method 'opposite', argument 1/, 'report failure';
is_deeply [ map { scalars::or_zero($_) } 7, 'seven' ], [ 7, 0 ], 'SWIG_As';
is_deeply [ scalars::echo("a\0b") ], [ "a\0b\0", 0.5 ], 'SWIG_AsCharPtrAndSize counts the terminator';
dies_like sub { scalars::echo(1) }, qr/no string/, 'and takes no number';

is_deeply [ map { scalars::times_i($_) } [ 1, 2 ], cplx( 3, 4 ), 5 ], [ [ -2, 1 ], [ -4, 3 ], [ 0, 5 ] ], 'complex numbers';
$scalars::impedance = [ 0.5, -1 ];
is_deeply $scalars::impedance, [ 0.5, -1 ], 'in a variable';
dies_like sub { scalars::times_i( [1] ) }, qr/^ValueError .*expected 2 elements, got 1/, 'have two parts';

leaks_nothing sub { scalars::echo('text'); scalars::times_i( cplx( 1, 2 ) ); scalars::opposite('north') }, 'nothing leaks';

done_testing;
