use strict;
use warnings;
use Test::More;
use classes;

my $derived = classes::Derived->new(3);
is classes::valueOf($derived), 3,   'an inherited constructor, and a namespace alias';
is $derived->pick,             109, 'defaults that name members, and a private typedef';
is $derived->guarded,          11,  'using makes a protected method public';
is_deeply [ $derived->which(0), $derived->which('text') ], [ 1, 2 ], 'and joins overloads';
is $derived->total( 1, 2 ), 30, 'a rename reaches derived classes';
is $derived->scaled,        6,  'an extension with defaults';
is classes::peek($derived), 11, 'a friend that only its argument reveals';

is $classes::Base::Limit, 9,       'a static constant';
is $classes::Unit_Vast,   1 << 40, 'a scoped enumerator keeps all of its bits';

my $point = classes::Point->new_Point3( 1, 2, 3 );
is $point->{x}, 6, 'a renamed constructor';
isa_ok $point->style, 'classes::Style';
is $point->style->{width}, 2, 'a nested class is wrapped';
$point->{whole} = 8;
is $point->{bits}, 8, 'as is an anonymous union';
ok $point->__and__(1), 'operator&& takes the name that operator& leaves free';
is classes::unrelated(1), 2, 'a friend that nothing reveals';
is classes::cursorAt( undef, 4 ), 4, 'a public typedef spells a scope that holds a private type';
ok( classes::Gate->can('new'), 'a nested class that is defined outside is renamed as a member' );

my $handle = classes::Handle->new;
is $handle->total( 1, 1 ), 20, 'operator-> reaches methods';
is $handle->{value},       5,  'inherited members';
is $handle->scaled(3),     15, 'and extensions';

done_testing;
