use 5.016;
use warnings;

use ExtUtils::MakeMaker;

use lib 'inc';
use ExtUtils::Nacre qw(with_nacre);

WriteMakefile(with_nacre(
    NAME     => 'Stats::Running',
    VERSION  => '0.01',
    ABSTRACT => 'Statistics of a stream of numbers',
    AUTHOR   => 'The Nacre authors',
    LICENSE  => 'perl_5',
    NACRE    => { interface => 'Running.i', sources => ['src/running.c'], libs => '-lm' },
));
