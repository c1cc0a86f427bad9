use strict;
use warnings;
use Test::More;
use pupils;
use importing;
no warnings 'once';

@Idle::ISA = @Keen::ISA = 'importing::Boarder';
sub Keen::grade { return 1 }

is pupils::grade_of(Keen->new), 1, 'an override of an imported method';
is pupils::age_of(Keen->new),   9, q{another module's wrapper is no override};
like eval { pupils::grade_of(Idle->new) } // $@, qr/pure virtual/, 'nor does it implement a pure method';

done_testing;
