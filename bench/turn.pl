#!/usr/bin/env perl
# Prints the cost of one kind of work with whichever Shapes.pm is on @INC: nanoseconds a loop turn, or bytes an object.
use strict;
use warnings;
use Time::HiRes qw(clock_gettime CLOCK_PROCESS_CPUTIME_ID);
use Shapes;

my ($work, $seconds, $fixed_turns) = @ARGV;
my ($v, $w) = map { Shapes::Vec->new(1, 2, $_) } 3, 4;
my @values = map { $_ + 0.5 } 1 .. 1000;
my $r;

@Counter::ISA = 'Shapes::Visitor';
sub Counter::visit { return $_[1] }    ## no critic (RequireArgUnpacking)

# Each has its loop, then a check that the work was really done.
my %works = (
    empty     => sub { for my $i (1 .. $_[0]) { $r = $i } $r == $_[0] },
    function  => sub { for my $i (1 .. $_[0]) { $r = Shapes::add($i, 2) } $r == $_[0] + 2 },
    method    => sub { for my $i (1 .. $_[0]) { $r = $v->norm2 } $r == 14 },
    get       => sub { for my $i (1 .. $_[0]) { $r = $v->{x} } $r == 1 },
    set       => sub { for my $i (1 .. $_[0]) { $v->{x} = $i } $v->{x} == $_[0] },
    construct => sub { for my $i (1 .. $_[0]) { $r = Shapes::Vec->new(1, 2, 3) } $r->norm2 == 14 },
    operator  => sub { for my $i (1 .. $_[0]) { $r = $v + $w } $r->norm2 == 69 },
    overload  => sub { for my $i (1 .. $_[0]) { $r = Shapes::pick('text') } $r == 3 },
    string    => sub { for my $i (1 .. $_[0]) { $r = Shapes::greet('a name of some length') } $r eq 'a name of some length!' },
    vector    => sub { for my $i (1 .. $_[0]) { $r = Shapes::doubled(\@values) } $r->[999] == 2001 },
    director  => sub { Shapes::visit_all(Counter->new, $_[0]) == $_[0] },
);

sub resident_bytes {
    open my $status, '<', '/proc/self/status' or die "/proc/self/status: $!\n";
    my ($kilobytes) = map { /^VmRSS:\s*(\d+)/ } <$status>;
    close $status;
    return 1024 * $kilobytes;
}

sub bytes_an_object {
    my $count = 500_000;
    my @objects;
    $#objects = $count;
    my $before = resident_bytes();
    $objects[$_] = Shapes::Vec->new(1, 2, 3) for 1 .. $count;
    return (resident_bytes() - $before) / $count;
}

sub nanoseconds_a_turn {
    my ($turns, $elapsed) = ($fixed_turns // 100, 0);
    while (1) {
        my $start = clock_gettime(CLOCK_PROCESS_CPUTIME_ID);
        $works{$work}->($turns) or die "$work gave a wrong result\n";
        $elapsed = clock_gettime(CLOCK_PROCESS_CPUTIME_ID) - $start;
        last if $fixed_turns || $elapsed >= $seconds;
        $turns = int $turns * ($elapsed > $seconds / 20 ? 1.2 * $seconds / $elapsed : 10);
    }
    return 1e9 * $elapsed / $turns;
}

print $work eq 'memory' ? bytes_an_object() : nanoseconds_a_turn(), "\n";
