use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use overloads;

sub money { my ($cents) = @_; return overloads::Money->new($cents) }

subtest dispatch => sub {
    is overloads::kind(), 'nothing', 'by count';
    is overloads::kind(1, 'a'), 'int and string', 'two arguments';
    is_deeply [map { overloads::kind($_) } 1, 1.5, 'one', 2**40], [qw(int double string double)], 'by type, whatever the order of declaration';
    is_deeply [map { overloads::kind($_->new) } qw(overloads::Animal overloads::Dog)], [qw(animal dog)], 'the nearest class';
    is overloads::kind([2, 7]), 'span 5', '%typecheck';
    is overloads::scale(2) . q{ } . overloads::scale_real(2), '4 20', '%rename by signature';
    dies_like sub { overloads::scale('x') }, qr/^TypeError/, '%ignore by signature';
    is_deeply [map { overloads::join(@{$_}) } ['a'], [qw(a c)], [qw(a c -)]], ['a,b', 'a,c', 'a-c'], 'default arguments';

    my $shelf = overloads::Shelf->new('abc');
    is_deeply [$shelf->add, $shelf->add(2), $shelf->add(overloads::Shelf->new(4))], [4, 6, 10], 'constructors and methods';
    is $shelf->peek . $shelf->peek_const, '10-10', 'const overloads';
    is overloads::Shelf::size(0, 0), 2, 'static methods';
};

subtest 'no match' => sub {
    my $call = sub { overloads::kind($_[0], {}) };
    dies_like $call, qr/^No matching function for overloaded 'kind'/, 'the leading words';
    dies_like $call, qr/kind\(double\).*kind\(int, ?(?:const )?std::string/s, 'the candidates';
    dies_like $call, qr/undef.*hash/is, 'what was passed';
};

subtest 'member operators' => sub {
    my ($seven, $two) = (money(7), money(2));
    is join(q{ }, $seven + $two, $seven - $two, $seven * 2, $seven / 2, $seven % 2, -$seven), '9c 5c 14c 3c 1c -7c', 'arithmetic, and __str__';
    is join(q{ }, 1 + $seven, 2 * $seven), '8c 14c', 'swapped operands that commute';
    is join(q{}, map { $_ ? 1 : 0 } $seven == money(7), $seven != money(7), $seven < $two, $seven > $two), '1001', 'comparisons';
    is join(q{}, map { $_ ? 1 : 0 } $two <= 3, $two >= 3, 3 <= $two, 3 >= $two), '1001', 'swapped comparisons';
    dies_like sub { my $never = 14 / $seven }, qr/\w/, 'operands that do not commute are not swapped in silence';
    ok !money(0) && !!$two, 'not';
    ok($two | money(0) && !($two & money(0)), 'operator and, operator or');
    my $counter = money(1);
    ++$counter for 1 .. 3;
    --$counter;
    $counter += $two;
    is "$counter", '5c', 'increment, decrement and assignment';
};

subtest 'free operators' => sub {
    my $right = overloads::angle(90);
    is_deeply [map { $_->{degrees} } $right + $right, $right - 30, 30 - $right], [180, 60, -60], 'on either side';
    ok $right == overloads::angle(450) && $right != overloads::angle(0), '!= follows from ==';
};

done_testing;
