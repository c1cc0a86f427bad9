// libs: -lz
// needs: zlib.h zlib1g-dev
%module one_apply_zlib
%include <buffers.i>
%{
#include <zlib.h>
%}

%apply (void *BUFFER, size_t *SIZE, const void *BYTES, size_t LENGTH) { (Bytef *dest, uLongf *destLen, const Bytef *source, uLong sourceLen) };

typedef unsigned char Bytef;
typedef unsigned long uLong, uLongf;
uLong compressBound(uLong sourceLen);
int compress(Bytef *dest, uLongf *destLen, const Bytef *source, uLong sourceLen);
int compress2(Bytef *dest, uLongf *destLen, const Bytef *source, uLong sourceLen, int level);
int uncompress(Bytef *dest, uLongf *destLen, const Bytef *source, uLong sourceLen);
