package ExtUtils::Nacre::Generator;

# Finds the generator, which is a JavaScript program.

use 5.016;
use warnings;

use File::Basename qw(dirname);
use File::Spec     ();

use ExtUtils::Nacre::Node ();

our $VERSION = '0.001000';

my $LIBRARY_DIR = dirname( dirname( dirname( File::Spec->rel2abs(__FILE__) ) ) );

# The folder in @INC that these modules were loaded from.
sub library_dir { return $LIBRARY_DIR }

# Returns the bundled script. A copy of these modules in a distribution's inc/ has none beside it, and borrows an installed one.
sub script {
    my @installed = map { "$_/auto/share/dist/ExtUtils-Nacre/dist/nacre.js" } $LIBRARY_DIR, grep { !ref } @INC;
    my @checkout  = $LIBRARY_DIR =~ m{\A (.*) /perl/lib \z}x ? "$1/dist/nacre.js" : ();
    my ($script) = grep { -f } @checkout, @installed;
    return defined $script ? File::Spec->rel2abs($script) : undef;
}

# Returns the words that run the generator, or undef and what to tell the user.
sub command {
    my $script = script();
    if ( !defined $script ) {
        my ($program) = ExtUtils::Nacre::Node::programs_on_path('nacre');
        return [ File::Spec->rel2abs($program) ] if defined $program;
        return ( undef, "Generating the bindings needs Nacre, which is not installed.\nInstall the distribution ExtUtils-Nacre.\n" );
    }
    my ( $node, $problem ) = ExtUtils::Nacre::Node::find();
    return defined $node ? [ $node, $script ] : ( undef, $problem );
}

1;
