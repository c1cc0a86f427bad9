use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use exceptions;

sub thrown_by {
    my ($choice) = @_;
    return eval { exceptions::fail_with($choice); 'nothing' } // $@;
}

subtest '%exception' => sub {
    my $printer = exceptions::Printer->new(1);
    is $printer->feed, 0, 'a call that throws nothing';
    dies_like sub { $printer->feed }, qr/^jammed in feed/, 'a method, through a macro';
    dies_like sub { exceptions::Printer->new(101) }, qr/^jammed in Printer/, 'a constructor';
    dies_like sub { exceptions::parse(q{}) }, qr/^ValueError empty/, 'SWIG_exception';
    dies_like sub { exceptions::stormy() }, qr/^jammed somewhere/, 'for all that follows';
};

subtest '%catches' => sub {
    like thrown_by(0), qr/^42\b/, 'a number';
    like thrown_by(1), qr/^a literal/, 'a C string';
    like thrown_by(2), qr/^a string/, 'a std::string';
    isa_ok thrown_by(3), 'exceptions::Refusal';
    is thrown_by(3)->{reason}, 7, 'an object keeps its members';
    like thrown_by(4), qr/^IOError no such file/, 'a throws typemap';
    like thrown_by(5), qr/^IndexError too far/, 'std::out_of_range';
    like thrown_by(6), qr/^ValueError no good/, 'std::invalid_argument';
    is thrown_by(7), 'nothing', 'no exception';
};

subtest 'std::string' => sub {
    is exceptions::twice("a\0"), "a\0a\0", 'may hold NULs';
    my $note = exceptions::Note->new;
    $note->{text} = 'milk';
    is $note->{text} . $note->read, 'milkmilk', 'a member and a reference';
    $exceptions::greeting .= ' and';
    is "$exceptions::greeting $exceptions::FAREWELL", 'hello and goodbye', 'variables';
    dies_like sub { exceptions::twice([]) }, qr/^TypeError in method 'twice', argument 1/, 'a reference is no string';
};

done_testing;
