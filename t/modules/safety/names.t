## no critic (ProhibitNoStrict)
use strict;
use warnings;
use Config;
use if $Config{useithreads}, 'threads';
use Test::More;
use names;
use names_c;

for my $module (qw(names names_c)) {
    my $value = sub { no strict 'refs'; ${"${module}::$_[0]"} };
    my $call  = sub { my $name = shift; "${module}c"->can($name)->(@_) };
    is join(q{}, map { $value->($_) } qw(ENTER LEAVE OP_ADD OP_NULL ANY BLOCK XSTATE NORMAL RETURN TAINT)), '12345678910', "$module: enumerators";
    is join(q{}, map { $value->($_) } qw(seed mark argvi cv)), '1234', 'variables';
    is $call->(items => 1, 2) . $call->(result => 4) . $call->(arg1 => 5), '345', "functions named like an XSUB's locals";
    is join(q{}, map { $call->($_, $_ eq 'form' ? undef : ()) } qw(die warn form utf8_length BEGIN END print sub)), '12345678', 'macros and keywords';
    is join(q{}, map { $call->($_, 1) } qw(import CLONE AUTOLOAD VERSION)), '1111', 'and subs that Perl calls by itself';
    my $loop = "${module}::loop"->new;
    $loop->{block}{$_} = 2 for qw(op cv sp items ax Copy TARG);
    is join(q{}, values %{ $loop->{block} }), '2222222', 'types and members';
    is $value->('TRICKY'), qq(\@{[ die ]} \$x */ " \\ \0 %s), 'a string stays text';
}

my $magic = names::magic->new;
is join(q{}, map { $magic->$_ } qw(Move do_open isALPHA last)) . names::any->new->{n}, '12341', 'methods and namespaces';
is(threads->create(sub { names::sub() })->join, 8, 'a function called CLONE does not stop threads') if $Config{useithreads};

done_testing;
