use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use Deeply::Nested::Directives qw(times_ten times_hundred);

sub call {
    my ($name, @arguments) = @_;
    return Deeply::Nested::Directives->can($name)->(@arguments);
}

sub variable { my ($name) = @_; return ${ $Deeply::Nested::Directives::{$name} } }

is variable('SECTIONS'), 'begin runtime header wrapper', 'sections come in their order, and %init runs';
is variable('FROM_PRAGMA'), 'pragma', '%pragma(perl5) code';
is times_hundred(2), 200, '%perlcode, with Exporter';
is times_ten(2) . q{ } . call('ten_text'), '20 10', '%define pastes and quotes';
is call('IS_LIKE_SWIG') . call('GIVEN'), '13', 'predefined symbols and -D; -const makes constants subs';

is call(checked_root => 9), 3, '%exception lets a call through';
dies_like sub { call(checked_root => -1) }, qr/^checked_root failed with \d+/, 'or stops it';
is call(bounded => 2, 9), 4, 'a contract that is kept';
dies_like sub { call(bounded => -1, 9) }, qr/Contract violation: require/, 'a broken requirement';
dies_like sub { call(bounded => 5,  9) }, qr/Contract violation: ensure/,  'a broken promise';
is call(call_with => call('negated_pointer'), 3), -3, '%callback gives a pointer';
is call(negated => 3), -3, 'beside the function';
is_deeply [call(total => 1), call(total => 1, 2, 3)], [1, 6], '%varargs with a count';
is call(first_letter => 1, 'xyz'), 'y', '%varargs with a list';
my $header = Deeply::Nested::Directives::Header->new;
$header->{kind} = 8;
is call(kind_of => $header), 8, '%types makes one type pass for another';
is call('version') . call('SnakeCaseName'), '45', '%rename with a format';
is call(argument_count => qw(a b c)), 3, '%native';

done_testing;
