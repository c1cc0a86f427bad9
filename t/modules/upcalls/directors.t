use strict;
use warnings;
use Test::More;
use Scalar::Util qw(refaddr weaken);
use File::Temp;
use Leaks 'leaks_nothing';
use directors;
no warnings 'once';

sub subclass {
    my ($base, %methods) = @_;
    my $class = 'Subclass' . ++$main::subclasses;
    no strict 'refs';    ## no critic (ProhibitNoStrict)
    @{"${class}::ISA"} = "directors::$base";
    *{"${class}::$_"} = $methods{$_} for keys %methods;
    return $class;
}

my $dog = subclass(
    'Animal',
    sound           => sub { 'woof' },
    describe        => sub { "text($_[1])" },
    describe_number => sub { "number($_[1])" },
    name            => sub { 'R' . 'ex' },
    motto           => sub { 42 },
    grown           => sub { directors::Size->new($_[1]{width} * 10 + $_[2]) },
    offspring       => sub { ref($_[0])->new(2) },
    fixed           => sub { 2 },
    secret          => sub { 100 + $_[0]->directors::Animal::secret() },
)->new;
is directors::hear($dog), 'woof', 'C++ calls the override';
is directors::survey($dog), 'number(1) text() Rex 42', 'overloads, a rename, and results by reference and by pointer';
is directors::width_after($dog), 21, 'objects by value, and a default argument';
is directors::call_fixed($dog), 1, '%nodirector';
is $dog->reveal, 107, 'a protected method, overridden and called';
like eval { directors::Animal->new->secret } // $@, qr/protected member secret/, 'which only a subclass can call';
is directors::hear(subclass('Animal')->new), '...', 'with no override the C++ method runs';
is directors::hear(subclass('Parrot', sound => sub { uc $_[0]->directors::Parrot::sound() })->new), 'SQUAWK', 'SUPER reaches C++';
$dog->{trick} = 'sit';
is_deeply [@$dog{qw(trick legs)}], ['sit', 4], 'fields of its own beside the members';

{
    my $before = $directors::Animal::alive;
    is directors::legs_of_offspring($dog), 2, 'an object made in Perl';
    is $directors::Animal::alive, $before, 'and deleted in C++';
    my $zoo = directors::Zoo->new;
    my $guest = ref($dog)->new;
    my $address = refaddr $guest;
    $zoo->adopt($guest);
    weaken $guest;
    is refaddr($zoo->resident), $address, 'C++ keeps the Perl half alive, and gives back the same object';
    $zoo->release;
    is $guest, undef, 'until it deletes its own';
    $zoo->adopt($guest = ref($dog)->new);
    $zoo->release;
    like eval { $guest->reveal } // $@, qr/destroyed/, 'after which use is an exception';
}

my $failing = subclass('Animal', sound => sub { die { code => 5 } }, quiet => sub { die "hush\n" })->new;
$directors::unwound = 0;
is_deeply eval { directors::hear($failing) } // $@, { code => 5 }, 'a die reaches the Perl caller';
is $directors::unwound, 1, 'having unwound the C++ frames';
is eval { directors::call_quiet($failing) } // $@, "hush\n", 'from a noexcept method too';
is $directors::unwound, 2, 'once its caller has finished';
like eval { directors::hear(subclass('Animal', sound => sub { [] })->new) } // $@, qr/TypeError in the result of method 'sound'/, 'a wrong result';
like eval { directors::call_risky(subclass('Animal', risky => sub { $_[0]->directors::Animal::risky() })->new) } // $@, qr/from C\+\+/,
  'a C++ exception passes through Perl';
is_deeply [directors::call_attempt(subclass('Lenient', attempt => sub { die "no\n" })->new), $directors::failures], [0, 1], 'director:except';
{
    local $@ = 'earlier';
    directors::hear($dog);
    is $@, 'earlier', 'a call leaves $@ alone';
}

like eval { directors::Sink->new } // $@, qr/abstract/, 'an abstract class needs a subclass';
like eval { directors::feed(subclass('Sink')->new) } // $@, qr/pure virtual.*write/, 'which must have the pure methods';
my $sink = subclass('Sink', write => sub { length $_[1] }, warmer => sub { $_[1] + 1.5 }, split => sub { (int($_[1] / 2), $_[1] % 2) })->new;
is_deeply [directors::feed($sink), directors::warm($sink), directors::divide($sink)], [3, 21.5, 31], 'the director typemaps';

{
    my $log = File::Temp->new;
    open my $saved, '>&', \*STDERR or die "dup: $!\n";
    open STDERR, '>', "$log" or die "$log: $!\n";
    my $sound = directors::hear_elsewhere($dog);
    open STDERR, '>&', $saved or die "dup: $!\n";
    close $saved;
    is $sound, '...', 'another thread gets the C++ method';
    like scalar <$log>, qr/another|other than/, 'and a note says so';
}

my $series = subclass('Series', sizes => sub { [map { directors::Size->new($_) } @{ $_[1] }] })->new;
is directors::last_width($series), 5, 'containers in both directions';

is_deeply [1, directors::hear_many($dog, 50_000), 2], [1, 350_000, 2], q{many calls leave Perl's stack as it was};
leaks_nothing sub { directors::hear_many($dog, 20); directors::survey($dog); directors::legs_of_offspring($dog) }, 'calls';
leaks_nothing sub { my $lived = eval { directors::hear($failing) } || eval { directors::call_quiet($failing) } }, 'failed calls';

done_testing;
