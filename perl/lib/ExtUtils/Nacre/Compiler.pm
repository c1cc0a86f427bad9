package ExtUtils::Nacre::Compiler;

# The C and C++ compilers that go with this perl, and what they can find.

use 5.016;
use warnings;

use Config           qw(%Config);
use File::Spec       ();
use File::Temp       ();
use Text::ParseWords qw(shellwords);

use ExtUtils::Nacre::Files qw(capture replace_file unique);

our $VERSION = '0.001000';

# Takes cc and cxx, each a command line that replaces the default.
sub new {
    my ( $class, %chosen ) = @_;
    my @cc = shellwords( $chosen{cc} // $Config{cc} );
    return bless { cc => \@cc, cxx_choice => $chosen{cxx} // $ENV{CXX} }, $class;
}

sub driver {
    my ( $self, $is_cxx ) = @_;
    return @{ $self->{cc} } if !$is_cxx;
    $self->{cxx} //= $self->_find_cxx;
    return @{ $self->{cxx} };
}

# Prefers the C compiler's sibling, which understands the same flags.
sub _find_cxx {
    my ($self)  = @_;
    my $sibling = $self->{cc}[-1] =~ s/gcc (?=[^\/]*\z)/g++/xr =~ s/clang (?=[^\/]*\z)/clang++/xr;
    my @usual   = map { [$_] } grep { /[+][+]/x } $sibling, qw(c++ g++ clang++);
    my @choices = length $self->{cxx_choice} ? [ shellwords( $self->{cxx_choice} ) ] : @usual;
    for my $cxx (@choices) {
        my ( $works, $output ) = _try( $cxx, 'probe.cxx', "standard __cplusplus\n", '-E' );
        my ($standard) = $works ? $output =~ /^standard \s+ (\d+)/xm : () or next;
        return $standard >= 201_103 ? $cxx : [ @{$cxx}, '-std=gnu++11' ];
    }
    return $choices[0];
}

sub _try {
    my ( $driver, $name, $code, @flags ) = @_;
    my $scratch = File::Temp->newdir;
    replace_file( "$scratch/$name", $code );
    return capture( @{$driver}, "$scratch/$name", @flags, ( grep { $_ eq '-E' } @flags ) ? () : ( '-o', "$scratch/probe" ) );
}

sub _probe {
    my ( $self, $is_cxx, @rest ) = @_;
    return _try( [ $self->driver($is_cxx) ], $is_cxx ? 'probe.cxx' : 'probe.c', @rest );
}

sub perl_flags {
    return ( shellwords( $Config{ccflags} ), "-I$Config{archlibexp}/CORE" );
}

# With no libraries, this tells whether the compiler works at all.
sub can_link {
    my ( $self, $is_cxx, @libs ) = @_;
    my @flags = ( shellwords("$Config{cccdlflags} $Config{lddlflags}"), @libs );
    my ($works) = $self->_probe( $is_cxx, "int probe(void) { return 0; }\n", @flags );
    return $works;
}

# Returns the first file that the code includes, at any depth, and the compiler cannot find.
sub missing_header {
    my ( $self, $is_cxx, $code, @flags ) = @_;
    my ( $works, $output ) = $self->_probe( $is_cxx, $code, '-E', '-M', @flags, perl_flags() );
    return if $works;
    return $output =~ /error: \s (.+?): \s No \s such \s file/x ? $1 : $output =~ /'(.+?)' \s file \s not \s found/x ? $1 : undef;
}

# Where the compiler looks for <header.h>. Asking it keeps the author's paths out of the distribution.
sub system_include_dirs {
    my ( $self,  $is_cxx ) = @_;
    my ( undef, $output ) = $self->_probe( $is_cxx, q{}, '-E', '-v', shellwords( $Config{ccflags} ) );
    my ($list) = $output =~ /^[#]include \s <[.][.][.]> .*? \n (.*?) ^End \s of \s search/xms;
    return grep { -d } defined $list ? $list =~ /^ \s+ (.+) $/xmg : $Config{usrinc};
}

# Lets the module find at run time the libraries that -L found at link time.
sub run_path_flags {
    my @libs     = @_;
    my %standard = map { $_ => 1 } split q{ }, $Config{libpth};
    my @dirs     = grep { -d && !$standard{$_} } map { /\A-L(.+)/xs ? File::Spec->rel2abs($1) : () } @libs;
    return map { "-Wl,-rpath,$_" } unique(@dirs);
}

sub compile_command {
    my ( $self, $is_cxx, $source, $object, @flags ) = @_;
    my @build = shellwords("$Config{optimize} $Config{cccdlflags}");
    return ( $self->driver($is_cxx), '-c', @build, @flags, perl_flags(), $source, '-o', $object );
}

sub link_command {
    my ( $self, $is_cxx, $library, @inputs ) = @_;
    return ( $self->driver($is_cxx), shellwords( $Config{lddlflags} ), @inputs, '-o', $library );
}

1;
