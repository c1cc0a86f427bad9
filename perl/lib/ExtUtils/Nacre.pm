package ExtUtils::Nacre;

use 5.016;
use warnings;

use Exporter         qw(import);
use File::Basename   qw(dirname);
use File::Path       qw(make_path);
use Storable         ();
use Text::ParseWords qw(shellwords);
use Time::HiRes      ();

use ExtUtils::Nacre::Compiler      ();
use ExtUtils::Nacre::Files         qw(unique);
use ExtUtils::Nacre::Generation    ();
use ExtUtils::Nacre::Generator     ();
use ExtUtils::Nacre::Module        ();
use ExtUtils::Nacre::Prerequisites ();
use ExtUtils::Nacre::Shipping      ();

our $VERSION   = '0.001000';
our @EXPORT_OK = qw(with_nacre);

my $SAVED_PROJECT = '_nacre/project';

sub with_nacre {
    my @arguments = @_;
    require ExtUtils::Nacre::MakeMaker;
    return ExtUtils::Nacre::MakeMaker::arguments( __PACKAGE__, @arguments );
}

sub new {
    my ( $class, %options ) = @_;
    my @modules = map { ExtUtils::Nacre::Module->new( %{$_} ) } @{ $options{modules} // [] };
    die "Nacre needs at least one module\n"                     if !@modules;
    die "Each of Nacre's modules needs its own 'module' name\n" if @modules != unique( map { $_->name } @modules );
    return bless {
        ( map { $_ => $options{$_} } qw(version_from cflags libs) ),
        version   => defined $options{version} ? "$options{version}" : undef,
        modules   => \@modules,
        compiler  => ExtUtils::Nacre::Compiler->new( cc => $options{cc}, cxx => $options{cxx} ),
        generates => $options{regenerate} || $ENV{NACRE_REGENERATE} || !ExtUtils::Nacre::Shipping::is_release(),
    }, $class;
}

sub load {
    -f $SAVED_PROJECT or die "$SAVED_PROJECT is missing: run Makefile.PL or Build.PL again\n";
    return Storable::retrieve($SAVED_PROJECT);
}

sub modules   { my ($self) = @_; return @{ $self->{modules} } }
sub compiler  { my ($self) = @_; return $self->{compiler} }
sub generates { my ($self) = @_; return $self->{generates} }

sub handwritten_version_file {
    my ($self) = @_;
    my $file = $self->{version_from};
    return defined $file && -f $file && !( grep { $_->pm_file eq $file } $self->modules ) ? $file : undef;
}

sub configure {
    my ($self) = @_;
    ExtUtils::Nacre::Shipping::clamp_timestamps() if ExtUtils::Nacre::Shipping::is_release();
    $self->_find_prerequisites;
    if ( $self->generates ) {
        ( $self->{generator}, my $problem ) = ExtUtils::Nacre::Generator::command();
        _give_up($problem) if !$self->{generator};
        $self->{system_dirs}[$_] = [ $self->compiler->system_include_dirs($_) ] for unique( map { $_->is_cplusplus } $self->modules );
    }
    else {
        say 'Using the generated code of this release. To generate it from the headers here, set NACRE_REGENERATE=1.';
    }
    $self->{version} //= _version_in( $self->handwritten_version_file );
    $self->generate;
    $self->_require( \&ExtUtils::Nacre::Prerequisites::missing_from_wrapper );
    $self->{interface_version} = _version_in( $self->{version_from} ) if !defined $self->{version};
    make_path( map { $_->work_dir } $self->modules );
    Storable::nstore( $self, $SAVED_PROJECT );
    return $self;
}

sub _find_prerequisites {
    my ($self) = @_;
    my @missing = map { ExtUtils::Nacre::Prerequisites::resolve_packages($_) } $self->modules;
    $self->_report_missing(@missing);
    $self->_require( \&ExtUtils::Nacre::Prerequisites::missing_compilers );

    # As in MakeMaker, a list gives alternatives.
    my @choices = map { [ _words($_) ] } ref $self->{libs} ? @{ $self->{libs} } : $self->{libs};
    my ($libs) = @choices > 1 ? grep { $self->compiler->can_link( 0, @{$_} ) } @choices : ();
    for my $module ( $self->modules ) {
        $module->add_flags( cflags => _words( $self->{cflags} ) );
        $module->add_flags( libs   => @{ $libs // $choices[0] // [] } );
    }
    $self->_require( \&ExtUtils::Nacre::Prerequisites::missing_headers, \&ExtUtils::Nacre::Prerequisites::missing_libraries );
    return;
}

sub _words {
    my ($flags) = @_;
    return ref $flags ? @{$flags} : shellwords( $flags // q{} );
}

sub _require {
    my ( $self, @probes ) = @_;
    my @missing;
    for my $module ( grep { $_->wants_probe } $self->modules ) {
        push @missing, map { $_->( $module, $self->compiler ) } @probes;
    }
    return $self->_report_missing(@missing);
}

sub _report_missing {
    my ( $self, @missing ) = @_;
    return if !@missing;
    my $name = ( $self->modules )[0]->name;
    return _give_up( join q{}, "$name cannot be built here, because it needs:\n", ( map { "  - $_\n" } unique(@missing) ), <<'END' );
Install what is missing; a library's headers are often in a package whose name ends in -dev or -devel.
If it is in an unusual place, add INC=-I/path/include and LIBS=-L/path/lib to "perl Makefile.PL".
END
}

# Success with no Makefile tells CPAN testers that this machine lacks something, so they send no failure report.
sub _give_up {
    my ($reason) = @_;
    print {*STDERR} $reason;
    exit 0;
}

sub _version_in {
    my ($file) = @_;
    require ExtUtils::MakeMaker;
    my $version = defined $file && -f $file ? MM->parse_version($file) : undef;
    return defined $version && $version ne 'undef' ? $version : undef;
}

sub _generator_flags {
    my ( $self, $module ) = @_;
    my @system = map { "-I$_" } @{ $self->{system_dirs}[ $module->is_cplusplus ] // [] };
    my @version = defined $self->{version} ? "-DNACRE_MODULE_VERSION=$self->{version}" : ();
    return ( '-module', $module->name, @version, $module->generator_flags, @system );
}

sub generate {
    my ( $self, $name ) = @_;
    return if !$self->generates;
    for my $module ( grep { !defined $name || $_->name eq $name } $self->modules ) {
        ExtUtils::Nacre::Generation::refresh( $module, $self->{generator}, [ $self->_generator_flags($module) ] );
    }
    if ( defined $self->{interface_version} && $self->{interface_version} ne ( _version_in( $self->{version_from} ) // q{} ) ) {
        die "The version in the interface has changed: run Makefile.PL or Build.PL again\n";
    }
    return;
}

sub build {
    my ( $self, $arch_dir, $optimize ) = @_;
    my $version = $self->{version} // $self->{interface_version};
    my @flags   = ( _words($optimize), defined $version ? qq{-DXS_VERSION="$version"} : () );
    for my $module ( $self->modules ) {
        my @units = $module->units;
        for my $unit (@units) {
            my @own     = $module->compile_flags( $unit->{is_cxx} );
            my @command = $self->compiler->compile_command( @{$unit}{qw(is_cxx source object)}, @flags, @own );
            _make( $unit->{object}, [ $unit->{source}, $SAVED_PROJECT, $module->local_headers ], @command );
        }
        my $library = "$arch_dir/auto/" . $module->library_file;
        my @objects = map { $_->{object} } @units;
        _make( $library, \@objects, $self->compiler->link_command( $module->links_as_cplusplus, $library, @objects, $module->link_flags ) );
    }
    return;
}

sub _make {
    my ( $target, $inputs, @command ) = @_;
    my $made = ( Time::HiRes::stat($target) )[9];
    return if defined $made && !grep { ( ( Time::HiRes::stat($_) )[9] // $made + 1 ) > $made } @{$inputs};
    make_path( dirname($target) );
    say "@command";
    system( { $command[0] } @command ) == 0 or die "Could not build $target\n";
    return;
}

sub check {
    my ($self) = @_;
    my ( $generator, $problem ) = ExtUtils::Nacre::Generator::command();
    $generator or die $problem =~ s/\n\z//xr, "\n";
    local $ENV{NACRE_PERL} = $^X;
    my $failures = 0;
    for my $module ( $self->modules ) {
        my @options = (
            ( map { '--cflags=' . s/(\W)/\\$1/xgar } $module->compile_flags( $module->is_cplusplus ) ),
            ( map { '--libs=' . s/(\W)/\\$1/xgar } $module->list('libs') ),
            ( map { "--source=$_" } $module->list('sources') ),
        );
        $failures++ if system @{$generator}, 'check', @options, $self->_generator_flags($module), $module->interface;
    }
    die "The check failed\n" if $failures;
    return;
}

sub fill_distdir {
    my ( $self, $distdir ) = @_;
    return ExtUtils::Nacre::Shipping::fill( $distdir, map { $_->generated_files } $self->modules );
}

1;

__END__

=head1 NAME

ExtUtils::Nacre - build Perl modules from C and C++ headers and SWIG interface files

=head1 SYNOPSIS

    use lib 'inc';
    use ExtUtils::MakeMaker;
    use ExtUtils::Nacre qw(with_nacre);

    WriteMakefile(with_nacre(
        NAME    => 'Foo::Bar',
        VERSION => '0.01',
        NACRE   => { interface => 'Bar.i', headers => ['zlib.h'], libs => '-lz' },
    ));

=head1 DESCRIPTION

This module runs the generator L<nacre> from F<Makefile.PL> or F<Build.PL>. C<nacre init> writes a whole
distribution that uses it.

For Foo::Bar it writes F<lib/Foo/Bar.pm> and F<generated/Foo-Bar_wrap.c>, and C<make> writes them again when the
interface or a file that it includes changes. C<make dist> puts both in the release, with a copy of this module
in F<inc/>, so the release builds with neither Node.js nor Nacre. Do not list ExtUtils::Nacre in
C<CONFIGURE_REQUIRES>.

=head1 FUNCTIONS

=head2 with_nacre

Takes the arguments of C<WriteMakefile> and one more, C<NACRE>, and returns the arguments to pass on. C<NACRE> is a
hash of the options below, or a list of such hashes for several modules. C<INC>, C<DEFINE> and C<LIBS> apply to every
module, also when they are given on the command line. C<OBJECT> and your own C<MY::postamble> keep working.

When a header, a library, a compiler or Node.js is missing, it names that and exits with status 0 and no Makefile,
as CPAN testers expect.

C<make nacre_check> reports what is wrapped but not defined by the libraries.

=head1 OPTIONS OF A MODULE

A list of flags may be an array, or a string that is split as the shell would.

=over 4

=item C<interface>

The interface file. Required.

=item C<module>

The module's name, which overrides C<%module>. By default, the distribution's main module.

=item C<cplusplus>

True for a C++ interface.

=item C<headers>

Headers to look for before anything is generated.

=item C<sources>

C and C++ files to compile into the module.

=item C<include_dirs>

Folders of headers and interface files. The folders of the interface and the sources, and the compiler's own, are
always searched.

=item C<cflags>, C<cxxflags>

Flags for both compilers, and for the C++ compiler alone. The generator gets their C<-I> and C<-D>.

=item C<libs>

Flags for the linker.

=item C<pkg_config>

Packages whose flags C<pkg-config> supplies on the machine that builds.

=item C<flags>

More flags for the generator, such as C<-const>.

=item C<probe>

False to skip the search for headers and libraries, when C<make> itself builds them.

=back

=head1 METHODS

These serve other build tools. L<ExtUtils::Nacre::ModuleBuild> is made of them.

=head2 new

    my $project = ExtUtils::Nacre->new(version => '0.01', modules => [{ module => 'Foo', interface => 'Foo.i' }]);

Also takes C<version_from> (a file), C<cflags> and C<libs> for all modules, C<cc>, C<cxx> and C<regenerate>.

=head2 configure

Looks for the prerequisites, generates the code, and saves the project in F<_nacre/>.

=head2 load

    my $project = ExtUtils::Nacre->load;

The project that C<configure> saved.

=head2 generate

Regenerates whatever is out of date, or only the module that is named. In a release it does nothing.

=head2 build

    $project->build('blib/arch');

Compiles and links whatever is out of date. A second argument gives optimization flags.

=head2 check

Runs C<nacre check> on each module, and dies if something is undefined.

=head2 fill_distdir

    $project->fill_distdir('Foo-0.01');

Adds the generated code and F<inc/> to the folder that will become the release, and to its F<MANIFEST>.

=for Pod::Coverage modules compiler generates handwritten_version_file

=head1 ENVIRONMENT

=over 4

=item C<NACRE_NODE>

The Node.js binary. By default, C<node> or C<nodejs> on C<PATH>.

=item C<NACRE_REGENERATE>

When true, a release generates its code again from this machine's headers. It may also be an argument:
C<perl Makefile.PL NACRE_REGENERATE=1>.

=item C<CXX>, C<PKG_CONFIG>

The C++ compiler and the C<pkg-config> program.

=back

=head1 LICENSE

The same terms as Perl itself. Generated code belongs to whoever generated it.

=cut
