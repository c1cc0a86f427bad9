use strict;
use warnings;
use Test::More;
use legacy;

is legacy::as_percent(0.25), '<25>', '$source and $target, in and out';
is legacy::split_tens(47), 7, 'and in argout';
is legacy::calls_guarded(), 2, '%except with $function, until it is cleared';
is legacy::incremented(1), 2, 'a typemap that names its language';
my $account = legacy::Account->new;
$account->{negated} = 5;
is $account->{negated}, -5, 'memberout';

done_testing;
