package ExtUtils::Nacre::Shipping;

# Makes a release independent of Nacre, and recognises such a release.

use 5.016;
use warnings;

use File::Path qw(remove_tree);

use ExtUtils::Nacre::Files     qw(files_in read_file replace_file);
use ExtUtils::Nacre::Generator ();

our $VERSION = '0.001000';

my $MARKER = 'inc/ExtUtils/Nacre/RELEASE';

sub is_release { return -f $MARKER }

# Adds the generated code and these modules to a distdir, whatever the author's MANIFEST lists.
sub fill {
    my ( $distdir, @generated ) = @_;
    my $home = ExtUtils::Nacre::Generator::library_dir();
    my %text;
    for my $file ( "$home/ExtUtils/Nacre.pm", files_in( "$home/ExtUtils/Nacre", qr/[.]pm\z/x ) ) {
        $text{ 'inc' . substr $file, length $home } = read_file($file) =~ s/^__END__\n.*//xmsr;
    }
    $text{$MARKER} = "While this file exists, the build uses the generated code as it is. NACRE_REGENERATE=1 overrides that.\n";
    _add_texts( $distdir, %text );

    # "make manifest" lists the build's state unless MANIFEST.SKIP says otherwise.
    remove_tree("$distdir/_nacre");
    replace_file( "$distdir/MANIFEST", read_file("$distdir/MANIFEST") =~ s{^'?_nacre/.*\n}{}xmgr );
    return add_files( $distdir, @generated );
}

# Copies files into a distdir, and lists them in its MANIFEST.
sub add_files {
    my ( $distdir, @files ) = @_;
    return _add_texts( $distdir, map { $_ => read_file($_) } @files );
}

sub _add_texts {
    my ( $distdir, %text ) = @_;
    replace_file( "$distdir/$_", $text{$_} ) for keys %text;
    require ExtUtils::Manifest;
    my $manifest = "$distdir/MANIFEST";
    my $listed   = ExtUtils::Manifest::maniread($manifest);
    my @added    = map { "$_\n" } sort grep { !exists $listed->{$_} } keys %text;
    replace_file( $manifest, join q{}, read_file($manifest) =~ s/\n?\z/\n/xr, @added );
    return;
}

# make gives up on a Makefile that is older than Makefile.PL, as it is when a release's files are dated in the future.
sub clamp_timestamps {
    return if !-f 'MANIFEST';
    require ExtUtils::Manifest;
    my $now = time;
    utime $now, $now, grep { -f && ( stat _ )[9] > $now } keys %{ ExtUtils::Manifest::maniread() };
    return;
}

1;
