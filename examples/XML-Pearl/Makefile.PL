use 5.016;
use warnings;

use ExtUtils::MakeMaker;

use lib 'inc';
use ExtUtils::Nacre qw(with_nacre);

WriteMakefile(with_nacre(
    NAME     => 'XML::Pearl',
    VERSION  => '0.01',
    ABSTRACT => 'Reading and writing XML with TinyXML-2',
    AUTHOR   => 'The Nacre authors',
    LICENSE  => 'perl_5',
    NACRE    => { interface => 'Pearl.i', headers => ['tinyxml2.h'], libs => '-ltinyxml2', cplusplus => 1 },
));
