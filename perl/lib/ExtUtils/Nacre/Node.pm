package ExtUtils::Nacre::Node;

# Finds a Node.js that can run the generator.

use 5.016;
use warnings;

use Config     qw(%Config);
use File::Spec ();

our $VERSION = '0.001000';

my $OLDEST_MAJOR = 18;

my $REMEDY = <<"END";
Install Node.js $OLDEST_MAJOR or later (the package is usually called "nodejs"; npm is not needed),
and put "node" on PATH or set NACRE_NODE to its full path.
END

# Returns the path of the binary, or undef and what to tell the user.
sub find {
    my $chosen     = $ENV{NACRE_NODE};
    my @candidates = !length $chosen ? programs_on_path(qw(node nodejs)) : $chosen =~ m{[/\\]}x ? $chosen : programs_on_path($chosen);
    my $problem    = length $chosen ? "NACRE_NODE is $chosen, which does not run as Node.js" : 'neither "node" nor "nodejs" is on PATH';
    for my $node (@candidates) {
        my ( $version, $major ) = _version_of($node) or next;
        return File::Spec->rel2abs($node) if $major >= $OLDEST_MAJOR;
        $problem = "$node is version $version, which is too old";
    }
    return ( undef, "Nacre needs Node.js, but $problem.\n$REMEDY" );
}

sub programs_on_path {
    my @names = @_;
    my @found;
    for my $name (@names) {
        push @found, grep { -f && -x } map { File::Spec->catfile( $_, "$name$Config{_exe}" ) } File::Spec->path;
    }
    return @found;
}

sub _version_of {
    my ($node) = @_;
    return if !-f $node || !-x _;
    open my $pipe, '-|', $node, '--version' or return;
    my $answer = readline($pipe) // q{};
    close $pipe or return;
    return $answer =~ /\A v ( (\d+) [.] \S+ )/x;
}

1;
