## no critic (ProhibitNoWarnings, RequireFinalReturn, RequireArgUnpacking)
use strict;
use warnings;
no warnings 'once';
use B::Deparse;
use Scalar::Util 'dualvar';
use Test::More;
use Checks qw(dies_like number_from tied_to output_of);
use Leaks 'leaks_nothing';
use scalars;

my ($LARGEST, $SMALLEST) = qw(18446744073709551615 -9223372036854775808);

is scalars::add($_, 0), 0 + $_, 'a numeric string converts as in Perl' for ' 12', "12\n", '+3', '1e3', '4.0', '0 but true', '-0', !1, dualvar(5, '7'), dualvar(5e0, '7');
dies_like sub { scalars::add(0, $_) }, qr/^TypeError in method 'add', argument 2 of type 'int': expected an integer, got /, 'no integer is refused'
    for '3 apples', '0x10', 1.5, 'nan', [], \*STDOUT, '.';
{
    my @warnings;
    local $SIG{__WARN__} = sub { push @warnings, @_ };
    is scalars::add(undef, q{}) + scalars::single(q{}), 0, 'undef and the empty string are 0';
    like "@warnings", qr/\AUse of uninitialized value[^\n]*\n\z/, 'undef with the usual warning';
}
for my $range ([ i8 => -128, 127, -129, 128 ], [ u32 => 0, 4_294_967_295, -1, 4_294_967_296 ],
    [ i64 => $SMALLEST, '9223372036854775807', '-9223372036854775809', 2**63 ], [ u64 => 0, $LARGEST, '-1', '18446744073709551616' ]) {
    my ($name, $least, $most, @beyond) = @{$range};
    my $function = scalars->can($name);
    is $function->($_), $_, "$name takes $_" for $least, $most, 0 + $least, 0 + $most;
    dies_like sub { $function->($_) }, qr/^OverflowError .* from $least to $most/, "and refuses $_" for @beyond;
}
is scalars::i64('9007199254740993.0'), '9007199254740993', 'a whole number with a point is exact';
is scalars::u64(number_from(sub { $LARGEST })), $LARGEST, 'and so is an overloaded one';
dies_like sub { scalars::single(1e39) }, qr/^OverflowError/, 'float has a range';
is scalars::single(9**9**9), 9**9**9, 'which includes infinity';
is join(q{,}, map { scalars::truth($_) ? 1 : 0 } '0.0', '0', undef, number_from(sub { 0 })), '1,0,0,0', "truth is Perl's";
utf8::upgrade(my $accented = "\xe9");
is scalars::letter($accented), "\xe9", 'a char does not depend on how Perl stores it';

is "$scalars::LARGEST $scalars::SMALLEST $scalars::LOW", "$LARGEST $SMALLEST -1", 'constants are exact';
$scalars::counter = $LARGEST;
{ local $scalars::counter = 1; is $scalars::counter, 1, 'local sets a global' }
is $scalars::counter, $LARGEST, 'and restores it exactly';
dies_like sub { $scalars::counter = -1 }, qr/^OverflowError/, 'a global has a range';

my $record = scalars::new_record();
my %members = (big => $LARGEST, small => $SMALLEST, three => 7, flag => -1, wide => '1152921504606846975');
for my $name (sort keys %members) {
    scalars->can("record_${name}_set")->($record, $members{$name});
    is(scalars->can("record_${name}_get")->($record), $members{$name}, "member $name is exact");
}
dies_like sub { scalars::record_three_set($record, 8) }, qr/^OverflowError .*bit-field/, 'a bit-field has a range';
is scalars::record_three_get($record), 7, 'and keeps its value';
my ($copy, $inner) = ($record, scalars::record_inner_get($record));
dies_like sub { scalars::delete_inner($inner) }, qr/not owned/, 'without proxies, a member cannot be deleted';
scalars::delete_record($record);
dies_like $_, qr/destroyed object/, 'and use after delete is an exception'
    for sub { scalars::record_big_get($copy) }, sub { scalars::inner_n_get($inner) }, sub { scalars::delete_record($copy) };

my ($fetches, $stored) = (0);
my $tied = tied_to(sub { $fetches++; 5 }, sub { $stored = shift });
scalars->can($_)->(${$tied}) for qw(i8 u64 single truth letter echo scribble bump);
is "$fetches $stored", '8 6', 'get-magic runs once, and an assignment reaches the tied scalar';
'12 30' =~ /(\d+) (\d+)/ and is scalars::add($1, $2), 42, 'captures';

my $original = 'x' x 2000;
my $shared   = $original;
my %hash     = (key => 1);
scalars::scribble($_) for $shared, keys %hash, my $boolean = !0;
is substr($shared, 0, 2) . substr($original, 0, 2), '!xxx', 'C writes to its argument alone';
is join(q{}, keys %hash, !0), 'key1', 'not to a shared key or to true';
my %brief = ('k' x 30 => 1);
my ($key) = keys %brief;
undef %brief;
is scalars::both($key, $key), ord 'k', 'one string may be read and written in the same call';
for my $turn (1, 2) { for my $literal ('abc') { is $literal, 'abc', 'or to a literal'; scalars::scribble($literal) } }

is join(q{}, map { scalars::add($_, 1) } 1 .. 3), '234', 'results are distinct in map';
is join(q{}, map { ${$_} } map { \scalars::echo($_) } qw(a b c)), 'abc', 'behind references';
sub nested { my $depth = shift; $depth ? join q{}, scalars::add($depth, 0), nested($depth - 1) : q{} }
is nested(3), '321', 'and in recursion';
my $call = sub { scalars::add(@_) };
is join(q{}, map { $call->($_, 1) } 1 .. 3), '234', 'a call site is reused';
like(B::Deparse->new->coderef2text($call), qr/scalars::add\(\@_\)/, 'still deparses');
{ no warnings 'redefine'; local *scalars::add = sub { 'mocked' }; is $call->(), 'mocked', 'sees a mock' }
is $call->(2, 2), 4, 'and its end';
is sub { &scalars::add }->(1, 2) . sub { goto &scalars::add }->(3, 4), '37', '&f and goto';
is scalar(() = map { scalar $_->(my $text = '1') } \&scalars::scribble, \&scalars::scribble, sub { }, \&scalars::i8), 4, 'scalar context gives one value';
sub by_difference { scalars::add($a, -$b) }
is join(q{}, sort by_difference 3, 1, 2), '123', 'sort';
my $sum = \&scalars::add;
dies_like sub { $sum->(1, 2) = 3 }, qr/non-lvalue/, 'lvalue context' for $] >= 5.024 ? (1, 2) : ();

is output_of('use scalars; sub DB::DB {} sub DB::sub { $n++ if $DB::sub =~ /add/; &$DB::sub } BEGIN { $^P = 1 } scalars::add(1, 2) for 1 .. 3; print $n'),
    3, "the debugger's hook sees every call";
is output_of(<<'PERL', '-T'), '1010 !', 'taint reaches a result, and does not stick to the call';
use scalars; use Scalar::Util 'tainted';
my $dirty = '1' . substr $^X, 0, 0;
for my $function (\&scalars::i8, \&scalars::letter) { for my $value ($dirty, '1') { my $result = $function->($value); print tainted($result) ? 1 : 0 } }
scalars::scribble($dirty); print " $dirty";
PERL

for my $mode (0, 1, 2, 'x') {
    leaks_nothing sub { scalars::attempt(q{}, $mode) }, "ending $mode leaks nothing in C";
    is scalars::leftovers(), 0, 'and runs freearg once';
}
my $computed = number_from(sub { 1 });
leaks_nothing sub { scalars::echo($_) for 1.5, $original, $computed, ${$tied}; scalars::bump(${$tied}) }, 'nor do conversions';
leaks_nothing sub { my $made = scalars::new_record(); scalars::record_inner_get($made); scalars::delete_record($made) }, 'or pointers';

done_testing;
