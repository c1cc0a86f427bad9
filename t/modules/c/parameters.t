use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use parameters;

subtest 'typemaps.i' => sub {
    is parameters::product(3, 4), 12, 'OUTPUT';
    is parameters::difference(7.5, 4), 3.5, 'INPUT';
    my $value = 9;
    is parameters::halve($value) . " $value", '4 9', 'INOUT returns, and leaves the argument';
    parameters::accumulate(3, \$value);
    is $value, 12, 'REFERENCE';
    dies_like sub { parameters::accumulate(3, $value) }, qr/^TypeError/, 'which must be a reference';
    is_deeply [parameters::divide(17, 5)], [0, 3, 2], '%apply: the result, then each output';
    is scalar parameters::divide(17, 5), 2, 'the last, in scalar context';
    is_deeply [parameters::swap(1, '9007199254740993')], ['9007199254740993', 1], 'two INOUT';
    is parameters::is_absent(undef), 1, '%clear';
};

subtest 'typemaps of our own' => sub {
    is_deeply parameters::all_but_first([qw(a b c)]), [qw(b c)], 'char **';
    dies_like sub { parameters::all_but_first('a') }, qr/^Argument 1 of all_but_first is not an array/, 'croak in a typemap';
    is parameters::occurrences('a', "a\0ba"), 2, 'two parameters from one argument';
    is_deeply [parameters::powers_of(3)], [1, 3, 9, 27, 81], 'more results than arguments';
    my $number = 2.75;
    is parameters::round_down(\$number) . " $number", '1 2', '$input in argout';
    my $rack = parameters::Rack->new;
    $rack->{backwards} = [1, 2, 3];
    is_deeply $rack->{backwards}, [3, 2, 1], 'in, then memberin, then out';
    is parameters::front($rack) . q{ } . parameters::front('junk'), '3 -1', 'SWIG_ConvertPtr gives -1 on failure';
    is_deeply parameters::make_rack()->{backwards}, [0, 0, 0], 'SWIG_MakePtr';
    is_deeply parameters::as_rack($rack)->{backwards}, [3, 2, 1], 'SWIG_NewPointerObj';
};

done_testing;
