use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use typemap_rules;

sub notes_of {
    my ($name, @arguments) = @_;
    typemap_rules->can($name)->(@arguments);
    return typemap_rules::take_notes();
}

subtest methods => sub {
    is notes_of(stages => 1, 2),
        'arginit1 arginit2 default2 in1 in2 check1 check2 before call after:stages:stages out argout1 argout2 freearg1 freearg2 newfree ret',
        'each in its turn';
    is typemap_rules::stages(1), 6, 'default';
    unlike typemap_rules::take_notes(), qr/\bin2/, 'stands in for in';
    dies_like sub { typemap_rules::stages(1, -2) }, qr/negative optional/, 'check';
    like typemap_rules::take_notes(), qr/check2 freearg\d freearg\d$/, 'freearg runs after a failure';
    $typemap_rules::stored = 4;
    is $typemap_rules::stored, 41, 'varin and varout';
    is typemap_rules::last_of('abc'), 'c', 'numinputs=0 comes first, and _global_ locals are shared';
};

subtest matching => sub {
    is notes_of(by_name      => 0, 0),       'long long named',               'a name beats none';
    is notes_of(by_typedef   => 0, 0),       'Metres long named',             'typedefs are reduced a step at a time';
    is notes_of(by_qualifier => 0, 0, 0, 0), 'long const long * long * long *', 'qualifiers are dropped if need be';
    is notes_of(by_dimension => 0, 0, 0),    'long [2] long [ANY] long [ANY]', 'a dimension beats ANY, which also matches none';
    is notes_of(by_default   => 0, 0),       'SWIGTYPE ** enum SWIGTYPE',     'SWIGTYPE patterns come last';
    is notes_of(by_length    => 0),          'both',                          'several parameters beat one';
    is notes_of(after_changes => 0, 0),      'long Metres',                   'a typemap can be deleted, or copied';
    is notes_of(allocated => 'a'), 'freed released', 'typemaps for char *';
    is notes_of(borrowed  => 'a'), q{},              'do not reach const char *';
};

subtest 'special variables' => sub {
    is notes_of(described => 0), 'described|2|described|Box const *|Box *|Box|Box **|Box|_p_Box|SWIGTYPE_p_Box', 'of a pointer';
    is notes_of('dimensions'), '2|7|double', 'of an array';
    is_deeply [typemap_rules::reuse(4, 10)], [18, 12], '$typemap, items, and a local from another method';
    dies_like sub { typemap_rules::level(256) }, qr/^OverflowError in method 'level', argument 1 of type 'Level'/, '$site';
    is notes_of('applied'), 'signed char|Level text', '$1_pattern and $utf8';
};

is typemap_rules::powers(2, 3), 25, 'fragments';

done_testing;
