/* Functions that write strings through their `wchar_t *` parameters. */

%include <string_parameters.i>
%include <wchar.i>

#define NACRE_WIDE_WIDTH sizeof *$1
#define NACRE_WIDE_IN(FLAGS) nacre_to_wide_text(NACRE_IN, $input, $site, NACRE_UNITS(*$1) | FLAGS)
#define NACRE_WIDE_OUT(UNITS, LENGTH) nacre_put_wide_string(NACRE_OUT, UNITS, LENGTH, NACRE_UNITS(*(UNITS)))
#define NACRE_WIDE_LENGTH(UNITS, MOST) nacre_wide_length(UNITS, MOST, sizeof *(UNITS))

#define %cwstring_input_binary(POINTER, SIZE) %nacre_input_binary(WIDE, POINTER, SIZE)
#define %cwstring_bounded_output(POINTER, MOST) %nacre_bounded_output(WIDE, POINTER, MOST)
#define %cwstring_chunk_output(POINTER, SIZE) %nacre_chunk_output(WIDE, POINTER, SIZE)
#define %cwstring_bounded_mutable(POINTER, MOST) %nacre_mutable(WIDE, POINTER, MOST)
#define %cwstring_mutable(POINTER, EXPANSION...) %nacre_mutable(WIDE, POINTER, nacre_given.length + (EXPANSION + 0))
#define %cwstring_output_maxsize(POINTER, SIZE) %nacre_output_maxsize(WIDE, POINTER, SIZE)
#define %cwstring_output_withsize(POINTER, SIZE) %nacre_output_withsize(WIDE, POINTER, SIZE)
#define %cwstring_output_allocate(POINTER, RELEASE) %nacre_output_allocate(WIDE, POINTER, %arg(RELEASE))
#define %cwstring_output_allocate_size(POINTER, SIZE, RELEASE) %nacre_output_allocate_size(WIDE, POINTER, SIZE, %arg(RELEASE))
