package ExtUtils::Nacre::MakeMaker;

# Joins a project to ExtUtils::MakeMaker. The main module is linked by MakeMaker, and all else by the rules here.

use 5.016;
use warnings;

use Config              qw(%Config);
use ExtUtils::MakeMaker ();
use File::Basename      qw(basename dirname);
use Symbol              qw(qualify_to_ref);
use Text::ParseWords    qw(shellwords);

use ExtUtils::Nacre::Files     qw(files_in unique);
use ExtUtils::Nacre::Generator ();

our $VERSION = '0.001000';

# Takes the project class and WriteMakefile's arguments, and returns the arguments to use.
sub arguments {
    my ( $class, %args ) = @_;
    my $modules = delete $args{NACRE} or die "with_nacre needs a NACRE argument, such as NACRE => { interface => 'Foo.i' }\n";
    my %setting = ( %args, map { /\A (\w+) = (.*) \z/xs ? ( uc $1, $2 ) : () } shellwords( $ENV{PERL_MM_OPT} // q{} ), @ARGV );
    my $project = $class->new(
        modules      => [ map { +{ module => $args{NAME}, %{$_} } } ref $modules eq 'ARRAY' ? @{$modules} : $modules ],
        version      => $setting{XS_VERSION} // $setting{VERSION},
        version_from => $setting{VERSION_FROM},
        cflags       => join( q{ }, grep { defined } @setting{qw(INC DEFINE)} ),
        libs         => $setting{LIBS},
        cc           => $setting{CC},
        cxx          => $setting{CXX},
        regenerate   => $setting{NACRE_REGENERATE},
    );
    splice @ARGV, 0, scalar @ARGV, grep { !/\A (?: NACRE_REGENERATE | CXX ) =/xi } @ARGV;
    $project->configure;

    _link_main_module( $project, \%args );
    if ( $args{PM} ) {
        $args{PM} = { ( map { $_->pm_file => $_->pm_file =~ s/\Alib/\$(INST_LIB)/xr } $project->modules ), %{ $args{PM} } };
    }
    $args{clean} = { %{ $args{clean} // {} }, FILES => join q{ }, $args{clean}{FILES} // (), '_nacre' };
    _extend( postamble  => sub { my ( $maker, $inherited ) = @_; return join "\n", $inherited->() // q{}, _rules( $maker, $project ) } );
    _extend( manifypods => sub { my ( $maker, $inherited ) = @_; _prefer_authors_pod( $maker, $project ); return $inherited->() } );
    return %args;
}

# Keeps whatever the author's own MY:: method for that section does.
sub _extend {
    my ( $section, $method ) = @_;
    my $inherited = MY->can($section);
    delete $MY::{$section};
    *{ qualify_to_ref( $section, 'MY' ) } = sub {
        my ( $maker, @options ) = @_;
        return $method->( $maker, sub { $maker->$inherited(@options) } );
    };
    return;
}

sub _link_main_module {
    my ( $project, $args ) = @_;
    my ($main) = grep { $_->name eq $args->{NAME} } $project->modules;
    if ( !$main ) {

        # MakeMaker would take any C file in the top folder as a sign that the main module has a library.
        $args->{C} //= [] if !$args->{OBJECT} && !files_in( q{.}, qr/[.]xs\z/x );
        return;
    }

    # A Makefile.PL that ran swig lists the wrapper's object, and perhaps those of the sources.
    my $interface_stem = basename( $main->interface ) =~ s/[.]\w+\z//xr;
    my %is_replaced    = map { $_ => 1 } "${interface_stem}_wrap", map { s/[.][\w+]+\z//xr } $main->list('sources');
    my @listed         = ref $args->{OBJECT} ? @{ $args->{OBJECT} } : split q{ }, $args->{OBJECT} // q{};
    my @kept           = grep { !$is_replaced{s/ (?: [.]o | [\$][(]OBJ_EXT[)] ) \z//xr} } @listed;
    $args->{C} //= [ grep { !$is_replaced{s/[.]\w+\z//xr} } files_in( q{.}, qr/[.] (?: c | cc | cpp | cxx ) \z/x ) ];
    $args->{OBJECT} = join q{ }, @kept, map { $_->{object} } $main->units;
    $args->{LD} //= _words( $project->compiler->driver(1) ) if $main->links_as_cplusplus;

    # Not LIBS, from which MakeMaker drops the flags that it does not know and the libraries that only the linker can find.
    my %dynamic = %{ $args->{dynamic_lib} // {} };
    $args->{dynamic_lib} = { %dynamic, OTHERLDFLAGS => join q{ }, $dynamic{OTHERLDFLAGS} // (), _words( $main->link_flags ) };
    return;
}

# Foo.pm and Foo.pod would be written to the same manual page.
sub _prefer_authors_pod {
    my ( $maker, $project ) = @_;
    delete $maker->{MAN3PODS}{$_} for grep { -f s/pm\z/pod/xr } map { $_->pm_file } $project->modules;
    return;
}

sub _words {
    my @words = @_;
    return join q{ }, map { m{\A [\w+,./:=@%-]+ \z}xa ? $_ : q{'} . ( s/'/'\\''/xgr =~ s/[\$]/\$\$/xgr ) . q{'} } @words;
}

sub _prerequisites {
    my @paths = @_;
    return join q{ }, map { s/([ #:])/\\$1/xgr =~ s/[\$]/\$\$/xgr } @paths;
}

sub _rules {
    my ( $maker, $project ) = @_;
    my $home      = _words( '-I' . ExtUtils::Nacre::Generator::library_dir() );
    my $generated = join q{ }, map { $_->wrapper_file } $project->modules;
    my $version   = _prerequisites( $project->handwritten_version_file // () );
    my $headers   = _prerequisites( unique( map { $_->local_headers } $project->modules ) );
    return _compiler_macros($maker), <<"END", map { _module_rules( $maker, $project, $_ ) } $project->modules;
NACRE_RUN = \$(PERLRUN) $home -MExtUtils::Nacre -e 'my \$\$action = shift; ExtUtils::Nacre->load->\$\$action(\@ARGV)' --

.PHONY : nacre_check nacre_distdir nacre_headers

\$(FIRST_MAKEFILE) : $version

# A header that is deleted must not stop make.
nacre_headers $headers :

nacre_check :
	\$(NOECHO) \$(NACRE_RUN) check

create_distdir : $generated

distdir distsignature : nacre_distdir

nacre_distdir : create_distdir distmeta
	\$(NOECHO) \$(NACRE_RUN) fill_distdir \$(DISTVNAME)
END
}

# MakeMaker leaves these out when the main module is plain Perl.
sub _compiler_macros {
    my ($maker) = @_;
    return if $maker->needs_linking;
    return map { "$_ = " . ( $maker->{$_} // $Config{ lc() } ) } qw(CCFLAGS OPTIMIZE);
}

sub _module_rules {
    my ( $maker, $project, $module ) = @_;
    return (
        $project->generates ? _generation_rule($module) : (),
        ( map { _compile_rule( $project, $module, $_ ) } $module->units ),
        $module->name eq $maker->{NAME} ? () : _link_rule( $project, $module ),
    );
}

# The phony step always runs, but touches the files only when it regenerates them.
sub _generation_rule {
    my ($module) = @_;
    my ( $step, $name, $wrapper, $pm ) = ( 'nacre_generate_' . $module->id, $module->name, $module->wrapper_file, $module->pm_file );
    return <<"END";
.PHONY : $step

$step : \$(FIRST_MAKEFILE)
	\$(NOECHO) \$(NACRE_RUN) generate $name

$wrapper $pm : $step
	\$(NOECHO) \$(NOOP)
END
}

sub _compile_rule {
    my ( $project, $module, $unit ) = @_;
    my $driver = $unit->{is_cxx} ? _words( $project->compiler->driver(1) ) : '$(CC)';
    my $needs  = _prerequisites( $unit->{source}, $module->local_headers );
    my $flags  = _words( $module->compile_flags( $unit->{is_cxx} ) );
    my $perl   = '$(CCFLAGS) $(OPTIMIZE) $(DEFINE_VERSION) $(XS_DEFINE_VERSION) $(CCCDLFLAGS) "-I$(PERL_INC)"';
    my $source = _words( $unit->{source} );
    return <<"END";
$unit->{object} : $needs \$(FIRST_MAKEFILE)
	$driver -c \$(PASTHRU_INC) \$(INC) $flags $perl \$(DEFINE) $source -o \$@
END
}

sub _link_rule {
    my ( $project, $module ) = @_;
    my $library = '$(INST_ARCHLIB)/auto/' . $module->library_file;
    my $folder  = dirname($library);
    my $objects = join q{ }, map { $_->{object} } $module->units;
    my $driver  = $module->links_as_cplusplus ? _words( $project->compiler->driver(1) ) : _words( shellwords( $Config{ld} ) );
    my $shared  = _words( shellwords( $Config{lddlflags} ), $module->link_flags );
    return <<"END";
pure_all :: $library
	\$(NOECHO) \$(NOOP)

$library : $objects
	\$(NOECHO) \$(MKPATH) $folder
	$driver $objects $shared -o \$@
	\$(CHMOD) \$(PERM_RWX) \$@
END
}

1;
