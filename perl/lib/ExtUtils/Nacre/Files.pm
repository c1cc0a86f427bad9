package ExtUtils::Nacre::Files;

# Small file and process chores.

use 5.016;
use warnings;

use Exporter       qw(import);
use File::Basename qw(dirname);
use File::Path     qw(make_path);
use IPC::Open3     qw(open3);

our $VERSION   = '0.001000';
our @EXPORT_OK = qw(read_file replace_file files_in capture unique);

sub read_file {
    my ($path) = @_;
    open my $file, '<:raw', $path or die "Cannot read $path: $!\n";
    my $text = do { local $/ = undef; readline $file };
    close $file or die "Cannot read $path: $!\n";
    return $text;
}

# Unlinks first, because the files of a distdir may be read-only, or hard links to the author's.
sub replace_file {
    my ( $path, $text ) = @_;
    make_path( dirname($path) );
    unlink $path;
    open my $file, '>:raw', $path or die "Cannot write $path: $!\n";
    print {$file} $text or die "Cannot write $path: $!\n";
    close $file         or die "Cannot write $path: $!\n";
    return;
}

# Not glob, which would split a path at its spaces.
sub files_in {
    my ( $directory, $pattern ) = @_;
    opendir my $listing, $directory or return;
    my @names = sort grep { $_ =~ $pattern } readdir $listing;
    closedir $listing;
    return grep { -f } map { $directory eq q{.} ? $_ : "$directory/$_" } @names;
}

# Runs a program with no shell, in the C locale. Returns whether it succeeded, and all that it printed.
sub capture {
    my @command = @_;
    local $ENV{LC_ALL} = 'C';
    my ( $input, $output );
    my $pid = eval { open3( $input, $output, undef, @command ) } or return ( 0, "cannot run $command[0]\n" );
    close $input;
    my $text = do { local $/ = undef; readline $output };
    waitpid $pid, 0;
    return ( $? == 0, $text // q{} );
}

sub unique {
    my @values = @_;
    my %seen;
    return grep { !$seen{$_}++ } @values;
}

1;
