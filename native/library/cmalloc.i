/* C's allocators, typed. Each macro takes a type, and a name if the type is not an identifier. */

%include <raw_memory.i>

/* Calls MACRO with the type, its name, and the size of one item; void's is a byte. */
%define %nacre_allocator(MACRO, TYPE, NAME...)
#if #TYPE == "void" && #NAME == ""
MACRO(TYPE, void, 1)
#elif #TYPE == "void"
MACRO(TYPE, NAME, 1)
#elif #NAME == ""
MACRO(TYPE, TYPE, sizeof(TYPE))
#else
MACRO(TYPE, NAME, sizeof(TYPE))
#endif
%enddef

%define %nacre_malloc(TYPE, NAME, SIZE)
%insert("header") {
SWIGINTERN TYPE *malloc_##NAME(size_t nacre_size) { return (TYPE *)malloc(nacre_size); }
}
%feature("compactdefaultargs") malloc_##NAME;
%nacre_allocating(malloc_##NAME, arg1, TYPE)
#if #TYPE == "void"
TYPE *malloc_##NAME(size_t nbytes);
#else
TYPE *malloc_##NAME(size_t nbytes = SIZE);
#endif
%enddef

%define %nacre_calloc(TYPE, NAME, SIZE)
%insert("header") {
SWIGINTERN TYPE *calloc_##NAME(size_t nacre_count, size_t nacre_size) { return (TYPE *)calloc(nacre_count, nacre_size); }
}
%feature("compactdefaultargs") calloc_##NAME;
%nacre_allocating(calloc_##NAME, arg1 * arg2, TYPE)
#if #TYPE == "void"
TYPE *calloc_##NAME(size_t nobj, size_t sz);
#else
TYPE *calloc_##NAME(size_t nobj = 1, size_t sz = SIZE);
#endif
%enddef

/* It never asks for no bytes, so NULL always means that the old block is still there. */
%define %nacre_realloc(TYPE, NAME, SIZE)
%insert("header") {
SWIGINTERN TYPE *realloc_##NAME(TYPE *nacre_block, size_t nacre_count) {
  return nacre_count > ((size_t)-1 >> 1) / SIZE ? NULL : (TYPE *)realloc((void *)nacre_block, nacre_count ? nacre_count * SIZE : 1);
}
}
%typemap(argout) (TYPE *ptr, size_t nitems) { if (result) nacre_retire_pointer(aTHX_ $input); }
%nacre_allocating(realloc_##NAME, arg2 * SIZE, TYPE)
%nacre_releasing(ptr, %arg(TYPE *realloc_##NAME(TYPE *ptr, size_t nitems)), TYPE)
%typemap(argout) (TYPE *ptr, size_t nitems);
%enddef

%define %nacre_free(TYPE, NAME, SIZE)
%insert("header") {
SWIGINTERN void free_##NAME(TYPE *nacre_block) { free((void *)nacre_block); }
}
%delobject free_##NAME;
%nacre_releasing(ptr, %arg(void free_##NAME(TYPE *ptr)), TYPE)
%enddef

%define %nacre_sizeof(TYPE, NAME, SIZE)
#if #TYPE != "void"
%constant size_t sizeof_##NAME = SIZE;
#endif
%enddef

#define %malloc(TYPE, NAME...) %nacre_allocator(%nacre_malloc, TYPE, NAME)
#define %calloc(TYPE, NAME...) %nacre_allocator(%nacre_calloc, TYPE, NAME)
#define %realloc(TYPE, NAME...) %nacre_allocator(%nacre_realloc, TYPE, NAME)
#define %free(TYPE, NAME...) %nacre_allocator(%nacre_free, TYPE, NAME)
#define %sizeof(TYPE, NAME...) %nacre_allocator(%nacre_sizeof, TYPE, NAME)
#define %allocators(TYPE, NAME...) %malloc(TYPE, NAME) %calloc(TYPE, NAME) %realloc(TYPE, NAME) %free(TYPE, NAME) %sizeof(TYPE, NAME)
