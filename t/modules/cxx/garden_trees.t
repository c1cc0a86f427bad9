use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use Garden::Trees;

ok $INC{'Garden/Core.pm'}, '%import loads the other module';
my $tree = Garden::Tree->new;
isa_ok $tree, "Garden::$_" for qw(Named Plant);
$tree->{age} = 3;
is $tree->name . $tree->{age}, 'plant3', 'methods and members are inherited';
is Garden::height_of($tree), 23, 'the other module adjusts the pointer to a class that it never saw';
is ref Garden::as_plant($tree), 'Garden::Plant', 'a result of an imported class is its proxy';
is Garden::after($Garden::SPRING), $Garden::SUMMER, 'an imported enum';
is Garden::months(2), 24, 'typemaps are imported';
ok(!Garden::Treesc->can('height_of'), 'and nothing is wrapped twice');
dies_like sub { Garden::as_plant(Garden::Plant->new) }, qr/^TypeError/, 'a base does not pass for its subclass';

done_testing;
