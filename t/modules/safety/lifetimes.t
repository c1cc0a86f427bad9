## no critic (ProhibitMultiplePackages, RequireFinalReturn, RequireArgUnpacking, ProhibitNoWarnings)
use strict;
use warnings;
use Config;
use if $Config{useithreads}, 'threads';
use Data::Dumper;
use Scalar::Util 'weaken';
use Storable 'dclone';
use Test::More;
use Checks qw(dies_like number_from tied_to output_of);
use lifetimes;

my $DESTROYED = qr/^RuntimeError use of a destroyed object in method/;
sub part  { lifetimes::Part->new }
sub whole { lifetimes::Whole->new }

sub leaves_nothing {
    my ($name, $code) = @_;
    my @before = (lifetimes::live_parts(), lifetimes::live_wholes());
    $code->();
    is_deeply [ lifetimes::live_parts(), lifetimes::live_wholes() ], \@before, "$name: each object ends once";
}

leaves_nothing members => sub {
    my ($member, $result, $reference) = (whole->{part}, whole->first, \whole->{size});
    is lifetimes::live_wholes(), 3, 'a member, a result inside the object and a reference to a value each keep the owner';
    ${$reference} = 9;
    is $member->{n} + $result->{n} + ${$reference}, 23, 'and stay valid';
    $member->ACQUIRE;
    dies_like sub { lifetimesc::delete_Part($member) }, qr/not owned/, 'a member cannot be deleted';
    dies_like sub { lifetimes::take($member) }, qr/not owned/, 'or moved from';
    my $holder = whole;
    $holder->{link} = whole->{part};
    $holder->{link} = $holder->{link};
    is $holder->{link}{n}, 7, 'a pointer member keeps the whole that it points into';
    $holder->{link} = $holder->{part};
};

leaves_nothing aliases => sub {
    my $chained = part->set(1);
    $chained = $chained->set($_) for 1 .. 20_000;
    my $larger = lifetimes::larger(part, part->set(8));
    is $chained->{n} + $larger->{n}, 20_008, 'a returned this or argument keeps the original';
    my $original = part;
    lifetimes::consume($original->set(1), 0);
    ok !exists $lifetimes::Part::OWNER{$original}, 'giving away the alias disowns the original';
    lifetimes::consume_named(part->as_named);
    $original = part;
    dies_like sub { lifetimes::take($original->set(1)) }, qr/not owned/, 'an alias cannot be moved from';
    lifetimesc::delete_Part($original->set(2));
    dies_like sub { $original->{n} }, $DESTROYED, 'deleting it deletes the original';
};

leaves_nothing keepalive => sub {
    my ($peeked, $cursor, $viewer) = (lifetimes::Bag->new->peek, lifetimes::Bag->new->cursor, lifetimes::Viewer->new(part));
    is $peeked->{n} + $cursor->read + $viewer->read, 21, 'results and new objects keep what they name';
    my $whole = whole;
    $whole->{bag}->hold($_) for part, whole->{part}, $whole->{part};
    is $whole->{bag}->total, 21, 'a member retains through its whole';
    my $bag = lifetimes::Bag->new;
    ($peeked, $cursor) = ($bag->peek, $bag->cursor);
    $bag->DESTROY;
    dies_like sub { $peeked->{n} },  $DESTROYED, 'a borrowed result ends with its owner';
    dies_like sub { $cursor->read }, $DESTROYED, 'and so does an owned one';
};
lifetimes::shared_bag()->hold(part);
is lifetimes::shared_bag()->total, 7, 'what a borrowed object retains outlives the handle';

leaves_nothing 'a hand-made object' => sub { is lifetimes::as_array()->plus(1), 8, 'a tied array is accepted' };

my %endings = (
    DESTROY => sub { $_[0]->DESTROY; $_[0]->DESTROY },
    delete  => sub { lifetimesc::delete_Whole($_[0]) },
    untie   => sub { no warnings 'untie'; untie %{ $_[0] } },
);
for my $ending (sort keys %endings) {
    leaves_nothing $ending => sub {
        my $whole = whole;
        my ($member, $value) = ($whole->first, \$whole->{size});
        $endings{$ending}->($whole);
        dies_like $_, qr/destroyed object|no C object/, "use after $ending is an exception"
            for sub { $whole->first }, sub { $member->{n} }, sub { ${$value} = 1 }, sub { lifetimesc::delete_Whole($whole) };
    };
}

leaves_nothing 'a refused call' => sub {
    my $part = part;
    dies_like sub { lifetimes::consume($part, 'x') }, qr/argument 2/, 'a later argument is refused';
    ok $lifetimes::Part::OWNER{$part}, 'and the earlier one is still owned';
    is lifetimes::take($part), 7, 'an rvalue reference takes the object';
    dies_like sub { $part->{n} }, qr/null reference/, 'for good';
    dies_like sub { lifetimes::take($part) }, qr/not owned/, 'and only once';
};

leaves_nothing 'code that runs during a call' => sub {
    my $part = part;
    is $part->plus(number_from(sub { undef $part; 1 })), 8, 'an overload drops the object';
    $part = part;
    dies_like sub { $part->plus(number_from(sub { $part->DESTROY; 1 })) }, qr/earlier argument/, 'or destroys it';
    my $text = 'x' x 100;
    dies_like sub { lifetimes::count($text, number_from(sub { $text = 'y' x 10_000; 1 })) }, qr/earlier argument/, 'or moves a string';
    my @parts = (part);
    dies_like sub { $parts[0]->plus(${ tied_to(sub { $parts[0]->DESTROY; 1 }) }) }, $DESTROYED, 'a tied argument destroys it';
    @parts = (part);
    is $parts[0]->plus(${ tied_to(sub { @parts = (); 1 }) }), 8, 'or frees the variable';
};

leaves_nothing 'the hash' => sub {
    my $part = part;
    is_deeply [ keys %{$part} ], [qw(id n)], 'keys';
    my %copy;
    while (my ($key, $value) = each %{$part}) { $copy{$key} = $value }
    is_deeply \%copy, { id => 1, n => 7 }, 'each';
    ok exists $part->{n} && !exists $part->{m}, 'exists';
    dies_like sub { delete $part->{n} }, qr/Can't delete/, 'delete';
    { local $part->{n} = 2; is $part->plus(0), 2, 'local sets a member' }
    { local *view = $part; local our %view = (n => 1); is $part->{n}, 7, 'and restores it' }
    undef %{$part};
    like Dumper($part), qr/'n' => 7/, 'Data::Dumper';
    dies_like sub { bless({%copy}, ref $part)->plus(1) }, qr/no C object/, 'a copied hash is refused';
    weaken(my $weak = $part);
    bless $part, 'Unrelated';
    is lifetimes::Part::plus($weak, 1), 8, 'reblessing changes no type';
    dies_like sub { lifetimes::Whole::first(bless $part, 'lifetimes::Whole') }, qr/^TypeError/, 'in either direction';
    undef $part;
    is $weak, undef, 'a weak reference holds nothing';
};

leaves_nothing Storable => sub {
    my $part = part;
    dies_like sub { dclone($part)->plus(1) }, qr/no C object/, 'a deep copy has no C object';
    is $part->plus(1), 8, 'and leaves the original alone';
};

{
    package Logged;
    use parent -norequire, 'lifetimes::Part';
    our @log;
    sub FETCH   { push @log, "fetch $_[1]"; shift->SUPER::FETCH(@_) }
    sub STORE   { push @log, "store $_[1]"; shift->SUPER::STORE(@_) }
    sub DESTROY { push @log, 'destroy ' . $_[0]->plus(0) }
}
leaves_nothing 'a subclass' => sub {
    my $logged = Logged->new;
    $logged->{n} = $logged->{id};
    $logged->{extra} = part;
    undef $logged;
    is "@Logged::log", 'fetch id store n store extra destroy 1', 'its FETCH, STORE and DESTROY run';
};

is output_of(<<'PERL'), '135', 'a program goes on from where a Perl accessor was called';
use lifetimes;
@Mine::ISA = 'lifetimes::Part';
sub Mine::swig_n_set { $_[0]->set($_[1]) }
my $mine = Mine->new; print 1; $mine->{n} = 3; print $mine->{n}; print 5;
PERL

{
    package Early;
    our $made;
    sub CLONE { $made = ref lifetimes::Part->new }
}
leaves_nothing threads => sub {
    return if !$Config{useithreads};
    my $whole  = whole;
    my $member = whole->{part};
    $whole->{bag}->hold(part);
    my @threads = map { threads->create(sub { $whole->{bag}->total + $member->{n} + length $Early::made }) } 1 .. 2;
    undef $_ for $whole, $member;
    is $_->join, 29, 'a thread keeps what its parent has dropped' for @threads;
    my $returned = threads->create(sub { whole->{part}->set(5) })->join;
    is $returned->{n}, 5, 'join brings an object with its owner';
    my $shared = part;
    like(threads->create(sub { eval { lifetimes::take($shared) } // $@ })->join, qr/not owned/, 'a shared object cannot be moved from');
    threads->create(sub { $shared->DESTROY })->join;
    is $shared->{n}, 7, 'and outlives DESTROY in one thread';
};

my $kept = whole->{part};
if (my $child = fork) { waitpid $child, 0 }
else                  { undef $kept; exit 0 }
is $? + $kept->{n}, 7, 'a forked child ends its own copy';

is output_of(<<'PERL'), '7', 'global destruction ends holders before what they hold';
use lifetimes;
our @all = map { my $whole = lifetimes::Whole->new; $whole->{bag}->hold(our $part = lifetimes::Part->new); ($whole, $whole->{part}, \$whole->{size}) } 1 .. 9;
push @all, \@all;
print $all[1]{n};
PERL

done_testing;
