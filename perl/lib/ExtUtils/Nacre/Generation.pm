package ExtUtils::Nacre::Generation;

# Runs the generator for a module when its last run is out of date.
#
# The files that a run read are recorded here and not in the Makefile. So the list follows
# the interface with no new Makefile, any make will do, and a path may hold any character.

use 5.016;
use warnings;

use File::Basename qw(dirname);
use File::Path     qw(make_path);
use Time::HiRes    ();

use ExtUtils::Nacre::Files qw(read_file replace_file unique);

our $VERSION = '0.001000';

# Returns whether the generator ran.
sub refresh {
    my ( $module, $generator, $flags ) = @_;
    my $state_file = $module->work_dir . '/inputs';
    my $rule_file  = $module->work_dir . '/inputs.d';
    my @outputs    = ( '-o', $module->wrapper_file, '-outdir', dirname( $module->pm_file ) );
    my @command    = ( @{$generator}, '-perl', @{$flags}, @outputs, '-MD', '-MF', $rule_file, '-MT', 'wrapper', $module->interface );
    return 0 if _is_current( $module, $state_file, \@command );

    _refuse_to_overwrite($_) for $module->generated_files;
    make_path( $module->work_dir, map { dirname($_) } $module->generated_files );
    unlink $state_file;
    say 'Generating ', $module->wrapper_file, ' and ', $module->pm_file, ' from ', $module->interface;
    system( { $command[0] } @command ) == 0 or die 'Nacre could not generate ' . $module->name . ' from ' . $module->interface . "\n";

    # A header may have changed in a way that leaves the wrapper as it was, but not its object code.
    utime undef, undef, $module->wrapper_file;
    replace_file( $state_file, _state( \@command, unique( $generator->[-1], _prerequisites( read_file($rule_file) ) ) ) );
    return 1;
}

# Any other time or size counts as a change: a package upgrade can bring a header that is older than the wrapper.
sub _state {
    my ( $command, @inputs ) = @_;
    return join "\0", join( "\n", @{$command} ), map { join( q{,}, map { $_ // q{} } ( Time::HiRes::stat($_) )[ 7, 9 ] ) . " $_" } @inputs;
}

sub _is_current {
    my ( $module, $state_file, $command ) = @_;
    return 0 if grep { !-f } $state_file, $module->generated_files;
    my $recorded = read_file($state_file);
    my ( undef, @entries ) = split /\0/x, $recorded;
    return $recorded eq _state( $command, map { s/\A\S*[ ]//xr } @entries );
}

sub _prerequisites {
    my ($rule) = @_;
    my $list = $rule =~ s/\A[^:]*://xr =~ s/\\\r?\n/ /xgr;
    return map { s/\\([ \t#:])/$1/xgr =~ s/[\$][\$]/\$/xgr } $list =~ /( (?: \\[ \t] | [^ \t\r\n] )+ )/xg;
}

sub _refuse_to_overwrite {
    my ($file) = @_;
    return if !-s $file;
    my $opening = substr read_file($file), 0, 400;
    return if $opening =~ /generated [^\n]* (?:nacre|swig) | (?:nacre|swig) [^\n]* generated/xi;
    die "$file was not generated, so Nacre will not overwrite it.\n"
      . "Give the generated module another name, or move this code into %perlcode.\n";
}

1;
