use strict;
use warnings;
use Test::More;
use modern;

is( modern::RealTree->new->leaf(2.5)->{value}, 2.5, 'a member class that is defined outside its template' );
is( modern::Tagged->new->sum( 0.5, 2 ),        2.5, 'and a member template' );
is modern::half(7),                     3,      'enable_if';
is modern::same(4),                     4,      'decay';
is modern::number($modern::Level_High), 200,    'underlying_type';
is modern::repeat( 'ab', 2 ),           'abab', 'basic_string, conditional and size_type';
ok !modern::Failure->can('new'), 'a standard exception has no default constructor';
is modern::weigh( modern::heavy() ), 9, 'a type in a namespace, which the interface never sees';

done_testing;
