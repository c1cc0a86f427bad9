use strict;
use warnings;
use Test::More;
use Checks qw(dies_like number_from tied_to output_of);
use Leaks 'leaks_nothing';
use unwinding;

my $dying = number_from(sub { die "overload died\n" });
my $tied  = tied_to(sub { die "fetch died\n" });
my @failures = (
    [ qr/^croak in check at /,         sub { unwinding::attempt(1, 1, 1) } ],
    [ qr/^croak in a helper/,          sub { unwinding::attempt(1, 1, 2) } ],
    [ qr/^ValueError fail in check/,   sub { unwinding::attempt(1, 1, 3) } ],
    [ qr/^it lived/,                   sub { unwinding::attempt(1, 1, 4) } ],
    [ qr/throw in check/,              sub { unwinding::attempt(1, 1, 5) } ],
    [ qr/^croak in argout/,            sub { unwinding::attempt(1, 1, 6) } ],
    [ qr/^unwinding::Failure=/,        sub { unwinding::attempt(1, 1, 7) } ],
    [ qr/^TypeError .* argument 3/,    sub { unwinding::attempt(1, 1, 'x') } ],
    [ qr/^overload died/,              sub { unwinding::attempt(1, $dying, 0) } ],
    [ qr/^overload died/,              sub { unwinding::attempt(1, 1, $dying) } ],
    [ qr/^fetch died/,                 sub { unwinding::attempt(1, 1, ${$tied}) } ],
    [ qr/isn't numeric/,               sub { use warnings FATAL => 'all'; unwinding::attempt(1, my $word = 'x', 0) } ],
    [ qr/^croak in catch/,             sub { unwinding::caught(1) } ],
    [ qr/^helper in catch/,            sub { unwinding::caught(0) } ],
    [ qr/^unwinding::Failure=/,        sub { unwinding::Picky->new(-1) } ],
    [ qr/^RuntimeError no such row/,   sub { unwinding::raise_kind(0) } ],
    [ qr/^RuntimeError a C string/,    sub { unwinding::raise_kind(1) } ],
    [ qr/^RuntimeError a string/,      sub { unwinding::raise_kind(2) } ],
    [ qr/exception of type 'double'/,  sub { unwinding::raise_kind(3) } ],
    [ qr/^MemoryError/,                sub { unwinding::raise_kind(4) } ],
    [ qr/^RuntimeError Usage: caught/, sub { unwinding::caught() } ],
);
for my $failure (@failures) {
    my ($pattern, $call) = @{$failure};
    dies_like $call, $pattern, "ends with $pattern";
    is unwinding::leftovers(), 0, 'after destructors and freearg';
    leaks_nothing $call, 'and leaks nothing';
}

ok !eval { unwinding::raise_kind(5); 1 }, 'a class that is not wrapped is thrown';
is ref($@) . $@->{code}, 'unwinding::Failure11', 'and arrives as its wrapped base';
is_deeply [ unwinding::up_to(50_000) ], [ 0 .. 49_999 ], 'the stack grows for any number of results';
{
    my @warnings;
    local $SIG{__WARN__} = sub { push @warnings, @_ };
    unwinding::Moody->new;
    like "@warnings", qr/\(in cleanup\) RuntimeError from a destructor/, 'an exception from a destructor is a warning';
}

my $prelude = 'use unwinding; use Checks "number_from"; END { print unwinding::leftovers() }';
is output_of("$prelude unwinding::attempt(1, 1, number_from(sub { exit }))"), '0', 'exit cleans up too';
like output_of("$prelude unwinding::attempt(1, 1, 2)"), qr/^croak in a helper.*\n0\z/, 'and so does a die that nothing catches';

leaks_nothing sub { unwinding::attempt(1, 1, 0)->{size} }, 'a call that succeeds leaks nothing';
leaks_nothing sub { my $picky = unwinding::Picky->new(1); $picky->{sized}{size} = 2; my @all = %{$picky} }, 'nor do objects and members';

done_testing;
