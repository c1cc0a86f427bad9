use 5.016;
use warnings;

use ExtUtils::MakeMaker;

use lib 'inc';
use ExtUtils::Nacre qw(with_nacre);

WriteMakefile(with_nacre(
    NAME     => 'Zlib::Small',
    VERSION  => '0.01',
    ABSTRACT => 'Compression, checksums and gzip files with zlib',
    AUTHOR   => 'The Nacre authors',
    LICENSE  => 'perl_5',
    NACRE    => { interface => 'Small.i', headers => ['zlib.h'], libs => '-lz' },
));
