use strict;
use warnings;
use Test::More;
use Leaks 'leaks_nothing';
use manners qw(:geometry $scale);
no warnings 'once';

my $rectangle = manners::Rectangle->new;
$rectangle->width(2);
$rectangle->height(3);
is_deeply [$rectangle->width, $rectangle->{height}], [2, 3], 'accessors';
like eval { $rectangle->corners(5); 'set' } // $@, qr/Usage/, 'a const member has no setter';

$scale = 10;
is_deeply [area($rectangle), SIDES, $SIDES], [60, 4, 4], 'a function, a constant in both forms, and a variable are imported';
is_deeply [sort @manners::EXPORT], [qw($SIDES SIDES)], 'DEFAULT';
is_deeply $manners::EXPORT_TAGS{functions}, ['area'], 'only what was offered';

{
    my $door = manners::door_open();
    manners::door_view($door);
    is $manners::doors, 1, 'a borrowed handle is left alone';
}
is $manners::doors, 0, 'an owned one is closed';
manners::door_close(manners::door_peek(manners::door_open()));
is $manners::doors, 0, 'once, though it came back as a result';
{
    my $door = manners::door_open();
    manners::door_close($door);
    like eval { manners::door_peek($door) } // $@, qr/destroyed/, 'closing it by hand ends it';
}
is $manners::doors, 0, 'once';
leaks_nothing sub { manners::door_open(); $rectangle->width($rectangle->height) }, 'handles and accessors';

done_testing;
