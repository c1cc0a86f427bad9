## no critic (ProhibitMultiplePackages)
use strict;
use warnings;
use Test::More;
use B::Deparse;
use Config;
use if $Config{useithreads}, 'threads';
use ops;

sub thrice { my $code = shift; return [map { $code->($_) } 1 .. 3] }

my $sum = sub { my $n = shift; my $result = ops::add($n, 2); return \$result };
is_deeply thrice($sum), [\3, \4, \5], 'a result stored in a new variable each time';
is_deeply thrice(sub { my ($n, $m) = (shift, 1); (ops::add($n, $m), ops::add($m, $n)) }), [2, 2, 3, 3, 4, 4], 'neighbouring variables, in list context';
is_deeply thrice(sub { my @pair = (shift, 1); ops::add(@pair) }), [2, 3, 4], 'a flattened array';
is_deeply thrice(sub { [ops::nothing(), scalar ops::nothing()] }), [([undef]) x 3], 'no result, in both contexts';
like(B::Deparse->new->coderef2text($sum), qr/my \$result = ops::add\(\$n, 2\)/, 'the code reads as it was written');
{
    no warnings 'redefine';
    local *ops::add = sub { 'mock' };
    is ${ $sum->(1) }, 'mock', 'a mock takes effect';
}
is ${ $sum->(1) }, 3, 'and ends';
like eval { $sum->('x') } // $@, qr/TypeError.* at \Q${\__FILE__}\E line/, 'an error has its place';

my $kept;
for my $before ('text', [], 1.5, ~0, undef) {
    $kept = $before;
    $kept = ops::add(1, -2);
    my $integer = "$kept";
    $kept = ops::half(3);
    is "$integer $kept", '-1 1.5', 'a result replaces any kind of value';
    $kept = $before;
    $kept = ops::spelled("\x{263a}");
    my $characters = $kept;
    $kept = ops::echo("\xe9");
    is_deeply [$characters, $kept, utf8::is_utf8($kept) ? 'characters' : 'bytes'], ["\x{263a}", "\xe9", 'bytes'], 'a string too';
}

{
    package Recorder;
    sub TIESCALAR { return bless [], shift }
    sub FETCH { return 7 }
    sub STORE { my ($self, $value) = @_; return push @$self, $value }
    package Own;
    our @ISA = 'ops::Cell';
    package Viewed;
    our @ISA = 'ops::Cell';
    use overload '%{}' => sub { +{ n => 'view' } }, fallback => 1;
}
my $recorder = tie my $tied, 'Recorder';
$tied = ops::add($tied, 1) for 1 .. 3;
is_deeply [@$recorder], [8, 8, 8], 'tied variables';

my $method = sub { my $cell = shift; $cell->get };
my $read   = sub { my $cell = shift; my $n = $cell->{n}; $n };
my $write  = sub { my ($cell, $n) = @_; $cell->{n} = $n; return };
my ($cell, $own) = (ops::Cell->new(1), Own->new(2));
is_deeply [map { $method->($_) } $cell, $own, $cell, $own], [1, 2, 1, 2], 'one place, several classes';
is_deeply [map { $read->($_) } $cell, $own, { n => 'plain' }, Viewed->new(0), $cell], [1, 2, 'plain', 'view', 1], 'and plain or overloaded hashes';
$write->($cell, $_) for 4 .. 6;
is $cell->get, 6, 'assignment';
like eval { $write->($cell, 'x'); 1 } // $@, qr/TypeError/, 'is checked';
my $vivified = sub { my $hash = shift; $hash->{n} = 1; $hash };
is_deeply [map { $vivified->($_)->{n} } $cell, $cell, undef], [1, 1, 1], 'undef still becomes a hash';
{
    no warnings 'once';
    local *Own::get   = sub { 'method' };
    local *Own::FETCH = sub { 'fetched' };
    is_deeply [$method->($own), $read->($own)], [qw(method fetched)], 'methods added later are found';
}
is_deeply thrice(sub { my $n = shift; [ref Own->new($n), ops::Cell->new($n)->{n}] }), [map { ['Own', $_] } 1 .. 3], 'constructors';

my $elsewhere = sub { join ',', ${ $sum->(5) }, $method->(ops::Cell->new(8)), $read->(ops::Cell->new(9)) };
is $Config{useithreads} ? threads->create($elsewhere)->join : $elsewhere->(), '7,8,9', 'a thread shares the ops';

done_testing;
