// flags: -c++
// with: ../../support/gauges.i
%module bulk
%include <buffers.i>
#define SWIG_STD_EXCEPTIONS_AS_CLASSES
%include <std_except.i>

%catches(std::length_error) refuse;
%apply (const void *BYTES, size_t LENGTH) { (const unsigned char *data, short size) };
%apply (void *BYTES, size_t LENGTH) { (char *scratch, int size) };
%apply (size_t LENGTH, const void *BYTES) { (int size, const char *data) };
%apply (void *BUFFER, size_t SIZE) { (void *whole, size_t size) };
%apply (char *TEXT_BUFFER, size_t SIZE) { (char *name, int size) };
%apply (void *READ_BUFFER, size_t SIZE) { (void *into, unsigned size) };
%apply (void *BUFFER, size_t *SIZE) { (char *out, long *size) };
%apply (const double *IN_ARRAY, size_t LENGTH) { (const double *values, int count) };
%apply (const int *IN_ARRAY, size_t LENGTH) { (const int *values, int count) };
%apply (short *INOUT_ARRAY, size_t LENGTH) { (int16_t *samples, size_t count) };
%apply (unsigned long long *OUT_ARRAY, size_t LENGTH) { (uint64_t *masks, int count) };
%apply (bool *OUT_ARRAY, size_t *LENGTH) { (bool *flags, int *count) };
%apply const float IN_ARRAY[ANY] { const float from[2] };
%apply float OUT_ARRAY[ANY] { float to[2] };
%apply SWIGTYPE **OWNED_OUTPUT { Session **opened };
%apply const char **OUTPUT { const char **rest };

%inline %{
int byte_sum(const unsigned char *data, short size) { return size ? *data + byte_sum(data + 1, size - 1) : 0; }
void wipe(char *scratch, int size) { memset(scratch, 0, size); }
int size_first(int size, const char *data) { return data ? size : -1; }
void stamp(void *whole, size_t size) { if (size) *(char *)whole = 's'; }
void get_name(char *name, int size) { memcpy(name, "nacre", size < 5 ? size : 5); }
int receive(void *into, unsigned size, int count) { memset(into, 'r', size); return count; }
void produce(char *out, long *size) { memset(out, 'p', *size /= 2); }

const char *kind(const double *values, int count) { return values && count ? "doubles" : "none"; }
const char *kind(const int *values, int count) { return values && count ? "ints" : "none"; }
void negate(int16_t *samples, size_t count) { while (count--) samples[count] = -samples[count]; }
void make_masks(uint64_t *masks, int count) { while (count--) masks[count] = ~(uint64_t)count; }
void make_flags(bool *flags, int *count) { flags[1] = true; *count = 2; }
void swap_pair(const float from[2], float to[2]) { to[0] = from[1], to[1] = from[0]; }

void refuse(char *name, int size) { if (name && size) throw std::length_error("too long"); }

int sessions;
struct Session {
  Session() { sessions++; }
  ~Session() { sessions--; }
};
bool open_session(const char *text, Session **opened, const char **rest) {
  if (*text) *opened = new Session, *rest = text + 1;
  return *text;
}
%}
