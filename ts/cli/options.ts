/** One run of the generator, as the API takes it and as the command line is turned into. */
export interface Options {
  /** The interface file or header. */
  readonly input: string;
  /** -c++ */
  readonly cplusplus?: boolean | undefined;
  /** -std=, such as "c++17". */
  readonly standard?: string | undefined;
  /** -module */
  readonly moduleName?: string | undefined;

  /** -I */
  readonly includeDirectories?: readonly string[] | undefined;
  /** Searched after Nacre's library, as $SWIG_LIB is. */
  readonly fallbackDirectories?: readonly string[] | undefined;
  /** False for -I-. */
  readonly besideIncluder?: boolean | undefined;
  /** -D: "NAME" or "NAME=value". */
  readonly defines?: readonly string[] | undefined;
  /** -U */
  readonly undefines?: readonly string[] | undefined;
  /** -l */
  readonly libraryFiles?: readonly string[] | undefined;
  readonly includeAll?: boolean | undefined;
  readonly importAll?: boolean | undefined;
  readonly ignoreMissing?: boolean | undefined;
  /** -cpperraswarn */
  readonly errorsAreWarnings?: boolean | undefined;

  /** False for -noproxy. */
  readonly proxies?: boolean | undefined;
  /** -const */
  readonly constantSubs?: boolean | undefined;
  /** -static */
  readonly staticLink?: boolean | undefined;
  readonly exportAll?: boolean | undefined;
  readonly compat?: boolean | undefined;
  /** False for -nopod. */
  readonly pod?: boolean | undefined;
  /** -features: as if by %feature with no target. */
  readonly features?: Readonly<Record<string, string>> | undefined;

  /** -o */
  readonly output?: string | undefined;
  /** -outdir: where the .pm goes. By default it goes beside the wrapper. */
  readonly outputDirectory?: string | undefined;
  /** -outcurrentdir */
  readonly outputInCurrentDirectory?: boolean | undefined;
  /** -cppext */
  readonly cplusplusExtension?: string | undefined;
  /** -oh */
  readonly headerOutput?: string | undefined;
  /** -pm: the name of the .pm within its directory, or false for -nopm. */
  readonly perlModule?: string | false | undefined;
  /** -MD and its kin. */
  readonly dependencyRule?: DependencyRule | undefined;

  /** -w: lists such as "509,+302". Later ones win. */
  readonly warningFilters?: readonly string[] | undefined;
  /** -Wall */
  readonly allWarnings?: boolean | undefined;
  /** -Werror */
  readonly warningsAreErrors?: boolean | undefined;
  /** Receives an account of each typemap search, a line at a time. */
  readonly explainTypemaps?: ((line: string) => void) | undefined;
}

export interface DependencyRule {
  /** -MF. By default, the wrapper's name with ".d". */
  readonly file?: string | undefined;
  /** -MT. By default, the wrapper. */
  readonly targets?: readonly string[] | undefined;
  /** -MM and -MMD */
  readonly omitLibrary?: boolean | undefined;
  /** -MP */
  readonly phonyTargets?: boolean | undefined;
}
