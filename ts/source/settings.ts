/** What the command line or the API asks of the stages after the preprocessor. */
export interface Settings {
  readonly cplusplus: boolean;
  /** -module: overrides %module. */
  readonly moduleName: string | undefined;
  /** False with -noproxy. */
  readonly proxies: boolean;
  /** -const: constants are subs. */
  readonly constantSubs: boolean;
  /** -static: the module is linked into the perl executable. */
  readonly staticLink: boolean;
  /** -exportall: every function and variable goes into @EXPORT. */
  readonly exportAll: boolean;
  /** -compat: a class's package is its bare name, not one under the module's. */
  readonly compat: boolean;
  /** Features that flags turn on for the whole module, such as naturalvar for -naturalvar. */
  readonly features: ReadonlyMap<string, string>;
  /** Whether the .pm gets POD. */
  readonly pod: boolean;
  /** Receives an account of each typemap search, for -debug-tmsearch and its kin. */
  readonly explainTypemaps: ((line: string) => void) | undefined;
}
