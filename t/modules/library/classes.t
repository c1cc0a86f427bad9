use strict;
use warnings;
use Test::More;
use Checks 'dies_like';
use Leaks 'leaks_nothing';
use classes;

{
    my $box = classes::Box->new;
    @{$box}{qw(width depth label)} = ( 4, 5, 'fragile' );
    is_deeply [ @{$box}{qw(width depth area label title)} ], [ 4, 5, 20, 'fragile', 'a box whose label says fragile' ], 'attributes';
    ok !$box->can($_), "hide $_" for qw(get_width set_width swig_area_set);

    my $lid = classes::Token->new;
    $lid->{id}  = 7;
    $box->{lid} = $lid;
    $box->{lid}{id}++;
    $box->{spare}{id}++;
    is_deeply [ $lid->{id}, $box->{lid}{id}, $box->{spare}{id} ], [ 7, 8, 8 ], 'an object by reference, and by value';
    $lid = $box->{lid};
    undef $box;
    is $lid->{id}, 8, 'a reference keeps its owner alive';
    is( classes::Cell2->new->{scaled}, 42, 'an attribute of a template' );
}

is_deeply [ map { ref classes::make_shape($_) } 0 .. 3 ], [ ( map {"classes::$_"} qw(Circle Square Shape) ), q{} ], 'a factory';
is classes::make_shape(0)->corners, 0, 'adjusts the pointer';

{
    my ( $token, $copies ) = ( classes::Token->new, $classes::Token::copies );
    $token->{id} = 3;
    is classes::consume($token), 3,       'MOVE';
    is $classes::Token::copies,  $copies, 'makes no copy';
    dies_like sub { classes::consume($token) }, qr/cannot release ownership/, 'and leaves nothing to move again';

    my $tokens = classes::Tokens->new(3);
    is $classes::Token::living, 3, 'an array constructs its objects';
    dies_like sub { $tokens->getitem(3) }, qr/^IndexError/, 'and has bounds';
}
is $classes::Token::living, 0, 'every object has been destroyed';

dies_like sub { classes::fail_with(1) }, qr/^IndexError far/, 'std::out_of_range';
dies_like sub { classes::fail_with(0) }, qr/^ValueError odd/, 'std::invalid_argument';

my $circuit = classes::Circuit->new;
$circuit->{impedance} = classes::conjugate( [ 1, 2 ] );
is_deeply $circuit->{impedance}, [ 1, -2 ], 'std::complex';

leaks_nothing sub { my @values = @{ classes::Box->new }{qw(title label spare lid)}; classes::make_shape(0) }, 'nothing leaks';

done_testing;
