use strict;
use warnings;
use Test::More;
use one_apply_zlib;

my $data = "pearl\0" x 1000;
my ( $status, $packed ) = one_apply_zlib::compress( one_apply_zlib::compressBound( length $data ), $data );
is $status, 0, 'compress succeeds';
cmp_ok length $packed, '<', 100, 'and gives just the bytes that it wrote';
is_deeply [ one_apply_zlib::uncompress( 10_000, $packed ) ], [ 0, $data ], 'uncompress takes the same pattern';
cmp_ok length( ( one_apply_zlib::compress2( 10_000, $data, 0 ) )[1] ), '>', length $data, 'a later argument keeps its place';
isnt( ( one_apply_zlib::compress( 4, $data ) )[0], 0, 'too small a buffer is an error of zlib' );
ok !eval { one_apply_zlib::compress(10); 1 }, 'both arguments are needed';

done_testing;
