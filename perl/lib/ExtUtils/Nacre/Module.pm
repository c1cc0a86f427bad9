package ExtUtils::Nacre::Module;

# One generated module of a distribution: its options, its files and its flags.

use 5.016;
use warnings;

use Config           qw(%Config);
use File::Basename   qw(dirname);
use File::Find       ();
use File::Spec       ();
use Text::ParseWords qw(shellwords);

use ExtUtils::Nacre::Compiler ();
use ExtUtils::Nacre::Files    qw(files_in unique);

our $VERSION = '0.001000';

my @PATH_LISTS = qw(headers include_dirs sources pkg_config);
my @FLAG_LISTS = qw(cflags cxxflags libs flags);
my %IS_OPTION  = map { $_ => 1 } @PATH_LISTS, @FLAG_LISTS, qw(module interface cplusplus probe);

sub new {
    my ( $class, %options ) = @_;
    my @unknown = sort grep { !$IS_OPTION{$_} } keys %options;
    die "Nacre has no option '$unknown[0]'. The options are: @{[ sort keys %IS_OPTION ]}\n" if @unknown;
    my $name = $options{module} // q{};
    die "Nacre needs a 'module' option such as 'Foo::Bar', not '$name'\n" if $name !~ /\A [[:alpha:]_]\w* (?: :: \w+ )* \z/xa;
    die "Nacre needs an 'interface' option for $name\n"                   if !length $options{interface};

    my $self = bless { probe => 1, %options }, $class;
    $self->{$_} = [ ref $self->{$_} ? @{ $self->{$_} } : $self->{$_} // () ]                 for @PATH_LISTS;
    $self->{$_} = [ ref $self->{$_} ? @{ $self->{$_} } : shellwords( $self->{$_} // q{} ) ] for @FLAG_LISTS;
    $self->{cplusplus} ||= grep { $_ eq '-c++' } $self->list('flags');
    return $self;
}

sub name         { my ($self) = @_; return $self->{module} }
sub interface    { my ($self) = @_; return $self->{interface} }
sub is_cplusplus { my ($self) = @_; return $self->{cplusplus} ? 1 : 0 }
sub wants_probe  { my ($self) = @_; return $self->{probe} }
sub id           { my ($self) = @_; return $self->name =~ s/::/-/xgr }
sub work_dir     { my ($self) = @_; return '_nacre/' . $self->id }

sub list {
    my ( $self, $option ) = @_;
    return @{ $self->{$option} };
}

# Adds the flags that come from the build tool or from pkg-config.
sub add_flags {
    my ( $self, $option, @flags ) = @_;
    unshift @{ $self->{$option} }, @flags;
    return;
}

sub pm_file {
    my ($self) = @_;
    return 'lib/' . ( $self->name =~ s{::}{/}xgr ) . '.pm';
}

# Not in the top folder, where MakeMaker would take it for a source of the main module.
sub wrapper_file {
    my ($self) = @_;
    return 'generated/' . $self->id . ( $self->is_cplusplus ? '_wrap.cxx' : '_wrap.c' );
}

# A module with directors has a header too.
sub generated_files {
    my ($self) = @_;
    return ( $self->wrapper_file, $self->pm_file, grep { -f } $self->wrapper_file =~ s/[.]\w+\z/.h/xr );
}

# Below the folder "auto".
sub library_file {
    my ($self) = @_;
    my @parts  = split /::/x, $self->name;
    return join q{/}, @parts, "$parts[-1].$Config{dlext}";
}

# What to compile. Objects are numbered, so that their names are distinct and free of spaces.
sub units {
    my ($self) = @_;
    my $number = 0;
    return map {
        {
            source => $_,
            object => $self->work_dir . q{/} . $number++ . q{-} . ( s{.*/|[.]\w+\z}{}xgr =~ s/\W/_/xgar ) . $Config{_o},
            is_cxx => /[.] (?: cc | cpp | cxx | c[+][+] | C ) \z/x ? 1 : 0,
        }
    } $self->wrapper_file, $self->list('sources');
}

sub links_as_cplusplus {
    my ($self) = @_;
    return ( grep { $_->{is_cxx} } $self->units ) ? 1 : 0;
}

sub include_dirs {
    my ($self) = @_;
    return unique( q{.}, dirname( $self->interface ), $self->list('include_dirs'), map { dirname($_) } $self->list('sources') );
}

sub compile_flags {
    my ( $self, $is_cxx ) = @_;
    return ( ( map { "-I$_" } $self->include_dirs ), $self->list('cflags'), $is_cxx ? $self->list('cxxflags') : () );
}

sub link_flags {
    my ($self) = @_;
    return ( $self->list('libs'), ExtUtils::Nacre::Compiler::run_path_flags( $self->list('libs') ) );
}

# The generator sees the same headers and macros as the compiler.
sub generator_flags {
    my ($self) = @_;
    my $flags  = join "\0", q{}, $self->compile_flags( $self->is_cplusplus );
    my @shared = split /\0/x, $flags =~ s/\0 (?: -isystem \0? | -I \0 )/\0-I/xgr =~ s/\0-D\0/\0-D/xgr;
    return ( $self->is_cplusplus ? '-c++' : (), ( grep { /\A-[ID]./x } @shared ), grep { $_ ne '-c++' } $self->list('flags') );
}

# The distribution's own headers, any of which an object may depend on.
sub local_headers {
    my ($self) = @_;
    my @dirs   = grep { !File::Spec->file_name_is_absolute($_) } map { /\A-I(.+)/xs } $self->compile_flags(1);
    my $suffix = qr/[.] (?: h | hh | hpp | hxx | inl ) \z/x;

    # Below the top folder lie blib and old distdirs, so it alone is not searched in depth.
    my @headers = files_in( q{.}, $suffix );
    my @trees   = grep { -d && m{[^./]}x } @dirs;
    File::Find::find( { no_chdir => 1, wanted => sub { push @headers, $_ if $_ =~ $suffix } }, @trees ) if @trees;
    return unique( sort @headers );
}

1;
