use strict;
use warnings;
use Test::More;
use undecided;

my $ticket = undecided::Ticket->new(7);
is undecided::spend($ticket), 7, 'a move-only class is passed by value';
ok $ticket->is_spent, 'by moving from it';

is(undecided::Possible->new->id, 3, 'an implicit constructor over an unseen member');
like eval { undecided::Impossible->new } // $@, qr/no such constructor/, 'which dies if the compiler has deleted it';

done_testing;
