use strict;
use warnings;
use Test::More;
use Checks qw(dies_like);
use File::Temp qw(tempdir);
use zlib;

is zlib::zlibVersion(), $zlib::ZLIB_VERSION, 'a function and a constant';
is zlib::crc32(0, '123456789'), 0xCBF43926, 'the check value of CRC-32';

my $text = 'to and fro ' x 100;
my ($status, $packed) = zlib::compress2(zlib::compressBound(length $text), $text, $zlib::Z_BEST_COMPRESSION);
ok $status == $zlib::Z_OK && length $packed < 100, 'compress2';
is_deeply [zlib::uncompress(length $text, $packed)], [$zlib::Z_OK, $text], 'uncompress';
is((zlib::uncompress(5, $packed))[0], $zlib::Z_BUF_ERROR, 'a negative constant');

my $stream = zlib::z_stream->new;
$stream->{avail_in} = 3;
is_deeply [@{$stream}{qw(avail_in msg)}], [3, undef], 'a struct';
is zlib::deflateEnd($stream), $zlib::Z_STREAM_ERROR, 'passed through its pointer typedef';

my $path = tempdir(CLEANUP => 1) . '/text.gz';
my $file = zlib::gzopen($path, 'w');
zlib::gzputs($file, 'Q');
is zlib::gzclose($file), $zlib::Z_OK, 'a file is written';
$file = zlib::gzopen($path, 'r');
is zlib::gzgetc($file), ord 'Q', 'and read back';
dies_like sub { zlib::gzclose($stream) }, qr/^TypeError/, 'handles are typed';
zlib::gzclose($file);

done_testing;
