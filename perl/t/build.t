#!perl

use 5.016;
use warnings;

use Cwd        qw(getcwd);
use File::Temp ();
use Test::More;

use ExtUtils::Nacre        ();
use ExtUtils::Nacre::Files qw(capture replace_file);

plan skip_all => 'no C compiler' if !ExtUtils::Nacre::Compiler->new->can_link(0);

my $home    = getcwd;
my $scratch = File::Temp->newdir;
chdir $scratch or BAIL_OUT("cannot enter $scratch: $!");

replace_file( 'Sum.i', "%module Tiny::Sum\n%inline %{\nint add(int a, int b) { return a + b; }\n%}\n" );
ExtUtils::Nacre->new( version => '1.50', modules => [ { module => 'Tiny::Sum', interface => 'Sum.i' } ] )->configure;
ExtUtils::Nacre->load->build( 'arch', '-O0' );

my ( undef, $output ) = capture( $^X, qw(-Ilib -Iarch -MTiny::Sum -e), 'print Tiny::Sum::add(2, 3), q{ }, Tiny::Sum->VERSION' );
is $output, '5 1.50', 'the bundled generator makes a module that runs';

my $is_made = eval { ExtUtils::Nacre->new( modules => [ { module => 'Tiny::Sum', interface => 'Sum.i', lib => '-lm' } ] ) };
like $is_made ? q{} : $@, qr/no \s option \s 'lib'/x, 'a misspelt option is refused';

chdir $home or BAIL_OUT("cannot return to $home: $!");
done_testing;
