// needs: zlib.h zlib1g-dev
// flags: -I/usr/include
// libs: -lz
// warnings: 314
%module zlib

%{
#include <zlib.h>
%}

%typemap(in) (const Bytef *buf, uInt len) (STRLEN length), (const Bytef *source, uLong sourceLen) (STRLEN length) {
  $1 = ($1_ltype)SvPV($input, length);
  $2 = ($2_ltype)length;
}
%typemap(in) (Bytef *dest, uLongf *destLen) (uLongf room, SV *buffer) {
  room = SvUV($input);
  buffer = sv_2mortal(newSV(room + 1));
  $1 = (Bytef *)SvPVX(buffer);
  $2 = &room;
}
%typemap(argout) (Bytef *dest, uLongf *destLen) "$result = sv_2mortal(newSVpvn((char *)$1, *$2)); argvi++;"
%ignore gzvprintf;

%include <zconf.h>
%include <zlib.h>
