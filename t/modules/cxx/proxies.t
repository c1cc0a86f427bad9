use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use proxies;

@Weighted::ISA = ('proxies::Point');
sub Weighted::sum { my ($self) = @_; return 10 * $self->proxies::Point::sum }

sub alive   { return $proxies::Point::alive - 1 }    # all but the global one
sub is_ours { my ($point) = @_; return exists $proxies::Point::OWNER{ tied %{$point} } }

subtest members => sub {
    my $point = proxies::Point->new(2, 3);
    $point->{x} += 5;
    is $point->pair, '(7, 3)', 'read and written as a hash, and %perlcode adds a method';
    %{$point} = (x => 1, y => 2);
    is $point->sum, 3, 'all at once';
    is_deeply [sort grep { !/alive/ } keys %{$point}], [qw(x y)], 'keys';
    is proxies::dot($point, $point->mirrored), 4, 'functions take and give proxies';
    is proxiesc::Point_x_get($point) . $point->swig_y_get, '12', 'so do the accessors';
    dies_like sub { $point->{z} }, qr/swig_z_get/, 'an unknown member';
    is $proxies::home->{y}, 9, 'a global object is a proxy';

    my $segment = proxies::Segment->new;
    $segment->{from}{x} = 4;
    %{ $segment->{to} } = (x => 10, y => 0);
    is $segment->run, 6, 'nested objects, and %extend';
    $segment->{from} = $point;
    $point->{x} = 99;
    is $segment->{from}->pair, '(1, 2)', 'assignment copies';
    is $segment->{via}, undef, 'a null member';
    dies_like sub { $segment->{id} = 1 }, qr/swig_id_set|read-only/, 'a const member';
};

subtest ownership => sub {
    is alive(), 0, 'objects end with their variables';
    my $point = proxies::Point->new;
    ok is_ours($_), 'Perl owns what is constructed, returned by value or marked %newobject' for $point, $point->mirrored, $point->clone;
    ok !is_ours(proxies::Segment->new->{to}), 'but no member';
    $point->itself;
    is alive(), 1, 'a plain pointer is borrowed';
    $point->DESTROY;
    is alive(), 0, 'DESTROY can be called';
    undef $point;
    is alive(), 0, 'and acts once';

    $point = proxies::Point->new;
    $point->DISOWN;
    ok !is_ours($point), 'DISOWN';
    proxies::discard($point);
    proxies::unowned()->ACQUIRE;
    is alive(), 0, 'ACQUIRE';
    $point = proxies::Point->new;
    delete $proxies::Point::OWNER{ tied %{$point} };
    proxies::discard($point);
    proxies::discard(proxies::Point->new);
    proxies::adopt(proxies::Point->new);
    undef $point;
    is alive(), 0, 'deleting from %OWNER, %delobject and the DISOWN typemap each pass it to C++';
};

subtest 'Perl code' => sub {
    my $weighted = Weighted->new(1, 2);
    is ref($weighted) . $weighted->sum . $weighted->{y}, 'Weighted302', 'a subclass';
    is proxies::dot($weighted, $weighted), 5, 'passes for its base';
    undef $weighted;
    is alive(), 0, 'and is destroyed';
    ok(proxies::Point->isa('proxies'), 'a class inherits from its module');
    is(proxies::Label->new(width => 3)->padded(2), '[5]', '%feature("shadow")');
};

done_testing;
