use strict;
use warnings;
use Test::More;
use idioms;
no warnings 'once';

idioms::Checked->new->one;
is_deeply [$idioms::Checked::alive, $idioms::ended], [0, 1], q{a user's typemap for self does not make a destructor run twice};
like eval { idioms::Checked::one(undef) } // $@, qr/null reference/, 'nor a method run on NULL';

$idioms::ended = 0;
like eval { idioms::open_box(undef) } // $@, qr/no box/, 'a freearg does not look inside an argument that was never made';
is_deeply [idioms::open_box(1), $idioms::ended], [ord 'x', 1], 'but runs on one that was';
is_deeply [idioms::literal('a', undef), $idioms::ended], ['kept', 1], 'typemaps for char * and SWIGTYPE * leave const char * and void * alone';
is idioms::unsigned_text('both ways'), 'both ways', '%apply copies all the default typemaps';

is idioms::times(2), 9, 'typemaps that take no argument come first';
is idioms::first_byte(), 9, 'an unsized array matches [ANY]';
is idioms::first_cell(0), 4, '$basetype of an array is its element';
ok idioms::is_box(idioms::Box->new), q{SWIG's own locals are there to borrow};
ok idioms::is_described(undef), 'every pointer parameter has a descriptor';
like eval { idioms::halve(3) } // $@, qr/Contract violation/, 'a contract goes by its own parameter names';
is idioms::tone($idioms::HIGH), 1, 'a const enum';
is_deeply [idioms::Pair->new->get, $idioms::Pair::kind], [-2, 1], 'names with commas in them';
is(idioms::Shape->new_Square(3)->{side}, 3, 'a renamed constructor');
is_deeply [idioms::Guarded->new->{secret}, $idioms::Guarded::LIMIT], [5, 6], 'allprotected';

my $counter = idioms::Counter->new;
is $counter == $counter, 'from Perl', q{the module's own overloading stands};

my $parcel = idioms::parcel();
is idioms::weigh($parcel), 2, 'a result by value that has no class';
idioms::discard($parcel);
undef $parcel;
pass 'can be freed by the program';

is ${$idioms::nowhere}, 0, 'a NULL global pointer is an object';
my $pointer = idioms::somewhere();
$idioms::nowhere = $pointer;
is "$idioms::nowhere", "$pointer", 'and one that is assigned stays the same object';

my $box   = idioms::Box->new;
my $alias = idioms::same_box($box);
ok idioms::is_box($alias), 'a returned argument works';
undef $box;
like eval { $alias->{label} } // $@, qr/destroyed/, 'until the argument ends, as it does with SWIG';

done_testing;
