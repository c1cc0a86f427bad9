use 5.016;
use warnings;

use ExtUtils::MakeMaker;
use File::Find qw(find);

use lib 'lib';
use ExtUtils::Nacre::Node ();

# Success with no Makefile tells CPAN testers that this machine lacks something, so they send no failure report.
my ( $node, $problem ) = ExtUtils::Nacre::Node::find();
if ( !defined $node ) {
    print {*STDERR} $problem;
    exit 0;
}

# A release carries share/. A checkout makes it from the sources above this folder.
my $bundler = '../scripts/bundle-perl.js';
if ( !-f 'META.json' && -f $bundler ) {
    system( {$node} $node, $bundler ) == 0 or die "Could not bundle the generator.\n";
}
-f 'share/dist/nacre.js' or die "share/dist/nacre.js is missing, so this copy of ExtUtils-Nacre is incomplete.\n";

my $share_dir = '$(INST_LIB)/auto/share/dist/ExtUtils-Nacre';
my %installed;
find( { no_chdir => 1, wanted => sub { $installed{$_} = s/\Alib/\$(INST_LIB)/xr =~ s/\Ashare/$share_dir/xr if -f } }, qw(lib share) );

WriteMakefile(
    NAME             => 'ExtUtils::Nacre',
    VERSION_FROM     => 'lib/ExtUtils/Nacre.pm',
    ABSTRACT_FROM    => 'lib/ExtUtils/Nacre.pm',
    AUTHOR           => 'The Nacre authors',
    LICENSE          => 'perl_5',
    MIN_PERL_VERSION => '5.016',
    EXE_FILES        => ['bin/nacre'],
    PM               => \%installed,
    META_MERGE       => {
        'meta-spec' => { version   => 2 },
        no_index    => { directory => ['share'] },
        prereqs     => { runtime   => { suggests => { 'Module::Build' => '0.40' } } },
    },
);

sub MY::postamble {
    my ($maker) = @_;
    my $run_node = $maker->quote_literal($node);
    return <<"END";
.PHONY : nacre_distdir

# Only "nacre check" needs the addon, so a failure is reported and passed over.
pure_all :: $share_dir/dist/index.cache
	\$(NOECHO) $run_node $share_dir/native/addon/build.js --optional

# The generator starts faster from bytecode, which this Node.js must make for itself.
$share_dir/dist/index.cache : pm_to_blib
	\$(NOECHO) \$(RM_F) \$@
	\$(NOECHO) NACRE_SAVE_CODE_CACHE=1 $run_node $share_dir/dist/nacre.js -c++ -o blib/warm-up.cxx $share_dir/scripts/warm-up.i

distdir distsignature : nacre_distdir

nacre_distdir : create_distdir distmeta
	\$(NOECHO) \$(PERLRUN) -Ilib -MExtUtils::Nacre::Shipping -e 'ExtUtils::Nacre::Shipping::add_files(\@ARGV)' \\
	  \$(DISTVNAME) @{[ sort grep { m{\Ashare/}x } keys %installed ]}
END
}
