use strict;
use warnings;
use Test::More;
use Config;
use File::Temp;
use Scalar::Util 'weaken';
use Leaks 'leaks_nothing';
use callbacks;
no warnings 'once';

my $tenfold = sub { 10 * shift };
is callbacks::twice($tenfold), 30, 'a code reference as an argument';
ok callbacks::is_same($tenfold, $tenfold), 'the same sub is the same pointer';
is callbacks::twice(callbacks::negation()), -3, 'a C function pointer still serves';
like eval { callbacks::twice('name') } // $@, qr/TypeError.*expected a code reference/, 'a string does not';
like eval { callbacks::print_with($tenfold) } // $@, qr/no sub can have this signature/, 'nor can a sub take varargs';

my $machine = callbacks::Machine->new;
{
    my $offset = 5;
    $machine->{step} = sub { $offset + shift };
    $callbacks::global_step = $tenfold;
}
is callbacks::run_machine($machine), 26, 'a member and a global keep their subs';

my @seen;
is callbacks::mix(sub { @seen = map { ref $_ ? $_->{y} : $_ } @_; 0.25 }), 0.25, 'a floating-point result';
is_deeply \@seen, [1, 2.5, 'three', 4.5, -5, 6.5, 7 .. 10, 4, 12.5], 'arguments in registers and on the stack';
is callbacks::length_of(sub { 12_345 }, sub { my $point = callbacks::Point->new; $point->{y} = 2; $point }), 7, 'a string outlasts its call';

my $text = 'a string that C is using';
callbacks::remember($text, 'a literal');
my @churn = map { "reuse freed memory $_" } 1 .. 100;
is_deeply [map { callbacks::recall($_) } 0, 1], [$text, 'a literal'], 'C can keep a string for as long as Perl does';
SKIP: {
    skip 'needs copy-on-write strings', 1 if $] < 5.020;
    is callbacks::after_step($text, sub { $text = 'x' x 1000; 0 }), 'a string that C is using', 'and a callback cannot take it away';
}

my $calls = 0;
my $dying = sub { $calls++; die { code => 5 } };
$callbacks::finished = 0;
is_deeply eval { callbacks::twice($dying) } // $@, { code => 5 }, 'a die reaches the caller';
is_deeply [$callbacks::finished, $calls], [1, 1], 'after C has finished, with no further call';
like eval { callbacks::twice(sub { 'x' }) } // $@, qr/TypeError in the result of a callback/, 'a wrong result';
is callbacks::twice(sub { eval { callbacks::twice($dying) } // $@->{code} }), 10, 'an inner die can be caught';
{
    no warnings 'exiting';
    for my $turn (1) { like eval { callbacks::twice(sub { last }) } // $@, qr/outside a loop/, 'last cannot jump out' }
}

my $numbers = callbacks::new_ints(4);
callbacks::ints_setitem($numbers, $_, (3, 1, 4, 2)[$_]) for 0 .. 3;
callbacks::qsort($numbers, 4, $Config{intsize}, sub { $_[1] <=> $_[0] });
is_deeply [map { callbacks::ints_getitem($numbers, $_) } 0 .. 3], [4, 3, 2, 1], 'qsort';

my (undef, $db) = callbacks::sqlite3_open(':memory:');
my @rows;
callbacks::sqlite3_create_function($db, 'product', 2, 1, undef, sub { callbacks::sqlite3_result_int($_[0], $_[1][0] * $_[1][1]) }, undef, undef);
callbacks::sqlite3_exec($db, 'select product(6, 7) as answer', sub { push @rows, @_; 0 }, undef);
is_deeply \@rows, [{ answer => 42 }], 'sqlite3_exec and sqlite3_create_function';
callbacks::sqlite3_close($db);

sub fresh { my $value = shift; return sub { $value } }
is callbacks::each_number(3, $tenfold), 60, 'user data is hidden on both sides';
callbacks::on_event($_, fresh(20 + $_)) for 0, 1, 0;
is_deeply [map { callbacks::raise_event($_) } 0, 1], [20, 21], 'one replaced callback for each first argument';
my $subscriber = sub { $calls = 'notified' };
callbacks::subscribe($subscriber);
weaken $subscriber;
callbacks::publish();
callbacks::subscribe(undef);
is_deeply [$calls, $subscriber], ['notified', undef], 'a destroy notifier releases the sub';

leaks_nothing sub { callbacks::mix(fresh(1)); callbacks::each_number(2, fresh(1)) }, 'callbacks limited to the call';
leaks_nothing sub { callbacks::on_event(0, fresh(1)); callbacks::subscribe(fresh(1)) }, 'replaced and released callbacks';
leaks_nothing sub { my $lived = eval { callbacks::twice($dying) } }, 'a callback that dies';

{
    my $log = File::Temp->new;
    open my $saved, '>&', \*STDERR or die "dup: $!\n";
    open STDERR, '>', "$log" or die "$log: $!\n";
    my $result = callbacks::step_in_thread();
    open STDERR, '>&', $saved or die "dup: $!\n";
    close $saved;
    is $result, 0, 'a thread with no interpreter is refused';
    like scalar <$log>, qr/was not run/, 'and told so';
}

is_deeply [map { $_->(sub { 6 + @_ }) } \&callbacks::data_by_number, \&callbacks::data_by_name], [7, 7], 'user data among several void pointers';

like eval { callbacks::twice(fresh($_)) for 1 .. 200; 'no limit' } // $@, qr/too many.*%scoped_callback/, 'the limit names its mend';

done_testing;
