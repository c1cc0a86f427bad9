#!perl

use strict;
use warnings;

use Stats::Running;

my @samples = ( 2, 4, 4, 4, 5, 5, 7, 9 );
my $summary = Stats::Running::Summary->new;
Stats::Running::summary_add( $summary, $_ ) for @samples;
my ( $low, $high ) = Stats::Running::summary_spread($summary);

printf "Perl gave C %d samples: %s\n", $summary->{count}, "@samples";
printf "C says the mean is %g, and one deviation spans %g to %g\n", $summary->{mean}, $low, $high;
