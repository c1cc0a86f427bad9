import type { InputOptions } from '../preprocess/input-options.js';

/** One run of the generator, as the API takes it and as the command line is turned into. */
export interface Options extends InputOptions {
  /** -module */
  readonly moduleName?: string | undefined;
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
