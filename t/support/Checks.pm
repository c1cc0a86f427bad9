package Checks;

# What the safety tests of generated modules share.
use strict;
use warnings;
use Exporter 'import';
use Test::More;

our @EXPORT_OK = qw(dies_like number_from tied_to output_of);

sub dies_like {
    my ($code, $pattern, $name) = @_;
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    return like(eval { $code->(); 'it lived' } // "$@", $pattern, $name);
}

# An object that runs the code whenever it is used as a value.
sub number_from {
    my ($code) = @_;
    return bless { code => $code }, 'Checks::Computed';
}

# A reference to a tied scalar: reading it calls the first sub, and assigning to it the second.
sub tied_to {
    my ($fetch, $store) = @_;
    tie my $scalar, 'Checks::Tied', $fetch, $store;
    return \$scalar;
}

# What a program prints in a process of its own, and how that ends.
sub output_of {
    my ($program, @switches) = @_;
    open my $pipe, q{-|}, $^X, @switches, (map { "-I$_" } @INC), '-e', "open STDERR, '>&', STDOUT; \$| = 1; $program" or die "$^X: $!\n";
    my $output = do { local $/ = undef; <$pipe> };
    close $pipe;
    return $? & 127 ? "$output (signal $?)" : $output;
}

package Checks::Computed;    ## no critic (ProhibitMultiplePackages)
use overload q{""} => sub { $_[0]{code}->() }, fallback => 1;

package Checks::Tied;        ## no critic (ProhibitMultiplePackages)
sub TIESCALAR { my ($class, @subs) = @_; return bless \@subs, $class }
sub FETCH     { my ($self) = @_; return $self->[0]->() }
sub STORE     { my ($self, $value) = @_; return $self->[1]->($value) }

1;
