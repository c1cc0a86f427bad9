// What SWIG has dropped still works, with a warning.
// warnings: 103 124 450
%module legacy

%{
static int guarded_calls;
%}

%typemap(in) int percent "$target = (int)(100 * SvNV($source));"
%typemap(out) long "$target = sv_2mortal(newSVpvf(\"<%ld>\", $source)); argvi++;"
%typemap(in, numinputs=0) int *spare (int storage) "$1 = &storage;"
%typemap(argout) int *spare { $target = sv_2mortal(newSViv(*$source)); argvi++; }
%typemap(memberout) int negated { $result = -$1; }
%typemap(perl5, in) short "$1 = (short)(SvIV($input) + 1);"
%typemap(python, in) short "not for Perl"

%except(perl5) {
  guarded_calls++;
  $function
}
%inline %{
long as_percent(int percent) { return percent; }
void split_tens(int value, int *spare) { *spare = value % 10; }
%}
%except(perl5);

%inline %{
struct Account { int negated; };
int calls_guarded(void) { return guarded_calls; }
int incremented(short value) { return value; }
%}
