use strict;
use warnings;
use Test::More;
use Checks 'dies_like';
use Leaks 'leaks_nothing';
use characters;

my ( $smile, $clef ) = ( "\x{263A}", "\x{1D11E}" );

is characters::raw_size("\xE9\0"),                      2,              'bytes by default';
is characters::raw_smile(),                             "\xE2\x98\xBA", 'in results too';
is characters::raw_size( characters::shared_string() ), 6,              'a std::string pointer passes for its value';
dies_like sub { characters::encoded_size(undef) }, qr/^NullReferenceError/, 'undef is no reference';

is characters::encoded_size("\xE9"), 2, 'utf8 for a declaration';

my $note = characters::Note->new;
@{$note}{qw(text code view)} = ( $smile, "\xE9", "$smile" x 2 );
is_deeply [ @{$note}{qw(text code view)}, $note->quoted("\xAB") ], [ $smile, "\xE9", $smile x 2, "\xAB$smile\xAB" ], 'for a class';

( $characters::motto, $characters::motto_view ) = ( $smile, "$clef" x 2 );
is_deeply [ $characters::motto, $characters::motto_view ], [ $smile, $clef x 2 ], 'for the rest of the module: variables';
is_deeply [ $characters::SMILE, $characters::FROWN ], [ $smile, "\x{2639}" ], 'constants';
is_deeply [ characters::same_view("$smile\0"), characters::no_view() ], [ "$smile\0", q{} ], 'views';
is characters::append($smile), "$smile\xE9", 'INOUT';
dies_like \&characters::complain, qr/^\xE9/, 'exceptions';
is characters::malformed(), "\xFF",     'what is not UTF-8 stays bytes';
is characters::still_raw(), "\xC3\xA9", 'a declaration can opt out';

is_deeply [ map { characters::next_character($_) } $smile, 65 ], [ "\x{263B}", 'B' ], 'a wide character, or its code';
dies_like sub { characters::next_character('ab') }, qr/^TypeError .*one character/, 'but only one';
is_deeply [ map { characters::same_wide($_) } "\xE9$clef", q{}, undef ], [ "\xE9$clef", q{}, undef ], 'wchar_t *';
is characters::doubled("$smile\0"),       "$smile\0" x 2,  'std::wstring';
is characters::utf16_units("a$clef"),     3,               'UTF-16 has surrogate pairs';
is characters::same_utf16("$clef\x{D800}"), "$clef\x{D800}", 'which are joined again, while half of one survives';
is characters::beyond_unicode(),          "\x{FFFD}",      'what is no character is replaced';
dies_like sub { characters::doubled("\x{110000}") }, qr/^ValueError/, 'or refused';
is_deeply [ map { characters::kind($_) } 1, $smile ], [qw(number wide)], 'overloads';
is $characters::WIDE_SMILE, $smile, 'a wide constant';

( $characters::wide_motto, $characters::initials ) = ( $clef, $smile x 3 );
is_deeply [ $characters::wide_motto, $characters::initials ], [ $clef, $smile x 3 ], 'wide variables';
my $wide    = characters::Wide->new;
my @members = qw(text fixed owned kept unit);
for my $value ( 'a', $smile ) {
    $wide->{$_} = $value for @members;
    is_deeply [ @{$wide}{@members} ], [ ($value) x @members ], 'wide members';
}
$wide->{owned} = undef;
dies_like sub { $wide->{fixed} = 'large' }, qr/^TypeError .*at most 4 characters/, 'an array has its size';

package Echoes {
    use parent -norequire, 'characters::Source';
    sub narrow { return 'n' x 40 }
    sub wide   { return $smile x 2 }
    sub viewed { return $clef x 2 }
}
is( Echoes->new->all, "n$smile$smile$clef$clef", 'views that a Perl method returns outlive the call' );

leaks_nothing sub { $wide->{$_} = $smile for @members; $wide->{owned} = undef; $note->{view} = $smile }, 'members do not leak';
leaks_nothing sub { characters::doubled( characters::doubled( $smile x 40 ) . "\x{110000}" ) }, 'nor do arguments';

done_testing;
