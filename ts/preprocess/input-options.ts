/** What to read, and how. */
export interface InputOptions {
  /** The interface file or header. */
  readonly input: string;
  /** -c++ */
  readonly cplusplus?: boolean | undefined;
  /** -std=, such as "c++17". */
  readonly standard?: string | undefined;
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
}
