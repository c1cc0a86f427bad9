package ExtUtils::Nacre::ModuleBuild;

use 5.016;
use warnings;

use parent 'Module::Build';

use ExtUtils::Nacre ();

our $VERSION = '0.001000';

sub new {
    my ( $class, %args ) = @_;
    my $modules = delete $args{nacre} or die "$class needs a nacre argument, such as nacre => { interface => 'Foo.i' }\n";
    my $main_pm = defined $args{module_name} ? 'lib/' . ( $args{module_name} =~ s{::}{/}xgr ) . '.pm' : undef;
    ExtUtils::Nacre->new(
        modules      => [ map { +{ module => $args{module_name}, %{$_} } } ref $modules eq 'ARRAY' ? @{$modules} : $modules ],
        version      => $args{dist_version},
        version_from => $args{dist_version_from} // $main_pm,
        cflags       => $args{extra_compiler_flags},
        libs         => ref $args{extra_linker_flags} ? [ $args{extra_linker_flags} ] : $args{extra_linker_flags},
        regenerate   => scalar grep { $_ eq 'NACRE_REGENERATE=1' } @ARGV,
    )->configure;
    return $class->SUPER::new(%args);
}

sub ACTION_code {
    my ( $self, @options ) = @_;
    my $project = ExtUtils::Nacre->load;
    $project->generate;
    $self->SUPER::ACTION_code(@options);
    $project->build( $self->blib . '/arch', $self->config('optimize') );
    return;
}

sub ACTION_distdir {
    my ( $self, @options ) = @_;
    my $project = ExtUtils::Nacre->load;
    $project->generate;
    $self->SUPER::ACTION_distdir(@options);
    $project->fill_distdir( $self->dist_dir );
    return;
}

sub ACTION_nacre_check {
    return ExtUtils::Nacre->load->check;
}

# The rest of _nacre holds the configuration, which outlives "clean" as _build does.
sub ACTION_clean {
    my ( $self, @options ) = @_;
    $self->delete_filetree( map { $_->work_dir } ExtUtils::Nacre->load->modules );
    return $self->SUPER::ACTION_clean(@options);
}

sub ACTION_realclean {
    my ( $self, @options ) = @_;
    $self->SUPER::ACTION_realclean(@options);
    return $self->delete_filetree('_nacre');
}

# Foo.pm and the author's Foo.pod would be written to the same manual page.
sub contains_pod {
    my ( $self, $file ) = @_;
    return 0 if $file =~ /[.]pm\z/x && -f $file =~ s/pm\z/pod/xr;
    return $self->SUPER::contains_pod($file);
}

1;

__END__

=head1 NAME

ExtUtils::Nacre::ModuleBuild - build Nacre's bindings with Module::Build

=head1 SYNOPSIS

    use lib 'inc';
    use ExtUtils::Nacre::ModuleBuild;

    ExtUtils::Nacre::ModuleBuild->new(
        module_name  => 'Foo::Bar',
        dist_version => '0.01',
        license      => 'perl',
        nacre        => { interface => 'Bar.i', headers => ['zlib.h'], libs => '-lz' },
    )->create_build_script;

=head1 DESCRIPTION

A subclass of L<Module::Build> that calls the API of L<ExtUtils::Nacre> at the right moments. C<nacre> takes the
L<options of a module|ExtUtils::Nacre/OPTIONS OF A MODULE>, or a list of such hashes. C<extra_compiler_flags> and
C<extra_linker_flags> apply to each of them.

C<./Build> regenerates when needed, C<./Build dist> makes a release that needs neither Node.js nor Nacre, and
C<./Build nacre_check> reports what the libraries do not define.

=cut
