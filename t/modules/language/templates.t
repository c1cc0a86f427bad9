use strict;
use warnings;
use Test::More;
use templates;

my $box = templates::DoubleBox->new( 1, 2 );
is $box->{value}, 3, 'a constructor template, and a typedef from a template with no %template';
$box->{value} = 2.5;
is $box->size,              2,   'a default argument';
is $box->depth,             -1,  'a typemap for one member of a template';
is $box->times(3),          15,  '%extend on the template';
is $box->asInt,             2,   'and on one instance';
is templates::opened($box), 2.5, 'a friend';

my $large = templates::makeLarge();
isa_ok $large, 'templates::LargeBox', 'an alias template used before the %template';
is $large->capacity,          100, 'a rename for one instance';
is $large->asDouble,          9,   'a member template from outside';
is templates::opened($large), 9,   'friends of instances are overloads';

is( templates::PointerBox->new->kind, 'pointer', 'a partial specialization' );
ok !templates::PointerBox->can('times'), 'which the general %extend leaves alone';
is( templates::CountedBox->new( 1, 1 )->count, 3, 'a parameter as the base' );
is templates::total( 1, 2.5, 3 ), 6.5, 'a pack';
is $templates::short_bits,        16,  'a variable template';

done_testing;
