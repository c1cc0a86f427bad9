// with: ../../support/gauges.i
%module memory
%include <carrays.i>
%include <cpointer.i>
%include <cmalloc.i>
%include <cdata.i>
%include <cstring.i>
%include <cwstring.i>
%include <argcargv.i>

%inline %{
typedef struct { int x, y; } Point;
int primes[3] = { 2, 3, 5 };
double total(const double *values, int count) { return count ? *values + total(values + 1, count - 1) : 0; }
void twice(int *place) { *place *= 2; }
%}

%array_functions(int, ints)
%array_functions(Point, points)
%array_functions(char, chars)
%array_functions(char *, words)
%array_class(double, Doubles)
%pointer_functions(int, intp)
%pointer_class(int, Int)
%pointer_cast(int *, unsigned int *, as_unsigned)
%allocators(short)
%allocators(void)
%malloc(int *, intp)
%free(int *, intp)
%cdata(short)

%cstring_input_binary(char *bytes, unsigned char count)
%cstring_bounded_output(char *bounded, 5)
%cstring_chunk_output(void *chunk, 3)
%cstring_bounded_mutable(char *small, 4)
%cstring_mutable(char *same)
%cstring_mutable(char *growing, 2)
%cstring_output_maxsize(char *most, int size)
%cstring_output_withsize(char *sized, int *size)
%cstring_output_allocate(char **made, release(*$1))
%cstring_output_allocate_size(char **block, size_t *size, release(*$1))
%cwstring_mutable(wchar_t *wide, 1)
%cwstring_output_maxsize(wchar_t *wide_most, int size)
%apply (int ARGC, char **ARGV) { (size_t count, char **words) };
%exception refuse { $action SWIG_croak("refused"); }

%inline %{
int released;
void release(char *text) { released++; free(text); }
int last_byte(char *bytes, unsigned char count) { return count ? bytes[count - 1] : -1; }
void fill_bounded(char *bounded) { memcpy(bounded, "12345", 5); }
void fill_chunk(void *chunk) { ((char *)chunk)[1] = 'x'; }
void mark_small(char *small) { *small = '#'; }
void mark(char *same) { *same = '#'; }
void grow(char *growing) { strcat(growing, "!!"); }
void fill_most(char *most, int size) { memset(most, 'm', (size_t)size); }
void claim(char *sized, int *size, int claimed) { memset(sized, 's', (size_t)*size); *size = claimed; }
void make(int wanted, char **made) { if (wanted) *made = strcpy((char *)malloc(5), "made"); }
void refuse(char **made) { make(1, made); }
void make_block(char **block, size_t *size) { *block = (char *)calloc(*size = 2, 1); }
void smile(wchar_t *wide) { wcscat(wide, L"\x263A"); }
void fill_wide(wchar_t *wide_most, int size) { wmemset(wide_most, 0x3B1, (size_t)size); }
const char *scribble(size_t count, char **words, size_t index) {
  if (count) **words = '#';
  return words[index];
}
%}
