import { existsSync } from 'node:fs';
import type { Diagnostics } from '../source/diagnostics.js';
import { FileSearch } from '../source/file-search.js';
import { libraryDirectories } from '../source/installation.js';
import { isStackOverflow, LimitExceeded } from '../source/limits.js';
import type { SourceFile } from '../source/location.js';
import { Context } from './context.js';
import { type Dependency, Files } from './files.js';
import type { InputOptions } from './input-options.js';
import { builtInDefinitions, commandLineDefinitions } from './predefined.js';
import { Reader } from './reader.js';
import type { Token } from './token.js';

export interface PreprocessRequest extends InputOptions {
  /** The input's text, one character a byte, if it is not to be read from the file. */
  readonly text?: string | undefined;
  /** By default, those of this installation. */
  readonly libraryDirectories?: readonly string[] | undefined;
  /** Whether nacre.i is included before the input, as it is by default. */
  readonly prelude?: boolean | undefined;
}

export interface Preprocessed {
  /** The last is an `end` token. */
  readonly tokens: Token[];
  /** How many of the tokens are the prelude's. */
  readonly preludeLength: number;
  /** Every file read, in order. */
  readonly dependencies: readonly Dependency[];
  /** The values of `#pragma SWIG nowarn=`, in order. */
  readonly warningFilters: readonly string[];
}

export function preprocess(request: PreprocessRequest, diagnostics: Diagnostics): Preprocessed {
  const search = new FileSearch({
    includeDirectories: request.includeDirectories ?? [],
    libraryDirectories: request.libraryDirectories ?? libraryDirectories(),
    fallbackDirectories: request.fallbackDirectories ?? [],
    besideIncluder: request.besideIncluder ?? true,
  });
  const context = new Context(diagnostics, request.cplusplus ?? false, request.errorsAreWarnings ?? false);
  const files = new Files(search, diagnostics, request.ignoreMissing ?? false);
  const reader = new Reader(context, files, request.includeAll ? 'include' : request.importAll ? 'import' : undefined);
  const { tokens } = reader.output;
  const builtIn = builtInDefinitions(context.cplusplus, request.standard);
  let preludeLength = 0;
  let input: SourceFile | undefined;
  let rest = '';
  if (request.includeAll && request.importAll) diagnostics.warning(203, undefined, '-includeall overrides -importall');
  try {
    predefine(builtIn, request, reader, context);
    const prelude = request.prelude === false ? undefined : search.find('nacre.i', true, builtIn);
    if (prelude !== undefined) reader.include('include', prelude, undefined);
    preludeLength = tokens.length;
    input = openInput(request, search, files);
    if (input) rest = reader.readFile(input);
    for (const name of request.libraryFiles ?? []) includeLibraryFile(name, reader, files);
  } catch (error) {
    if (error instanceof LimitExceeded) diagnostics.error(error.location, error.message);
    else if (isStackOverflow(error)) diagnostics.error(tokens.at(-1), 'The input is nested too deeply after this point');
    else throw error;
  }
  const file = input ?? builtIn;
  reader.output.close('end', rest, { file, offset: file.text.length, expansion: undefined });
  return { tokens, preludeLength, dependencies: [...files.dependencies.values()], warningFilters: context.warningFilters };
}

function predefine(builtIn: SourceFile, request: PreprocessRequest, reader: Reader, context: Context): void {
  const definedAt = { file: builtIn, offset: 0, expansion: undefined };
  for (const [name, form] of [
    ['__FILE__', 'file'],
    ['__LINE__', 'line'],
  ] as const) {
    context.macros.set(name, { form, name, definedAt, parameters: undefined, isVariadic: false });
  }
  reader.readFile(builtIn);
  reader.readFile(commandLineDefinitions(request.defines ?? [], request.undefines ?? []));
  // -D makes no constants.
  reader.output.tokens.length = 0;
}

function openInput({ input, text }: PreprocessRequest, search: FileSearch, files: Files): SourceFile | undefined {
  const path = text !== undefined || existsSync(input) ? input : (search.find(input, false, undefined) ?? input);
  files.isFirstInclusion(path);
  return text === undefined ? files.read(path, undefined) : { path, text, isLibrary: false, includedFrom: undefined };
}

function includeLibraryFile(name: string, reader: Reader, files: Files): void {
  const file = { path: '<command line>', text: `-l${name}`, isLibrary: false, includedFrom: undefined };
  const location = { file, offset: 2, expansion: undefined };
  const path = files.find({ name, isAngled: false, location });
  if (path !== undefined) reader.include('include', path, location);
}
