package ExtUtils::Nacre::Prerequisites;

# Looks for what a module needs from the system. Each function returns a sentence for each thing that is missing.

use 5.016;
use warnings;

use Text::ParseWords qw(shellwords);

use ExtUtils::Nacre::Files qw(capture read_file unique);

our $VERSION = '0.001000';

# Also gives the module the flags of the packages that are there.
sub resolve_packages {
    my ($module) = @_;
    my $program = $ENV{PKG_CONFIG} || 'pkg-config';
    my @missing;
    for my $package ( $module->list('pkg_config') ) {
        my %answers = map { $_ => [ capture( $program, "--$_", $package ) ] } qw(cflags libs);
        if ( $answers{cflags}[0] && $answers{libs}[0] ) {
            $module->add_flags( $_, shellwords( $answers{$_}[1] ) ) for keys %answers;
            next;
        }
        my ($is_installed) = capture( $program, '--version' );
        push @missing, $is_installed ? "the pkg-config package $package" : "the program $program, to find $package";
    }
    return @missing;
}

sub missing_compilers {
    my ( $module, $compiler ) = @_;
    my @broken = grep { !$compiler->can_link($_) } unique( map { $_->{is_cxx} } $module->units );
    return map { 'a working ' . ( $_ ? 'C++' : 'C' ) . ' compiler (tried ' . join( q{ }, $compiler->driver($_) ) . ')' } @broken;
}

sub missing_libraries {
    my ( $module, $compiler ) = @_;
    my $is_cxx = $module->links_as_cplusplus;
    my @libs   = $module->list('libs');
    return if !@libs || $compiler->can_link( $is_cxx, @libs );
    my @paths   = grep { /\A-L/x } @libs;
    my @missing = grep { !$compiler->can_link( $is_cxx, @paths, $_ ) } unique( grep { /\A-l. | \A[^-].*[.](?:a|so|dylib)\z/x } @libs );
    return "libraries that link with: @libs" if !@missing;
    return map { /\A-l(.+)/x ? "the library lib$1 ($_)" : "the library $_" } @missing;
}

sub missing_headers {
    my ( $module, $compiler ) = @_;
    return unique( map { _missing_in( $module, $compiler, "#include <$_>\n" ) } $module->list('headers') );
}

# Catches the headers that the interface includes and the options do not list.
sub missing_from_wrapper {
    my ( $module, $compiler ) = @_;
    return _missing_in( $module, $compiler, read_file( $module->wrapper_file ), '-Igenerated' );
}

sub _missing_in {
    my ( $module, $compiler, $code, @flags ) = @_;
    my $header = $compiler->missing_header( $module->is_cplusplus, $code, @flags, $module->compile_flags( $module->is_cplusplus ) );
    return defined $header ? "the header $header" : ();
}

1;
