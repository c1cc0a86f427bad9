/* Functions that write strings through their `char *` parameters. */

%include <string_parameters.i>
%fragment("runtime:scratch");

#define NACRE_NARROW_WIDTH 1
#define NACRE_NARROW_IN(FLAGS) nacre_to_text(NACRE_IN, $input, $site, $utf8 | FLAGS)
#define NACRE_NARROW_OUT(UNITS, LENGTH) nacre_put_string(NACRE_OUT, (const char *)(UNITS), LENGTH, $utf8)
#define NACRE_NARROW_LENGTH(UNITS, MOST) nacre_terminated_length((const char *)(UNITS), MOST)

#define %cstring_input_binary(POINTER, SIZE) %nacre_input_binary(NARROW, POINTER, SIZE)
#define %cstring_bounded_output(POINTER, MOST) %nacre_bounded_output(NARROW, POINTER, MOST)
#define %cstring_chunk_output(POINTER, SIZE) %nacre_chunk_output(NARROW, POINTER, SIZE)
#define %cstring_bounded_mutable(POINTER, MOST) %nacre_mutable(NARROW, POINTER, MOST)
#define %cstring_mutable(POINTER, EXPANSION...) %nacre_mutable(NARROW, POINTER, nacre_given.length + (EXPANSION + 0))
#define %cstring_output_maxsize(POINTER, SIZE) %nacre_output_maxsize(NARROW, POINTER, SIZE)
#define %cstring_output_withsize(POINTER, SIZE) %nacre_output_withsize(NARROW, POINTER, SIZE)
#define %cstring_output_allocate(POINTER, RELEASE) %nacre_output_allocate(NARROW, POINTER, %arg(RELEASE))
#define %cstring_output_allocate_size(POINTER, SIZE, RELEASE) %nacre_output_allocate_size(NARROW, POINTER, SIZE, %arg(RELEASE))
