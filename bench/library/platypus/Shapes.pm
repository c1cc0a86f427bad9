package Shapes;
use strict;
use warnings;
use FFI::Platypus 1.00;

my $ffi = FFI::Platypus->new(api => 1, lib => $ENV{SHAPES_LIBRARY});
$ffi->type('object(Shapes::Vec)' => 'vec');
$ffi->attach(add => [qw(int int)] => 'int');
$ffi->attach([vec_new => 'Shapes::Vec::new'] => [qw(double double double)] => 'vec', sub { my ($call, undef, @xyz) = @_; $call->(@xyz) });
$ffi->attach([vec_norm2 => 'Shapes::Vec::norm2'] => ['vec'] => 'double');
$ffi->attach([vec_free => 'Shapes::Vec::DESTROY'] => ['vec']);

1;
