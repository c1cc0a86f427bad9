use strict;
use warnings;
use Config;
use Test::More;
use owners;

sub error_of { my $code = shift; return eval { $code->(); 1 } ? 'no error' : $@ }
sub alive { return $owners::Animal::alive }

@Bird::ISA = ('owners::Animal');
sub Bird::legs { my $self = shift; return $self->{limbs} }
sub Bird::meet { my ( undef, $other, $numbers, $weights ) = @_; return $other->legs + $numbers->[1] + @{$weights} }

my $kennel = owners::Kennel->new;
is_deeply [ $kennel->{guest}, owners::legs_of(undef) ], [ undef, -1 ], 'an empty pointer is undef';
{
    my $dog = owners::Dog->new;
    is $dog->owners, 1, 'a new object is shared at once';
    $kennel->{guest} = $dog;
    $kennel->{watched} = $dog;
    is_deeply [ $dog->owners, owners::legs_of($dog), $dog->{size} ], [ 2, 4, 3 ], 'a base at another address, const or not';
    is_deeply [ map { owners::kind($_) } $dog, owners::Animal->new ], [qw(dog animal)], 'overloads';
    is owners::legs_of( owners::address_of($dog) ), 4, 'a plain pointer may be passed too';
    $dog->ACQUIRE;
}
is_deeply [ alive(), $kennel->{watched}->legs ], [ 1, 4 ], 'C++ keeps it alive';
$kennel->{guest} = undef;
is_deeply [ alive(), $kennel->{watched} ], [ 0, undef ], 'until it lets go';
is_deeply [ map { $_->owners } owners::breed(), owners::copy_of( owners::Dog->new ), owners::stray() ], [ 1, 1, 1 ], 'every new result is shared';

for my $end ( sub { shift->DESTROY }, \&ownersc::delete_Dog ) {
    my $dog = owners::Dog->new;
    $owners::mascot = $dog;
    $end->($dog);
    is $owners::mascot->legs, 4, 'destroying drops only Perl\'s share';
    like error_of( sub { $dog->legs } ), qr/destroyed/x, 'which cannot be used again';
    $owners::mascot = undef;
    is alive(), 0, 'and is really dropped';
}

{
    my $herd = owners::herd( [ owners::Dog->new, undef ] );
    $kennel->{cages} = { 1 => $herd->[0] };
    is_deeply [ $herd->[0]->owners, $herd->[1], $kennel->{cages}{1}->legs ], [ 2, undef, 4 ], 'inside containers';
    like error_of( sub { owners::herd( [ $herd->[0], 1 ] ) } ), qr/element[ ]\[1\]/x, 'where a bad one is located';
    my $first = owners::Pack->new( [ owners::Dog->new ] )->get(0);
    is $first->owners, 1, 'an element outlives its container';
    $kennel->{cages} = {};
}

{
    my $bird = Bird->new;
    $bird->{limbs} = 2;
    $kennel->{guest} = $bird;
}
is $kennel->guest_legs, 2, 'C++ keeps a director\'s Perl half alive';
isa_ok $kennel->{guest}, 'Bird', 'and what it hands back';
is $kennel->introduce( owners::Dog->new ), 7, 'a director method gets shared objects and containers';
undef $kennel;
is alive(), 0, 'the last holder destroys both halves';

SKIP: {
    skip 'this perl has no threads', 2 if !$Config{useithreads};
    require threads;
    my $dog = owners::Dog->new;
    is( threads->create( sub { $dog->owners } )->join, 2, 'a thread has a share of its own' );
    is $dog->owners, 1, 'which ends with it';
}

{
    my $bone = owners::dig();
    is_deeply [ owners::sniff($bone), $owners::Bone::alive + 0 ], [ 2, 1 ], 'a const unique_ptr reference borrows';
    like error_of( sub { owners::eat( owners::point_at($bone) ) } ), qr/not[ ]owned/x, 'only the owner can give it away';
    is_deeply [ owners::eat($bone), $owners::Bone::alive + 0 ], [ 1, 0 ], 'a unique_ptr takes the object';
    like error_of( sub { owners::eat($bone) } ), qr/not[ ]owned|destroyed/x, 'only once';
    ok !owners::eat(undef), 'undef is an empty one';
    is owners::pass_on( [ owners::dig() ] )->[0]->weight, 2, 'ownership moves in and out of a container';
}
is_deeply [ alive(), $owners::Bone::alive + 0 ], [ 0, 0 ], 'nothing is left over';

my @steps = ( sub { 2 + shift }, sub { 5 * shift } );
is owners::run_steps( \@steps ),                       15, 'subs as function pointers in a container';
is owners::run_steps( [ owners::first_of( \@steps ) ] ), 3,  'beside pointers from C';
is error_of( sub { owners::run_steps( [ sub { die "step\n" } ] ) } ), "step\n", 'whose die arrives';
is owners::greet( { 1 => sub { uc shift } } ), 'HI', 'and as std::function';
$owners::held = [7];
is_deeply $owners::held, [7], 'a global with the name of a typemap local';

done_testing;
