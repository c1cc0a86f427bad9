use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use DynaLoader;

@by_hand::ISA = ('DynaLoader');
by_hand->bootstrap;
dies_like sub { by_hand::widened(1) }, qr/^no module knows Range/, 'there are no types before a module is loaded';

require widths;
require example;
my $range = example::Range->new;
%{$range} = (low => 2, high => 5);
is widths::width($range), 3, 'modules share a type without %import';
my $wider = by_hand::widened($range);
is ref($wider) . " $wider->{high}", 'example::Range 6', 'hand-written C takes and makes proxies';
is widths::width($wider), 4, 'which every module accepts';
dies_like sub { by_hand::widened([]) }, qr/^not a Range/, 'and refuses other values';

done_testing;
