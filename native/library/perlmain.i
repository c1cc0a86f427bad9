/* A main() that starts Perl with this module linked in. Generate with -static. */

%{
NACRE_EXTERN_C SWIGEXPORT void SWIG_init(pTHX_ CV *cv);
#ifdef USE_DYNAMIC_LOADING
NACRE_EXTERN_C void boot_DynaLoader(pTHX_ CV *cv);
#endif

static void nacre_link_modules(pTHX) {
#ifdef USE_DYNAMIC_LOADING
  newXS("DynaLoader::boot_DynaLoader", boot_DynaLoader, "perlmain.i");
#endif
  newXS(SWIG_name, SWIG_init, "perlmain.i");
  PERL_UNUSED_CONTEXT;
}

int main(int argc, char **argv, char **environment) {
  PerlInterpreter *interpreter;
  int status;
  PERL_SYS_INIT3(&argc, &argv, &environment);
  interpreter = perl_alloc();
  if (!interpreter) return 1;
  perl_construct(interpreter);
  PL_exit_flags |= PERL_EXIT_DESTRUCT_END;
  if (!perl_parse(interpreter, nacre_link_modules, argc, argv, NULL)) perl_run(interpreter);
  status = perl_destruct(interpreter);
  perl_free(interpreter);
  PERL_SYS_TERM();
  return status;
}
%}
