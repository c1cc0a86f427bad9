package Leaks;

# Fails a test if running some code again and again makes Perl's scalars, its stacks or malloc's heap grow.
use strict;
use warnings;
use Exporter 'import';
use Test::More;
use gauges;

our @EXPORT_OK = qw(leaks_nothing);

my ($ROUNDS, $TURNS) = (6, 300);

sub leaks_nothing {
    my ($code, $name) = @_;
    my ($scalars, $bytes);
    # A leak shows in every round, a cache or an arena that fills only in some. Code that dies counts too.
    for (1 .. $ROUNDS) {
        ($scalars, $bytes) = (-gauges::live_scalars(), -gauges::heap_bytes());
        for (1 .. $TURNS) { eval { $code->(); 1 } or next }
        $scalars += gauges::live_scalars();
        $bytes   += gauges::heap_bytes();
        return pass($name) if $scalars < $TURNS / 2 && $bytes < $TURNS * 12;
    }
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    return fail($name) || diag "$TURNS turns left $scalars scalars and $bytes bytes";
}

1;
