%module "Zlib::Small"
%{
#include <zlib.h>
%}

%include <buffers.i>
%apply (void *BUFFER, size_t *SIZE, const void *BYTES, size_t LENGTH)
     { (Bytef *dest, uLongf *destLen, const Bytef *source, uLong sourceLen) };
%apply (const void *BYTES, size_t LENGTH) { (const Bytef *buf, uInt len), (voidpc buf, unsigned len) };
%apply (void *READ_BUFFER, size_t SIZE) { (voidp buf, unsigned len) };

// A file closes when its last reference goes.
%destructor(gzFile, gzclose)
%newobject gzopen;

%export();
%warnfilter(314) next;
%ignore gzvprintf;
%include <zconf.h>
%include <zlib.h>
