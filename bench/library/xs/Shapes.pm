package Shapes;
use strict;
use warnings;
use XSLoader;

XSLoader::load(__PACKAGE__);

1;
