use strict;
use warnings;
use Test::More;
use File::Temp;
use Zlib::Small qw(compress uncompress compressBound crc32 gzopen gzread gzwrite Z_OK Z_BUF_ERROR);

my $text = "mother of pearl\0" x 100;
my ($status, $packed) = compress(compressBound(length $text), $text);
is $status, Z_OK, 'compress';
is_deeply [uncompress(length $text, $packed)], [Z_OK, $text], 'uncompress';
is +(uncompress(10, $packed))[0], Z_BUF_ERROR, 'too small a buffer';
is crc32(0, '123456789'), 0xCBF43926, 'the CRC-32 check value';

my $file = File::Temp->new;
gzwrite(gzopen("$file", 'wb'), $text);
is_deeply [gzread(gzopen("$file", 'rb'), 10_000)], [length $text, $text], 'a gzip file that closed itself';

done_testing;
