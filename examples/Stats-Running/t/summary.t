#!perl

use strict;
use warnings;

use Test::More;

use Stats::Running;

my $summary = Stats::Running::Summary->new;
Stats::Running::summary_add( $summary, $_ ) for 2, 4, 4, 4, 5, 5, 7, 9;

is $summary->{count}, 8, 'a member reads as a hash element';
is_deeply [ map { sprintf '%.6g', $_ } Stats::Running::summary_spread($summary) ], [ 3, 7 ], 'OUTPUT parameters are results';

my $is_accepted = eval { Stats::Running::summary_add( 'text', 1 ); 1 };
ok !$is_accepted, 'an argument of the wrong type is an exception';

done_testing;
