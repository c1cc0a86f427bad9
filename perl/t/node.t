#!perl

use 5.016;
use warnings;

use File::Temp ();
use Test::More;

use ExtUtils::Nacre::Files qw(replace_file);
use ExtUtils::Nacre::Node  ();

plan skip_all => 'the stand-ins for Node.js are shell scripts' if $^O eq 'MSWin32';

my $bin = File::Temp->newdir;
local $ENV{PATH} = "$bin";
delete local $ENV{NACRE_NODE};

sub pretend {
    my ( $name, $version ) = @_;
    replace_file( "$bin/$name", "#!/bin/sh\necho $version\n" );
    chmod oct 755, "$bin/$name";
    return "$bin/$name";
}

sub problem { return ( ExtUtils::Nacre::Node::find() )[1] }

like problem(), qr/neither .* PATH .* Install \s Node[.]js \s 18/xs, 'a missing Node.js is explained';

pretend( node => 'v12.22.9' );
like problem(), qr/12[.]22[.]9, \s which \s is \s too \s old/x, 'so is an old one';

my $nodejs = pretend( nodejs => 'v20.1.0' );
is ExtUtils::Nacre::Node::find(), $nodejs, 'a recent nodejs is preferred to an old node';

local $ENV{NACRE_NODE} = pretend( 'my node' => 'v22.0.0' );
is ExtUtils::Nacre::Node::find(), "$bin/my node", 'NACRE_NODE comes first';

local $ENV{NACRE_NODE} = "$bin/absent";
like problem(), qr/NACRE_NODE \s is .* absent/x, 'a wrong NACRE_NODE is not passed over';

done_testing;
