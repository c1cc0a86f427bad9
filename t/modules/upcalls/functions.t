use strict;
use warnings;
use Test::More;
use Scalar::Util 'weaken';
use Leaks 'leaks_nothing';
use functions;
no warnings 'once';

sub zero { return 0 }
sub fresh { my $value = shift; return sub { $value } }

is functions::transform(sub { $_[0] x $_[1] }), 'abab', 'by const reference';
is functions::bump(sub { $_[0]{id}++ }), 2, 'an object by reference';
is functions::make(sub { functions::Token->new(8) }), 8, 'a result with no default constructor';
is eval { functions::make(sub { die "none\n" }) } // $@, "none\n", 'whose die still arrives';
is functions::spell(sub { length($_[0]) . $_[0] }), 3, 'characters in both directions';
is functions::apply(functions::native()), -4, 'one that C++ made';
is_deeply [functions::kind(fresh(1)), functions::kind(1)], [qw(code number)], 'overloads';
$functions::counter = fresh(6);
is functions::count(), 6, 'a global';

my $button = functions::Button->new;
my $handler = fresh(9);
$button->{on_click} = $handler;
weaken $handler;
is $button->click, 9, 'a member keeps its sub';
$button->{on_click} = undef;
is_deeply [$button->click, $handler], [-1, undef], 'until it is replaced';

{
    my @warnings;
    local $SIG{__WARN__} = sub { push @warnings, @_ };
    ok eval { { functions::Parting->new->{on_destroy} = sub { die "late\n" } } 1 }, 'a die in a destructor goes no further';
    like "@warnings", qr/\(in cleanup\) late/, 'than a warning';
}

my @kept;
functions::through_pointer(sub { push @kept, $_[0]; 0 }, \&zero) for 1 .. 2;
is_deeply [map { $_->{id}++ } @kept], [5, 5], 'a const reference that the sub keeps becomes a copy';

is functions::through_reference(sub { 3 * shift }), 6, 'a reference to a function';
like eval { functions::through_reference(undef) } // $@, qr/NullReferenceError/, 'which cannot be undef';
is functions::through_pointer(sub { $_[0]{id} }, sub { 2 * shift }), 8, 'function pointers with compiled thunks';
my $same = fresh(0);
like eval { functions::through_pointer(fresh($_), $same) for 1 .. 40; 'no limit' } // $@, qr/too many.*%callback_data/, 'of which there are few';

leaks_nothing sub { functions::apply(fresh(1)); $button->{on_click} = fresh(2) }, 'fresh closures';
leaks_nothing sub { my $lived = eval { functions::apply(fresh('x')) } }, 'a wrong result';

done_testing;
